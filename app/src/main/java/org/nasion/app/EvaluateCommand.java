package org.nasion.app;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.pattern.train.ExpertVotes;
import org.nasion.analysis.pattern.train.PatternEvaluation;
import org.nasion.review.WorkspaceFolder;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
import org.nasion.training.Learners;
import org.nasion.training.ModelStore;
import org.nasion.training.Table;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Scores the active model on labelled recordings, or cross-validates by subject.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class EvaluateCommand extends Subcommand {
    @Parameters(paramLabel = "ANALYSIS", converter = AnalysisName.class, description = AnalysisName.CHOICES)
    AnalysisKind kind;

    @CommandLine.Mixin
    ManifestOptions labels;

    @Option(
            names = "--folds",
            paramLabel = "N",
            description = "Train and score by turns, with the subjects dealt into N folds.")
    @Nullable
    Integer folds;

    @Option(names = "--method", paramLabel = "METHOD", description = "default or published.")
    Method method = Method.DEFAULT;

    @Override
    public Integer call() {
        if (folds != null && folds < 2) {
            throw wrongUsage("--folds needs 2 or more");
        }
        (kind == AnalysisKind.PATTERNS ? ofPatterns() : ofModels()).forEach(table -> out().println(table.toText()));
        return 0;
    }

    private List<Table> ofPatterns() {
        if (folds != null || method == Method.PUBLISHED) {
            err().println("Patterns follow one set of fixed rules, so --folds and --method change nothing.");
        }
        return ExpertVotes.areIn(labels.manifest)
                ? ExpertVotes.score(labels.manifest, progress("Scoring"))
                : PatternEvaluation.on(labels.read(err()), progress("Scoring"));
    }

    private List<Table> ofModels() {
        Learner learner = Learners.of(kind);
        List<LabelledRecording> recordings = labels.read(err());
        if (folds != null) {
            return learner.crossValidate(method, recordings, folds, progress("Cross-validating"));
        }
        Model model = new ModelStore(WorkspaceFolder.locate()).active(kind, method);
        err().println("Scoring " + model.id() + ". Subjects that it was trained on flatter it; `nasion models show "
                + model.id() + "` names its data.");
        return learner.evaluate(model, recordings, progress("Scoring"));
    }
}
