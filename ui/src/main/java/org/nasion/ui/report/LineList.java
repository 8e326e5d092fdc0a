package org.nasion.ui.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.nasion.report.form.Line;
import org.nasion.report.form.Section;

/** The lines of one section. Each keeps its editor while it exists, and of very many only the first get one until more are asked for. */
final class LineList extends VBox {
    private static final int AT_A_TIME = 40;

    private final ReportViewModel model;
    private final Section section;
    private final VBox rows = new VBox(3);
    private final Hyperlink more = new Hyperlink();
    private Map<String, LineEditor> editors = Map.of();
    private int mostItems = AT_A_TIME;

    LineList(ReportViewModel model, Section section) {
        this.model = model;
        this.section = section;
        more.managedProperty().bind(more.visibleProperty());
        more.setOnAction(event -> {
            mostItems += AT_A_TIME;
            update();
        });
        getChildren().addAll(rows, more);

        model.lines().entriesProperty().addListener((property, was, now) -> update());
        model.preview().previewProperty().addListener((property, was, now) -> update());
        model.storedProperty().addListener((property, was, now) -> update());
        update();
    }

    private void update() {
        Map<String, LineEditor> kept = new LinkedHashMap<>();
        int items = 0;
        for (Line line : model.preview().linesProperty().get()) {
            if (line.topic().section() == section && (!line.isItem() || ++items <= mostItems)) {
                LineEditor editor =
                        Objects.requireNonNullElseGet(editors.get(line.key()), () -> new LineEditor(model, line));
                editor.show(line);
                kept.put(line.key(), editor);
            }
        }
        editors = kept;
        // Those that stay are left in place, so that the one being typed in keeps the focus.
        rows.getChildren().retainAll(kept.values());
        int place = 0;
        for (LineEditor editor : kept.values()) {
            if (rows.getChildren().indexOf(editor) != place) {
                rows.getChildren().remove(editor);
                rows.getChildren().add(place, editor);
            }
            place++;
        }
        more.setVisible(items > mostItems);
        more.setText(ReportFeature.TEXT.get("line.more", items - mostItems));
    }
}
