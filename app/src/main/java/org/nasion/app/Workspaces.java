package org.nasion.app;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.nasion.base.ProblemException;
import org.nasion.department.HandOver;
import org.nasion.format.OpenOptions;
import org.nasion.review.Workspace;
import org.nasion.review.WorkspaceFolder;
import org.nasion.study.StoredOptions;
import org.nasion.study.Study;

/** Opens the user's workspace for a command. */
final class Workspaces {
    private Workspaces() {}

    /** Tells standard error of any repair. The department's work is taken in now, and this command's is sent on closing. */
    static Workspace open(PrintWriter err) {
        Workspace workspace = Workspace.open();
        workspace.notices().forEach(err::println);
        HandOver department = new HandOver(workspace);
        Set<String> told = new HashSet<>();
        Runnable exchange = () ->
                department.exchange().problems().stream().filter(told::add).forEach(err::println);
        exchange.run();
        workspace.beforeClosing(exchange);
        return workspace;
    }

    /** Tells standard error what the user should know of the study. */
    static Study study(Workspace workspace, Path file, OpenOptions options, PrintWriter err) {
        Study study = Study.open(workspace, file, options);
        study.notices().forEach(err::println);
        return study;
    }

    static OpenOptions storedOptions(Path file, PrintWriter err) {
        return stored(workspace -> StoredOptions.of(workspace, file), OpenOptions.NONE, err);
    }

    static Set<String> storedBadElectrodes(Path file, PrintWriter err) {
        return stored(workspace -> Study.reviewOf(workspace, file).settings().badElectrodes(), Set.of(), err);
    }

    /** For commands that store nothing: it makes no workspace, and one that cannot be used only earns a notice. */
    private static <T> T stored(Function<Workspace, T> setting, T none, PrintWriter err) {
        if (!Files.isDirectory(WorkspaceFolder.locate())) {
            return none;
        }
        Workspace opened;
        try {
            opened = open(err);
        } catch (ProblemException e) {
            err.println("Stored settings are not applied: " + e.getMessage());
            return none;
        }
        try (Workspace workspace = opened) {
            return setting.apply(workspace);
        }
    }
}
