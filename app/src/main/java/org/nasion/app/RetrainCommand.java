package org.nasion.app;

import org.nasion.analysis.AnalysisKind;
import org.nasion.review.Workspace;
import org.nasion.training.ModelStore;
import org.nasion.training.Retraining;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "retrain",
        description = "Trains a new model version from the workspace's decisions, and prints the old beside the new.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class RetrainCommand extends Subcommand {
    @Parameters(paramLabel = "ANALYSIS", converter = AnalysisName.class, description = AnalysisName.CHOICES)
    AnalysisKind kind;

    @CommandLine.Mixin
    NewVersion version;

    @Override
    public Integer call() {
        try (Workspace workspace = Workspace.open()) {
            workspace.notices().forEach(err()::println);
            ModelStore store = new ModelStore(workspace.folder());
            Retraining.Result result = Retraining.run(kind, store, workspace.examples(kind), progress("Retraining"));
            out().println(result.comparison().toText());
            version.keep(store, result.model(), out());
        }
        return 0;
    }
}
