package org.nasion.ui.source;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.stage.FileChooser;
import org.nasion.exchange.FileNames;
import org.nasion.study.Joins;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.WindowContext;

/** Joins recordings into one study, and opens it. */
public final class JoinFiles {
    private static final Messages TEXT = SourceFeature.TEXT;

    private JoinFiles() {}

    static void choose(WindowContext window) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(TEXT.get("join.choose"));
        List<File> chosen = chooser.showOpenMultipleDialog(window.stage());
        if (chosen != null) {
            of(window, chosen.stream().map(File::toPath).toList());
        }
    }

    /** Asks where the study's file goes, since the recordings may lie on a drive that cannot be written. */
    public static void of(WindowContext window, List<Path> files) {
        Path first = files.get(0).toAbsolutePath();
        FileChooser chooser = new FileChooser();
        chooser.setTitle(TEXT.get("join.save"));
        chooser.setInitialDirectory(first.toFile().getParentFile());
        chooser.setInitialFileName(FileNames.stem(first) + ".study");
        File chosen = chooser.showSaveDialog(window.stage());
        if (chosen == null) {
            return;
        }
        Path target =
                FileNames.extension(chosen.toPath()).equals("study") ? chosen.toPath() : Path.of(chosen + ".study");
        window.tasks()
                .start(TEXT.get("join.working"), progress -> Joins.join(window.workspace(), files, target), result -> {
                    window.open(target);
                    window.tasks().say(result.summary() + ". " + String.join(" ", result.notices()));
                });
    }
}
