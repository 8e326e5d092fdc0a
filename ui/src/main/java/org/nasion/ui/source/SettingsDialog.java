package org.nasion.ui.source;

import java.nio.file.Path;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.nasion.format.ChannelMapping;
import org.nasion.format.OpenOptions;
import org.nasion.format.text.TextReader;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Lead;
import org.nasion.recording.RecordingInfo;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.feature.StudyContext;

/** Lets the reader overrule what a file says of its channels, unit and text. The recording is then opened again. */
final class SettingsDialog {
    private static final Messages TEXT = SourceFeature.TEXT;

    private SettingsDialog() {}

    static void show(StudyContext study, Path file) {
        OpenOptions stored = study.study().options();
        RecordingInfo info = study.study().recording().info();
        SettingsViewModel model = new SettingsViewModel(stored, info.channels());
        SettingsForm form = new SettingsForm(model);
        VBox content = Forms.column(440, form);
        form.addUnit(TEXT.get("unit"), true);
        form.addCodePage();
        if (info.format().equals(TextReader.FORMAT)) {
            form.addRate(TEXT.get("rate.file"));
            content.getChildren().add(Forms.hint(TEXT.get("rate.hint")));
        }

        Label hint = Forms.hint(TEXT.get("channels.hint"));
        content.getChildren().addAll(Forms.heading(TEXT.get("channels")), channels(model), hint);
        ButtonType apply = new ButtonType(TEXT.get("apply"), ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                Forms.dialog(study.window().stage(), TEXT.get("title"), content, ButtonType.CANCEL, apply);
        Forms.onPress(dialog, apply, hint, () -> {
            OpenOptions options = model.options(false);
            if (!options.equals(stored)) {
                study.window().open(file, options);
            }
        });
        dialog.show();
        form.getChildren().get(1).requestFocus();
    }

    private static Node channels(SettingsViewModel model) {
        GridPane grid = new GridPane();
        grid.setHgap(12);
        grid.setVgap(4);
        grid.setPadding(new Insets(2, 16, 2, 2));
        grid.addRow(0, new Label(), Forms.hint(TEXT.get("channels.label")), Forms.hint(TEXT.get("channels.readAs")));
        for (SettingsViewModel.Row row : model.rows) {
            TextField field = new TextField();
            field.setId("channel" + (row.index() + 1));
            field.getStyleClass().add("small");
            field.setPromptText(
                    row.automatic().equals(Lead.unplaced(ChannelType.EEG))
                            ? TEXT.get("channels.unplaced")
                            : Names.in(ChannelMapping.describe(row.automatic())));
            field.textProperty().bindBidirectional(row.typed());
            Label label = new Label(row.label());
            label.setMnemonicParsing(false);
            label.setLabelFor(field);
            GridPane.setHgrow(label, Priority.ALWAYS);
            Label number = Forms.hint(Integer.toString(row.index() + 1));
            number.setMinWidth(Region.USE_PREF_SIZE);
            grid.addRow(row.index() + 1, number, label, field);
        }
        ScrollPane scroll = new ScrollPane(grid);
        scroll.setFitToWidth(true);
        scroll.setMaxHeight(300);
        return scroll;
    }
}
