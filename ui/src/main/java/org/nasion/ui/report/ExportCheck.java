package org.nasion.ui.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;

/** What a person agrees to before an export: replacing a file, and the free text that a de-identified one keeps. */
final class ExportCheck {
    private static final Messages TEXT = ReportFeature.TEXT;
    private static final int CHARACTERS_A_LINE = 75;
    private static final int MOST_LINES = 8;

    private ExportCheck() {}

    /** Answers with each text as it was left, or with nothing when cancelled. */
    static void show(Window owner, ExportViewModel.Plan plan, Consumer<Optional<Map<String, String>>> answer) {
        Map<String, String> approved = new HashMap<>();
        plan.texts().forEach(text -> approved.put(text, text));
        VBox content = Forms.column(plan.texts().isEmpty() ? 440 : 660);
        if (!plan.texts().isEmpty()) {
            content.getChildren()
                    .addAll(Forms.hint(TEXT.get("check.hint", plan.texts().size())), list(plan.texts(), approved));
        }
        if (plan.replaces()) {
            Label replace = Forms.hint(TEXT.get("check.exists", plan.target()));
            replace.getStyleClass().setAll("label");
            content.getChildren().add(replace);
        }
        ButtonType confirm = new ButtonType(
                TEXT.get(plan.replaces() ? "check.replace" : "check.confirm"), ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Forms.dialog(
                owner,
                TEXT.get(plan.texts().isEmpty() ? "check.title.replace" : "check.title"),
                content,
                confirm,
                ButtonType.CANCEL);
        // The Enter that started the export must not also answer this.
        ((Button) dialog.getDialogPane().lookupButton(confirm)).setDefaultButton(false);
        dialog.setOnHidden(event -> Platform.runLater(
                () -> answer.accept(confirm.equals(dialog.getResult()) ? Optional.of(approved) : Optional.empty())));
        dialog.show();
        dialog.getDialogPane().lookupButton(ButtonType.CANCEL).requestFocus();
    }

    private static Node list(List<String> texts, Map<String, String> approved) {
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(texts));
        list.setId("export-texts");
        list.setPrefHeight(340);
        list.setCellFactory(view -> new TextCell(approved));
        return list;
    }

    /** Each keystroke goes into the map, so no edit waits to be committed. */
    private static final class TextCell extends ListCell<String> {
        private final Map<String, String> approved;

        TextCell(Map<String, String> approved) {
            this.approved = approved;
            setStyle("-fx-cell-size: -1; -fx-padding: 4 8;");
            setPrefWidth(0);
            itemProperty().addListener((property, was, text) -> setGraphic(text == null ? null : editor(text)));
        }

        private Node editor(String text) {
            TextArea area = new TextArea(approved.getOrDefault(text, ""));
            area.setWrapText(true);
            area.setStyle("-fx-border-color: -color-border-default; -fx-border-radius: 4;");
            area.setPrefRowCount(Math.min(
                    MOST_LINES,
                    text.lines()
                            .mapToInt(line -> 1 + line.length() / CHARACTERS_A_LINE)
                            .sum()));
            area.textProperty().addListener((property, was, now) -> approved.put(text, now));
            return area;
        }
    }
}
