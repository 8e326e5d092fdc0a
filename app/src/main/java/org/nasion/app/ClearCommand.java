package org.nasion.app;

import java.time.Duration;
import org.nasion.review.Workspace;
import org.nasion.worklist.Worklist;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code nasion clear}. */
@Command(
        name = "clear",
        description = "Frees the space of old analysis results. Decisions and reports are never cleared.")
final class ClearCommand extends Subcommand {
    @Option(
            names = "--older-than",
            paramLabel = "DAYS",
            description = "Results that no analysis has used for this many days (default 30); 0 clears all.")
    private int days = 30;

    @Override
    public Integer call() {
        if (days < 0) {
            throw wrongUsage("--older-than takes a number of days, 0 or more");
        }
        try (Workspace workspace = Workspaces.open(err())) {
            // The list keeps its counts, once it has them.
            var unused = new Worklist(workspace).rows();
            out().println(workspace.clearResults(Duration.ofDays(days)).summary());
            out().flush();
        }
        return 0;
    }
}
