package org.nasion.ui.report;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nasion.report.Part;
import org.nasion.report.Stationery;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;

/** One of the report's five parts, with its reusable phrases. What belongs under its title goes between that and the text. */
final class PartEditor extends VBox {
    private static final Messages TEXT = ReportFeature.TEXT;

    private final TextArea area = new TextArea();

    PartEditor(ReportViewModel model, Part part, Node... above) {
        super(4);
        String key = "part." + part.name().toLowerCase(Locale.ROOT);
        area.setId("report-" + part.name().toLowerCase(Locale.ROOT));
        area.setAccessibleText(TEXT.get(key));
        area.setPromptText(TEXT.get(key + ".prompt"));
        area.setWrapText(true);
        area.setPrefRowCount(part == Part.IMPRESSION ? 3 : 2);
        area.textProperty().bindBidirectional(model.text(part));
        area.editableProperty().bind(model.storedProperty().map(stored -> !stored.locked()));

        PhraseMenu phrases = new PhraseMenu(model, area, words -> new Stationery.Phrase(part, words));
        phrases.setText(TEXT.get("phrases"));
        Label title = Forms.heading(TEXT.get(key));
        title.setLabelFor(area);
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        getChildren().add(Fields.row(title, phrases));
        getChildren().addAll(above);
        getChildren().add(area);
    }

    void focus() {
        area.requestFocus();
    }
}
