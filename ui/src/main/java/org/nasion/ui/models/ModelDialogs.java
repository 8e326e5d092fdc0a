package org.nasion.ui.models;

import static org.nasion.ui.models.ModelsViewModel.TEXT;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.nasion.analysis.Model;
import org.nasion.retraining.Source;
import org.nasion.ui.Forms;

/** The dialogs that choose the recordings to learn from, and that name a version. */
final class ModelDialogs {
    private static final double WIDTH = 560;
    private static final double MOST_LIST_HEIGHT = 260;

    private ModelDialogs() {}

    static void retrain(Window owner, ModelsViewModel model, ModelsViewModel.Overview overview) {
        Map<CheckBox, Source> choices = new LinkedHashMap<>();
        for (Source source : overview.sources()) {
            String note =
                    source.simulated() ? "source.simulated" : source.file().isEmpty() ? "source.gone" : "source";
            CheckBox box = new CheckBox(TEXT.get(note, source.name(), source.confirmed(), source.rejected()));
            box.setMnemonicParsing(false);
            box.setSelected(overview.usual().contains(source));
            choices.put(box, source);
        }
        VBox boxes = new VBox(6, choices.keySet().toArray(Node[]::new));
        boxes.setPadding(new Insets(4));
        ScrollPane list = new ScrollPane(boxes);
        list.setPrefHeight(Math.min(MOST_LIST_HEIGHT, 26 * choices.size() + 12));
        list.setMinHeight(list.getPrefHeight());
        TextField name = new TextField();

        name.setAccessibleText(TEXT.get("name.prompt"));
        ask(
                owner,
                "retrain.title",
                "retrain.hint",
                name,
                () -> model.retrain(
                        choices.keySet().stream()
                                .filter(CheckBox::isSelected)
                                .map(choices::get)
                                .toList(),
                        name.getText()),
                Forms.heading(TEXT.get("retrain.from")),
                list,
                Forms.heading(TEXT.get("name.prompt")),
                name);
    }

    static void rename(Window owner, ModelsViewModel model, Model version) {
        TextField name = new TextField(version.card().title());
        name.setAccessibleText(TEXT.get("name.title"));
        ask(owner, "name.title", "name.hint", name, () -> model.rename(version, name.getText()), name);
    }

    private static void ask(Window owner, String title, String hint, Node first, Runnable command, Node... content) {
        Label problem = Forms.hint(TEXT.get(hint));
        VBox column = Forms.column(WIDTH, content);
        column.getChildren().add(problem);
        Dialog<ButtonType> dialog = Forms.dialog(owner, TEXT.get(title), column, ButtonType.OK, ButtonType.CANCEL);
        Forms.onPress(dialog, ButtonType.OK, problem, command);
        dialog.setOnShown(event -> Platform.runLater(first::requestFocus));
        dialog.show();
    }
}
