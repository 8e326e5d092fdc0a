package org.nasion.ui.window;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nasion.base.ProblemException;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Tasks;

/** The log of faults, to be read or copied for whoever looks after the computer. */
final class LogView extends VBox {
    LogView(Path file, Tasks tasks) {
        TextArea text = new TextArea();
        text.setEditable(false);
        Button copy = new Button(Messages.VIEWER.get("log.copy"));
        copy.setOnAction(event -> {
            text.selectAll();
            text.copy();
        });
        getChildren().addAll(Forms.hint(Messages.VIEWER.get("log.hint", file)), text, copy);
        setVgrow(text, Priority.ALWAYS);
        setSpacing(10);
        setPadding(new Insets(16));
        tasks.run(() -> read(file), text::appendText);
    }

    private static String read(Path file) {
        try {
            return Files.exists(file)
                    ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    : Messages.VIEWER.get("log.empty");
        } catch (IOException e) {
            throw new ProblemException(file, e);
        }
    }
}
