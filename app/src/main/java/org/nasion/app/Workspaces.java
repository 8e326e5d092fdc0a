package org.nasion.app;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.review.Workspace;
import org.nasion.review.WorkspaceFolder;
import org.nasion.study.StoredOptions;
import org.nasion.study.Study;

/** Opens the user's workspace for a command. */
final class Workspaces {
    private Workspaces() {}

    /** Tells standard error of any repair. */
    static Workspace open(PrintWriter err) {
        Workspace workspace = Workspace.open();
        workspace.notices().forEach(err::println);
        return workspace;
    }

    /** Tells standard error what the user should know of the study. */
    static Study study(Workspace workspace, Path file, OpenOptions options, PrintWriter err) {
        Study study = Study.open(workspace, file, options);
        study.notices().forEach(err::println);
        return study;
    }

    /** For commands that store nothing: it makes no workspace, and one that cannot be used only earns a notice. */
    static OpenOptions storedOptions(Path file, PrintWriter err) {
        if (!Files.isDirectory(WorkspaceFolder.locate())) {
            return OpenOptions.NONE;
        }
        Workspace opened;
        try {
            opened = open(err);
        } catch (ProblemException e) {
            err.println("Stored settings are not applied: " + e.getMessage());
            return OpenOptions.NONE;
        }
        try (Workspace workspace = opened) {
            return StoredOptions.of(workspace, file);
        }
    }
}
