package org.nasion.ui.technician;

import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.WindowContext;

/** The list that each of the technician's dialogs is built around. */
final class Lists {
    private static final double HEIGHT = 270;

    private Lists() {}

    /** With its first row selected. */
    static <T> ListView<T> of(
            WindowContext window, String id, List<T> rows, Function<T, String> words, String whenEmpty) {
        ListView<T> view = new ListView<>(FXCollections.observableArrayList(rows));
        view.setId(id);
        view.getStyleClass().add("dense");
        view.setPrefHeight(HEIGHT);
        view.setPlaceholder(Forms.hint(whenEmpty));
        view.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T row, boolean empty) {
                super.updateItem(row, empty);
                setText(row == null ? "" : words.apply(row).replaceAll("\\s", " "));
            }
        });
        Copying copying = new Copying(window);
        List<Action> copies = List.of(
                copying.rows(
                                Messages.VIEWER.get("copy.row"),
                                () -> view.getSelectionModel().getSelectedItems().stream()
                                        .map(row -> List.of(words.apply(row))))
                        .keys("Ctrl+C"),
                copying.rows(
                        Messages.VIEWER.get("copy.list"),
                        () -> view.getItems().stream().map(row -> List.of(words.apply(row)))));
        Menus.offerOn(view, () -> copies);
        Menus.answerKeysOn(view, () -> copies);
        view.getSelectionModel().selectFirst();
        return view;
    }

    /** Enter in the list, or a double click, presses the button. A list would otherwise keep Enter and Escape for itself. */
    static void confirmWith(ListView<?> view, Dialog<ButtonType> dialog, ButtonType confirm) {
        Button button = (Button) dialog.getDialogPane().lookupButton(confirm);
        view.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
                button.fire();
            }
        });
        view.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                button.fire();
            } else if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                dialog.close();
            }
        });
    }
}
