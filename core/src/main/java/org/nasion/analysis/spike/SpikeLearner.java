package org.nasion.analysis.spike;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.ModelFiles;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** Builds, runs, scores and retrains the spike models. */
public final class SpikeLearner implements Learner {
    private static final int LEAST_DECISIONS = 20;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SPIKES;
    }

    /** A faulty template fails the run, not this call, so that people can still add marks. */
    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        Templates templates;
        try {
            templates = Templates.read(workspaceFolder);
        } catch (ProblemException fault) {
            return new Blocked(withTemplates(model, Templates.read(null)), String.valueOf(fault.getMessage()));
        }
        return withTemplates(model, templates);
    }

    static Analysis withTemplates(Model model, Templates templates) {
        return model.method() == Method.PUBLISHED
                ? new PublishedAnalysis(model.id(), model.parametersAs(PublishedAnalysis.Parameters.class), templates)
                : new SpikeAnalysis(model.id(), ScorerParameters.of(model), templates);
    }

    @Override
    public Model train(List<LabelledRecording> recordings, Progress progress) {
        ScorerParameters parameters =
                new ScorerTraining(recordings, progress.part(0, 0.5)).fit(recordings, progress.part(0.5, 1));
        List<LabelledRecording> used =
                recordings.stream().filter(Harvest::isUsable).toList();
        ModelCard card = new ModelCard(
                "Spike scorer",
                used.size()
                        + " labelled recordings, and copies of them with simulated discharges and look-alikes added.",
                used.stream().map(LabelledRecording::subject).distinct().count() + " subjects of the manifest.",
                "Not validated. Use nasion evaluate spikes with --folds, or on other subjects.",
                "It knows only these recordings' backgrounds.");
        return parameters.toModel("trained", card);
    }

    @Override
    public List<Table> evaluate(Model model, List<LabelledRecording> recordings, Progress progress) {
        return Evaluation.tables(
                "Spikes, " + model.id(),
                Evaluation.tallies(withTemplates(model, Templates.read(null)), recordings, progress));
    }

    @Override
    public List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress) {
        List<SubjectFolds.Fold<LabelledRecording>> turns = SubjectFolds.of(recordings, folds);
        if (method == Method.PUBLISHED) {
            return evaluate(ModelFiles.bundled(kind(), method), recordings, progress);
        }
        ScorerTraining training = new ScorerTraining(recordings, progress.part(0, 0.3));
        List<Tally> tallies = new ArrayList<>();
        for (int i = 0; i < turns.size(); i++) {
            Progress part = progress.part(0.3, 1).part((double) i / turns.size(), (i + 1.0) / turns.size());
            Analysis analysis = new SpikeAnalysis(
                    "fold", training.fit(turns.get(i).training(), part.part(0, 0.8)), Templates.read(null));
            tallies.addAll(Evaluation.tallies(analysis, turns.get(i).test(), part.part(0.8, 1)));
        }
        return Evaluation.tables("Spikes, " + turns.size() + " folds by subject", tallies);
    }

    @Override
    public Optional<String> shortfall(List<Example> examples) {
        long usable = examples.stream()
                .filter(example -> SpikeEvidence.of(example.evidence()).isPresent())
                .count();
        long missing = LEAST_DECISIONS - usable;
        return missing <= 0
                ? Optional.empty()
                : Optional.of(missing + " more " + (missing == 1 ? "decision on a spike is" : "decisions on spikes are")
                        + " needed (" + usable + " of " + LEAST_DECISIONS + " so far)");
    }

    @Override
    public Model retrain(Model prior, List<Example> examples, Progress progress) {
        Committee network = ScorerParameters.of(prior).network();
        Lessons lessons = LessonFit.fit(network, examples, TestSets.rehearsalExamples(), progress);
        return new ScorerParameters(ScorerParameters.VERSION, network, lessons).toModel("retrained", prior.card());
    }

    @Override
    public Predicate<Example> proposes(Model model) {
        if (model.method() == Method.PUBLISHED) {
            return example -> SpikeEvidence.of(example.evidence())
                    .filter(spike -> !spike.segments().isEmpty())
                    .isPresent();
        }
        ScorerParameters parameters = ScorerParameters.of(model);
        return example -> SpikeEvidence.of(example.evidence())
                .filter(spike -> parameters
                                .lessons()
                                .applyTo(spike.logOdds(parameters.network().scorer()), spike)
                        >= 0)
                .isPresent();
    }

    @Override
    public List<Example> simulatedExamples() {
        return TestSets.fixedExamples();
    }

    @Override
    public List<Model> buildBundled(Path data, Consumer<Table> figures, Progress progress) {
        return new BundledModels(data, figures).build(progress);
    }

    /** An analysis that fails with the fault, though it still measures the marks that people add. */
    private record Blocked(Analysis bundled, String reason) implements Analysis {
        @Override
        public AnalysisKind kind() {
            return bundled.kind();
        }

        @Override
        public String version() {
            return bundled.version();
        }

        @Override
        public Optional<String> obstacle(ScalpReader reader) {
            throw new ProblemException(reason);
        }

        @Override
        public BlockResult analyze(Block block) {
            throw new ProblemException(reason);
        }

        @Override
        public Evidence measure(ScalpReader reader, Finding finding) {
            return bundled.measure(reader, finding);
        }
    }
}
