package org.nasion.ui.source;

import java.io.File;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;
import org.nasion.exchange.Imports;
import org.nasion.study.Study;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.feature.WindowContext;

/** Offers to add the events of a file without signals to the open recording, or to one that the user picks. */
final class EventsOffer {
    private static final Messages TEXT = SourceFeature.TEXT;

    private @Nullable Waiting waiting;

    /** Events whose recording is being opened. */
    private record Waiting(Path events, Path recording) {}

    void show(WindowContext window, Path events, int count) {
        ButtonType here = new ButtonType(TEXT.get("events.addHere"), ButtonBar.ButtonData.OK_DONE);
        ButtonType choose = new ButtonType(
                TEXT.get("events.choose"),
                window.study().isPresent() ? ButtonBar.ButtonData.OTHER : ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Forms.dialog(
                window.stage(),
                TEXT.get("events.title"),
                Forms.column(420, Forms.hint(TEXT.get("events.summary", events.getFileName(), count))),
                ButtonType.CANCEL,
                choose);
        window.study()
                .ifPresent(study -> dialog.getDialogPane().getButtonTypes().add(here));

        dialog.setOnHidden(event -> {
            if (here.equals(dialog.getResult())) {
                window.study().ifPresent(study -> add(study, events));
            } else if (choose.equals(dialog.getResult())) {
                Platform.runLater(() -> choose(window, events));
            }
        });
        dialog.show();
    }

    /** Adds the waiting events if this is the recording that was picked for them. */
    void opened(StudyContext study) {
        Waiting due = waiting;
        waiting = null;
        if (due != null && study.study().recording().info().files().contains(due.recording())) {
            add(study, due.events());
        }
    }

    private void choose(WindowContext window, Path events) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(TEXT.get("events.chooser"));
        chooser.setInitialDirectory(events.toAbsolutePath().toFile().getParentFile());
        File chosen = chooser.showOpenDialog(window.stage());
        if (chosen != null) {
            waiting = new Waiting(events, chosen.toPath());
            window.open(chosen.toPath());
        }
    }

    private static void add(StudyContext context, Path events) {
        Study study = context.study();
        context.tasks()
                .write(
                        () -> Imports.apply(
                                study, events, study.workspace().reviewers().current(), false),
                        result -> {
                            context.marks().refresh();
                            context.tasks().say(result.summary() + ". " + String.join(" ", result.notices()));
                        });
    }
}
