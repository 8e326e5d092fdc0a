package org.nasion.department;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.nasion.base.AtomicFile;
import org.nasion.base.ProblemException;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

/** Tells other computers where a recording lies, so that one which reaches the same file lists it unasked. */
record Places(Workspace workspace, Share share) {
    /** Two lines: the path from the department folder, which holds where a share has another mount point, and the full one. */
    void write(String recording, Path target) {
        workspace.catalogue().pathOf(recording).ifPresent(file -> {
            String relative = Objects.equals(file.getRoot(), share.root().getRoot())
                    ? share.root().relativize(file).toString().replace(File.separatorChar, '/')
                    : "";
            String text = relative + "\n" + file + "\n";
            if (!lines(target).equals(text.lines().toList())) {
                AtomicFile.writeText(target, text);
            }
        });
    }

    /** Enters the recording in the catalogue, if it is not there and a file at one of the places has its samples. */
    void find(String recording, Path places) {
        for (String place : lines(places)) {
            if (workspace.catalogue().pathOf(recording).isPresent()) {
                return;
            }
            try {
                Path file = share.root().resolve(place).normalize();
                if (Files.isRegularFile(file)
                        && Study.reviewOf(workspace, file).fingerprint().equals(recording)) {
                    Study.open(workspace, file).close();
                }
            } catch (ProblemException | InvalidPathException notFromHere) {
                // The review waits until someone opens the recording.
            }
        }
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException none) {
            return List.of();
        }
    }
}
