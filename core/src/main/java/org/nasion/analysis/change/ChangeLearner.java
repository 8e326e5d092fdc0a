package org.nasion.analysis.change;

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
public final class ChangeLearner implements Learner {
    private static final String BACKGROUNDS = "simulated changes";
    private static final double SIMULATED_SECONDS = 600;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.CHANGES;
    }

    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        return new ChangeAnalysis(model);
    }

    @Override
    public Model train(List<LabelledRecording> recordings, Progress progress) {
        Trials trials = trials(Method.DEFAULT, recordings, true, progress.part(0, 0.8));
        long labelled = recordings.stream().filter(LabelledRecording::hasEvents).count();
        ModelCard card = new ModelCard(
                "Change points",
                labelled + " recordings with events tables, and " + (recordings.size() - labelled)
                        + " with simulated changes added.",
                "That of the manifest.",
                "None yet: run nasion evaluate changes with --folds.",
                BundledChanges.LIMITS);
        return Model.of(kind(), Method.DEFAULT, "trained", card, trials.fit(progress.part(0.8, 1)));
    }

    @Override
    public List<Table> evaluate(Model model, List<LabelledRecording> recordings, Progress progress) {
        Trials.Result result =
                trials(model.method(), recordings, false, progress).score(Detector.of(model));
        return List.of(Trials.table("Change points: " + model.id(), List.of(result)));
    }

    @Override
    public List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress) {
        Trials.Result result =
                trials(method, recordings, true, progress.part(0, 0.7)).crossValidate(folds, progress.part(0.7, 1));
        return List.of(Trials.table("Change points, on subjects not trained on", List.of(result)));
    }

    @Override
    public Optional<String> shortfall(List<Example> examples) {
        return Corrections.shortfall(examples);
    }

    @Override
    public Model retrain(Model prior, List<Example> examples, Progress progress) {
        if (!(Detector.of(prior) instanceof DefaultDetector detector)) {
            throw new ProblemException("The published method cannot be retrained");
        }
        return Model.of(
                kind(), Method.DEFAULT, prior.origin(), prior.card(), Corrections.fit(detector, examples, progress));
    }

    @Override
    public Predicate<Example> proposes(Model model) {
        Detector detector = Detector.of(model);
        return example -> {
            float[] features = example.evidence().get(detector.featuresName());
            return features.length > 0 && detector.logOdds(features) >= 0;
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
        Analysis analysis = new ChangeAnalysis(ModelFiles.bundled(kind(), Method.DEFAULT));
        ScalpReader reader = new ScalpReader(recording, Set.of());
        List<Example> examples = new ArrayList<>();
        truth.forEach(
                change -> examples.add(new Example("simulated", change, true, "", analysis.measure(reader, change))));
        Trial trial = Trial.of(Method.DEFAULT, "", "", recording, truth);
        for (Candidate candidate : trial.candidates()) {
            if (trial.microsToTruth(candidate) > Scored.SAME_CHANGE_MICROS) {
                Finding finding = new Finding(
                        MarkKind.CHANGE_POINT, "", new Span(candidate.micros(), candidate.micros()), List.of());
                examples.add(new Example(
                        "simulated",
                        finding,
                        false,
                        "",
                        Evidence.NONE.with(DefaultDetector.FEATURES_NAME, candidate.features())));
            }
        }
        return examples;
    }

    @Override
    public List<Model> buildBundled(Path data, Consumer<Table> figures, Progress progress) {
        return BundledChanges.build(data, figures, progress);
    }

    private static Trials trials(
            Method method, List<LabelledRecording> recordings, boolean forTraining, Progress progress) {
        return Trials.of(method, recordings, recording -> BACKGROUNDS, forTraining, progress);
    }
}
