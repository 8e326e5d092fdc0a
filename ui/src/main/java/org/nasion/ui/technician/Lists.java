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
import org.jspecify.annotations.Nullable;
import org.nasion.ui.Forms;

/** The list that each of the technician's dialogs is built around. */
final class Lists {
    private static final double HEIGHT = 270;

    private Lists() {}

    /** With its first row selected. */
    static <T> ListView<T> of(String id, List<T> rows, Function<T, String> words, String whenEmpty) {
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
        view.getSelectionModel().selectFirst();
        return view;
    }

    /** Enter in the list, or a double click, presses the button. A list would otherwise keep Enter and Escape for itself. */
    static void confirmWith(ListView<?> view, Dialog<ButtonType> dialog, ButtonType confirm) {
        Button button = (Button) dialog.getDialogPane().lookupButton(confirm);
        view.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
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
