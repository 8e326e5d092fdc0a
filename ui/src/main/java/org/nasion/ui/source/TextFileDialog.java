package org.nasion.ui.source;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.nasion.format.OpenOptions;
import org.nasion.format.text.MissingRateException;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.WindowContext;

/** Asks for what a text file does not say. */
final class TextFileDialog {
    private static final Messages TEXT = SourceFeature.TEXT;

    private TextFileDialog() {}

    static void show(WindowContext window, Path file, MissingRateException missing) {
        SettingsViewModel model = new SettingsViewModel(OpenOptions.NONE.withUnit("uV"), List.of());
        SettingsForm form = new SettingsForm(model);
        TextField rate = form.addRate("");
        if (missing.namesUnit()) {
            model.unit.set(SettingsViewModel.AUTOMATIC);
        } else {
            form.addUnit(TEXT.get("text.unit"), false);
        }
        Label outcome = Forms.hint("");
        model.rate.addListener((property, before, now) -> {
            outcome.getStyleClass().setAll("label", "text-muted");
            outcome.setText(model.rateHz()
                    .map(rateHz -> TEXT.get("text.duration", (double) missing.samples() / rateHz))
                    .orElse(""));
        });
        Label summary = Forms.hint(TEXT.get("text.summary", file.getFileName(), missing.channels(), missing.samples()));
        ButtonType open = new ButtonType(TEXT.get("text.open"), ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Forms.dialog(
                window.stage(),
                TEXT.get("text.title"),
                Forms.column(380, summary, form, outcome),
                ButtonType.CANCEL,
                open);
        Forms.onPress(dialog, open, outcome, () -> window.open(file, model.options(true)));
        dialog.show();
        rate.requestFocus();
    }
}
