package org.nasion.app;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nasion.department.HandOver;
import org.nasion.review.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nasion department}. */
@Command(
        name = "department",
        description = "Shares reviews with other computers through a folder, or exchanges them now.")
final class DepartmentCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description = "A folder that all the computers reach. Every review in the workspace goes there.")
    private @Nullable Path folder;

    @Option(names = "--off", description = "Stops sharing. Nothing is deleted.")
    private boolean off;

    @Override
    public Integer call() {
        if (off && folder != null) {
            throw wrongUsage("Give a folder or --off, not both");
        }
        try (Workspace workspace = Workspace.open()) {
            workspace.notices().forEach(err()::println);
            HandOver department = new HandOver(workspace);
            if (off) {
                department.leave();
            } else if (folder != null) {
                department.join(folder);
            }
            HandOver.Round round = department.exchange();
            round.problems().forEach(problem -> err().println("nasion: " + problem));
            out().println(department
                    .folder()
                    .map(root -> "Department folder " + root + ": " + round.taken() + " files merged, " + round.sent()
                            + " written")
                    .orElse("No department folder is set"));
            out().flush();
            return round.problems().isEmpty() ? 0 : 1;
        }
    }
}
