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
import org.nasion.worklist.Remote;

/** Tells other computers where a recording lies, so that they list it unasked. */
record Places(Workspace workspace, Share share) {
    /** Three lines: the path from the department folder, which holds where a share has another mount point, the full one, and what the worklist shows. */
    void write(String recording, Path target) {
        workspace.catalogue().pathOf(recording).ifPresent(file -> {
            String relative = Objects.equals(file.getRoot(), share.root().getRoot())
                    ? share.root().relativize(file).toString().replace(File.separatorChar, '/')
                    : "";
            String text = relative + "\n" + file + "\n" + Remote.describe(workspace, recording) + "\n";
            if (!lines(target).equals(text.lines().toList())) {
                AtomicFile.writeText(target, text);
            }
        });
    }

    /** Puts a recording that is new here on the list: at a place where a file has its samples, else as out of reach. */
    void find(String recording, Path places) {
        List<String> lines = lines(places);
        if (lines.size() < 3 || workspace.catalogue().pathOf(recording).isPresent()) {
            return;
        }
        for (String place : lines.subList(0, 2)) {
            try {
                Path file = share.root().resolve(place).normalize();
                if (Files.isRegularFile(file)
                        && Study.reviewOf(workspace, file).fingerprint().equals(recording)) {
                    Study.open(workspace, file).close();
                    return;
                }
            } catch (ProblemException | InvalidPathException notFromHere) {
                // The other place may do.
            }
        }
        try {
            Remote.list(workspace, recording, Path.of(lines.get(1)), lines.get(2));
        } catch (InvalidPathException ofAnotherSystem) {
            Remote.list(workspace, recording, Path.of(lines.get(1).replaceAll("[^\\w.]", "_")), lines.get(2));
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
