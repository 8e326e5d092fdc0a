package org.nasion.analysis.change.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.change.common.Candidate;
import org.nasion.analysis.change.common.ChangeClassifier;
import org.nasion.analysis.change.common.ScoredCandidate;
import org.nasion.analysis.change.detect.ChangeProvider;
import org.nasion.analysis.change.detect.StepClassifier;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
import org.nasion.training.Table;

/** Builds, scores and retrains the change point models. */
public class ChangeTrainer implements Learner {
    private static final String BACKGROUNDS = "simulated changes";
    private static final double SIMULATED_SECONDS = 600;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.CHANGES;
    }

    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        return new ChangeProvider().analysis(model, workspaceFolder);
    }

    @Override
    public Model train(List<LabelledRecording> recordings, Progress progress) {
        ChangeEvaluation trials = trials(Method.DEFAULT, recordings, true, progress.part(0, 0.8));
        long labelled = recordings.stream().filter(LabelledRecording::hasEvents).count();
        ModelCard card = new ModelCard(
                "Change points",
                labelled + " recordings with events tables, and " + (recordings.size() - labelled)
                        + " with simulated changes added.",
                "That of the manifest.",
                "None yet: run nasion evaluate changes with --folds.",
                BundledChangeModels.LIMITS);
        return Model.of(kind(), Method.DEFAULT, "trained", card, trials.fit(progress.part(0.8, 1)));
    }

    @Override
    public List<Table> evaluate(Model model, List<LabelledRecording> recordings, Progress progress) {
        ChangeClassifier classifier = ChangeProvider.classifierOf(model);
        ChangeEvaluation.Result result = new ChangeEvaluation.Result(
                model.method(),
                trials(model.method(), recordings, false, progress).scored(),
                trial -> classifier);
        return List.of(ChangeEvaluation.table("Change points: " + model.id(), List.of(result)));
    }

    @Override
    public List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress) {
        ChangeEvaluation.Result result =
                trials(method, recordings, true, progress.part(0, 0.7)).crossValidate(folds, progress.part(0.7, 1));
        return List.of(ChangeEvaluation.table("Change points, on subjects not trained on", List.of(result)));
    }

    @Override
    public Optional<String> shortfall(List<Example> examples) {
        return ChangeRetraining.shortfall(examples);
    }

    @Override
    public Model retrain(Model prior, List<Example> examples, Progress progress) {
        if (!(ChangeProvider.classifierOf(prior) instanceof StepClassifier classifier)) {
            throw new ProblemException("The published method cannot be retrained");
        }
        return Model.of(
                kind(),
                Method.DEFAULT,
                prior.origin(),
                prior.card(),
                ChangeRetraining.fit(classifier, examples, progress));
    }

    @Override
    public Predicate<Example> proposes(Model model) {
        ChangeClassifier classifier = ChangeProvider.classifierOf(model);
        return example -> {
            float[] features = example.evidence().get(classifier.featuresName());
            return features.length > 0 && classifier.logOdds(features) >= 0;
        };
    }

    /** True: what is measured at added changes. False: the candidates that blinks, pops and the waxing alpha rhythm make. */
    @Override
    public List<Example> simulatedExamples() {
        Simulation simulation = Simulation.on(
                        SyntheticEeg.of(SyntheticEeg.labels(19), Block.FAST_HZ, SIMULATED_SECONDS, 1), 1)
                .gapSeconds(5)
                .scatter(
                        24,
                        EventKind.AMPLITUDE_CHANGE.recipe().seconds(5, 10),
                        EventKind.RHYTHM.recipe().seconds(5, 10))
                .gapSeconds(1)
                .scatter(
                        60,
                        EventKind.BLINK.recipe(),
                        EventKind.POP.recipe(),
                        EventKind.MUSCLE.recipe().seconds(0.4, 1.2));
        Recording recording = simulation.recording();
        List<Finding> truth = simulation.truth().stream()
                .filter(event -> event.kind() == MarkKind.CHANGE_POINT)
                .toList();
        Analysis analysis = analysis(ModelFiles.bundled(kind(), Method.DEFAULT), null);
        ScalpReader reader = new ScalpReader(recording, Set.of());
        List<Example> examples = new ArrayList<>();
        truth.forEach(
                change -> examples.add(new Example("simulated", change, true, "", analysis.measure(reader, change))));
        Trial trial = Trial.of(Method.DEFAULT, "", "", recording, truth);
        for (Candidate candidate : trial.candidates()) {
            if (trial.microsToTruth(candidate) > ScoredCandidate.SAME_CHANGE_MICROS) {
                Finding finding = new Finding(
                        MarkKind.CHANGE_POINT, "", new Span(candidate.micros(), candidate.micros()), List.of());
                examples.add(new Example(
                        "simulated",
                        finding,
                        false,
                        "",
                        Evidence.NONE.with(StepClassifier.FEATURES_NAME, candidate.features())));
            }
        }
        return examples;
    }

    @Override
    public List<Model> buildBundled(Path data, Consumer<Table> figures, Progress progress) {
        return BundledChangeModels.build(data, figures, progress);
    }

    private static ChangeEvaluation trials(
            Method method, List<LabelledRecording> recordings, boolean forTraining, Progress progress) {
        return ChangeEvaluation.of(method, recordings, recording -> BACKGROUNDS, forTraining, progress);
    }
}
