package org.nasion.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nasion.base.ProblemException;
import org.nasion.exchange.FileNames;
import org.nasion.report.Reports;
import org.nasion.review.ReviewFile;
import org.nasion.review.Workspace;
import org.nasion.study.Archive;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nasion collect}. */
@Command(
        name = "collect",
        description = "Merges review files into the workspace. Their recordings need not be at hand.")
final class CollectCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "PATH",
            description = ".nasion files, or folders that hold them at any depth.")
    private List<Path> paths = new ArrayList<>();

    private int merged;
    private int failed;

    @Override
    public Integer call() {
        try (Workspace workspace = Workspaces.open(err())) {
            paths.stream().flatMap(path -> reviewFiles(path).stream()).forEach(file -> merge(file, workspace));
        }
        out().println("Summary: " + merged + " merged, " + failed + " failed");
        return failed > 0 ? 1 : 0;
    }

    private List<Path> reviewFiles(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        List<Path> files = new Archive(this::fail)
                .filesUnder(path).stream()
                        .filter(file -> FileNames.extension(file).equals("nasion"))
                        .toList();
        if (files.isEmpty()) {
            fail(new ProblemException(path, "this folder holds no .nasion file"));
        }
        return files;
    }

    private void merge(Path file, Workspace workspace) {
        try {
            ReviewFile.Merged result = ReviewFile.merge(file, workspace);
            out().println(file + ": " + result.summary());
            Reports.conflictsOf(workspace, workspace.review(result.recording()))
                    .forEach(conflict -> err().println(file + ": " + conflict));
            merged++;
        } catch (ProblemException e) {
            fail(e);
        }
    }

    private void fail(ProblemException problem) {
        err().println("nasion: " + problem.getMessage());
        failed++;
    }
}
