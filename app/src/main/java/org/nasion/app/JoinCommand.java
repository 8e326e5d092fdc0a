package org.nasion.app;

import java.nio.file.Path;
import java.util.List;
import org.nasion.exchange.FileNames;
import org.nasion.review.Workspace;
import org.nasion.study.Joins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nasion join}. */
@Command(
        name = "join",
        description =
                "Makes one study of several files, placed by their clocks. Every command takes the .study file as a recording.")
@SuppressWarnings("NullAway.Init") // picocli sets the required fields
final class JoinCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The recordings, in any order. A study stands for its files.")
    private List<Path> files;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "NAME.study",
            description = "The list of the files. No signal is copied.")
    private Path target;

    @Override
    public Integer call() {
        if (!FileNames.extension(target).equals("study")) {
            throw wrongUsage("--out must name a .study file, not " + target);
        }
        try (Workspace workspace = Workspaces.open(err())) {
            Joins.Result result = Joins.join(workspace, files, target);
            result.notices().forEach(err()::println);
            out().println(target + ": " + result.summary());
        }
        return 0;
    }
}
