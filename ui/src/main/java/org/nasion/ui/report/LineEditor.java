package org.nasion.ui.report;

import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.report.Stationery;
import org.nasion.report.form.Entries;
import org.nasion.report.form.Line;
import org.nasion.report.form.Section;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;

/** One line that Nasion fills in: the reader can type over it, remove it, and have it filled in again. */
final class LineEditor extends VBox {
    private static final Messages TEXT = ReportFeature.TEXT;
    private static final double LABEL_WIDTH = 108;
    private static final int CHARACTERS_A_ROW = 48;
    private static final int MOST_ROWS = 10;

    private final ReportViewModel model;
    private final Label label = new Label();
    private final TextArea area = new TextArea();
    private final Label remark = Forms.hint("");
    private final Button remove;
    private final Button reset;
    private Line filled;
    private boolean showing;

    LineEditor(ReportViewModel model, Line first) {
        super(2);
        this.model = model;
        filled = first;
        LinesViewModel lines = model.lines();
        label.setMinWidth(LABEL_WIDTH);
        label.setMaxWidth(LABEL_WIDTH);
        label.setMinHeight(USE_PREF_SIZE);
        label.setWrapText(true);
        label.setLabelFor(area);
        area.setId("line-" + first.key());
        area.getStyleClass().add("report-line");
        area.setWrapText(true);
        area.setPrefColumnCount(1);
        area.textProperty().addListener((property, was, now) -> {
            if (!showing) {
                lines.type(filled, now);
            }
        });
        HBox.setHgrow(area, Priority.ALWAYS);
        remove = button(Feather.X, "line.remove", () -> lines.remove(filled));
        reset = button(Feather.ROTATE_CCW, "line.reset", () -> lines.reset(filled.key()));
        PhraseMenu phrases = new PhraseMenu(model, area, words -> Stationery.Phrase.of(first.topic(), words));
        phrases.getStyleClass().add("report-line-phrases");
        remark.getStyleClass().setAll("label", "warning");
        remark.setPadding(new Insets(0, 0, 0, LABEL_WIDTH + 4));
        remark.managedProperty().bind(remark.textProperty().isNotEmpty());
        HBox row = Fields.row(label, area, phrases, new StackPane(remove, reset));
        row.setSpacing(2);
        getChildren().addAll(row, remark);
    }

    private Button button(Feather icon, String key, Runnable command) {
        Button button = Icons.button(icon, TEXT.get(key), () -> {
            command.run();
            area.requestFocus();
        });
        button.setId(key.replace('.', '-') + "-" + filled.key());
        button.setFocusTraversable(true);
        return button;
    }

    /** Shows the line as it is filled in now, under the reader's edit if there is one. */
    void show(Line line) {
        filled = line;
        boolean locked = model.stored().locked() || model.preview().linesAreSigned();
        Optional<Entries.Edit> edit = model.lines().editOf(line);
        String text = model.lines().fieldText(line);
        if (!area.getText().equals(text)) {
            showing = true;
            area.setText(text);
            area.positionCaret(text.length());
            showing = false;
        }
        label.setText(line.label().toString());
        area.setEditable(!locked);
        area.setPromptText(
                edit.isPresent() ? TEXT.get("line.removed") : line.text().toString());
        int rows = (text.isEmpty() ? area.getPromptText() : text)
                .lines()
                .mapToInt(part -> 1 + part.length() / CHARACTERS_A_ROW)
                .sum();
        area.setPrefRowCount(Math.max(1, Math.min(MOST_ROWS, rows)));
        remove.setVisible(!locked && edit.isEmpty() && !line.text().isBlank());
        reset.setVisible(!locked && edit.isPresent());
        boolean behind = !locked
                && line.topic().section() != Section.APPENDIX
                && edit.filter(made -> made.isBehind(line)).isPresent();
        remark.setText((line.caveat()
                        + (behind
                                ? " "
                                        + TEXT.get(
                                                line.standIn() ? "line.overtaken" : "line.behind",
                                                line.text().toString())
                                : ""))
                .strip());
    }
}
