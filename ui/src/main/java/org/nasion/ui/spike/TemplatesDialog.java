package org.nasion.ui.spike;

import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.nasion.ui.Forms;
import org.nasion.ui.feature.WindowContext;

/** Tells where the waveform templates lie, checks them, and analyses the study with them. */
final class TemplatesDialog {
    private static final double WIDTH = 460;

    private TemplatesDialog() {}

    static void show(WindowContext window) {
        TemplatesViewModel model = new TemplatesViewModel(window.workspace().folder(), window.tasks());
        TextField folder = new TextField(model.folder().toString());
        folder.setEditable(false);
        Label status = Forms.hint("");
        status.getStyleClass().remove("text-muted");
        status.textProperty().bind(model.statusProperty());
        status.setMinHeight(64);
        status.setAlignment(Pos.TOP_LEFT);
        ButtonType copy = new ButtonType(SpikeFeature.TEXT.get("templates.copy"), ButtonBar.ButtonData.LEFT);
        ButtonType apply = new ButtonType(SpikeFeature.TEXT.get("templates.apply"), ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Forms.dialog(
                window.stage(),
                SpikeFeature.TEXT.get("templates.title"),
                Forms.column(WIDTH, Forms.hint(SpikeFeature.TEXT.get("templates.hint")), folder, status),
                copy,
                apply,
                ButtonType.CLOSE);
        onPress(dialog, copy, model::copyBundled);
        onPress(
                dialog,
                apply,
                () -> model.check(() -> {
                    window.study().ifPresent(study -> study.analyses().run());
                    dialog.close();
                }));
        model.check(() -> {});
        dialog.show();
    }

    private static void onPress(Dialog<?> dialog, ButtonType button, Runnable command) {
        dialog.getDialogPane().lookupButton(button).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            command.run();
        });
    }
}
