package org.nasion.ui.technician;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.WindowContext;

/** Shows the quick notes with their keys, adds the one chosen, and lets the list be edited. */
final class NotesDialog {
    private static final Messages TEXT = TechnicianFeature.TEXT;
    private static final double WIDTH = 380;

    private NotesDialog() {}

    static void choose(WindowContext window, QuickNotes notes, IntConsumer add) {
        notes.withList(list -> {
            List<String> rows = IntStream.range(0, list.size())
                    .mapToObj(i -> list.get(i)
                            + (i < TechnicianFeature.NOTE_KEYS.size()
                                    ? "  (" + TechnicianFeature.NOTE_KEYS.get(i) + ")"
                                    : ""))
                    .toList();
            ListView<String> view = Lists.of(window, "quick-notes", rows, row -> row, TEXT.get("notes.none"));
            ButtonType edit = new ButtonType(TEXT.get("notes.edit"), ButtonBar.ButtonData.LEFT);
            ButtonType confirm = new ButtonType(TEXT.get("notes.add"), ButtonBar.ButtonData.OK_DONE);
            Dialog<ButtonType> dialog = Forms.dialog(
                    window.stage(),
                    TEXT.get("notes.title"),
                    Forms.column(WIDTH, view),
                    edit,
                    confirm,
                    ButtonType.CANCEL);
            Lists.confirmWith(view, dialog, confirm);
            dialog.setOnHidden(event -> {
                if (confirm.equals(dialog.getResult())
                        && !view.getSelectionModel().isEmpty()) {
                    add.accept(view.getSelectionModel().getSelectedIndex());
                } else if (edit.equals(dialog.getResult())) {
                    Platform.runLater(() -> edit(window, notes, list));
                }
            });
            dialog.show();
            view.requestFocus();
        });
    }

    private static void edit(WindowContext window, QuickNotes notes, List<String> list) {
        TextArea text = new TextArea(String.join("\n", list));
        text.setId("quick-notes-text");
        text.setAccessibleText(TEXT.get("notes.title"));
        ButtonType save = new ButtonType(TEXT.get("notes.save"), ButtonBar.ButtonData.OK_DONE);
        Label hint = Forms.hint(TEXT.get("notes.hint", String.join(", ", TechnicianFeature.NOTE_KEYS)));
        Dialog<ButtonType> dialog = Forms.dialog(
                window.stage(), TEXT.get("notes.title"), Forms.column(WIDTH, hint, text), save, ButtonType.CANCEL);
        Forms.onPress(dialog, save, hint, () -> notes.setList(text.getText()));
        dialog.show();
        text.requestFocus();
    }
}
