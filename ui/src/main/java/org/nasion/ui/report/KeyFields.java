package org.nasion.ui.report;

import java.io.File;
import javafx.scene.control.Button;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.nasion.ui.Messages;

/** The Export dialog's fields for a digital signature: whether, with which key file, and its password. */
final class KeyFields extends VBox {
    private static final Messages TEXT = ReportFeature.TEXT;

    KeyFields(ExportViewModel model) {
        super(8);
        TextField file = Fields.text(model.keyFile, 12);
        file.setId("export-key-path");
        file.setPromptText(TEXT.get("export.keyFile"));
        file.setAccessibleText(TEXT.get("export.keyFile"));
        HBox.setHgrow(file, Priority.ALWAYS);
        Button browse = new Button(TEXT.get("export.browse"));
        browse.setOnAction(event -> {
            FileChooser chooser = new FileChooser();
            chooser.getExtensionFilters()
                    .addAll(
                            new FileChooser.ExtensionFilter(TEXT.get("export.keyFile"), "*.p12", "*.pfx"),
                            new FileChooser.ExtensionFilter(TEXT.get("import.filter.all"), "*"));
            File chosen = chooser.showOpenDialog(getScene().getWindow());
            if (chosen != null) {
                model.keyFile.set(chosen.getPath());
            }
        });
        PasswordField password = new PasswordField();
        password.setPromptText(TEXT.get("export.keyPassword"));
        password.setAccessibleText(TEXT.get("export.keyPassword"));
        password.textProperty().bindBidirectional(model.keyPassword);
        VBox fields = new VBox(8, Fields.row(file, browse), password);
        fields.visibleProperty().bind(model.withKey);
        getChildren().addAll(Fields.tick("export.withKey", model.withKey), fields);
    }
}
