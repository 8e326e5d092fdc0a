package org.nasion.app;

import java.time.LocalDate;
import java.util.List;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Model;
import org.nasion.review.Workspace;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learners;
import org.nasion.training.ModelStore;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "train", description = "Trains a new model version from labelled recordings.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class TrainCommand extends Subcommand {
    @Parameters(paramLabel = "ANALYSIS", converter = AnalysisName.class, description = AnalysisName.CHOICES)
    AnalysisKind kind;

    @CommandLine.Mixin
    ManifestOptions labels;

    @CommandLine.Mixin
    NewVersion version;

    @Override
    public Integer call() {
        List<LabelledRecording> recordings = labels.read(err());
        try (Workspace workspace = Workspace.open()) {
            workspace.notices().forEach(err()::println);
            version.check(new ModelStore(workspace.folder()));
            Model model = Learners.of(kind).train(recordings, progress("Training"));
            String origin = "trained on " + LocalDate.now(java.time.ZoneId.systemDefault()) + " from "
                    + labels.manifest.getFileName() + " (" + recordings.size() + " recordings)";
            version.keep(new ModelStore(workspace.folder()), model.describedAs(origin, model.card()), out());
        }
        return 0;
    }
}
