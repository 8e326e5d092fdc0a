package org.nasion.analysis.sleep.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.nasion.analysis.sleep.detect.DefaultSleepAnalysis;
import org.nasion.analysis.sleep.detect.SleepModel;
import org.nasion.analysis.sleep.detect.SleepProvider;
import org.nasion.base.Progress;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Trainer;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.sleep.Stage;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** Builds, scores and retrains the sleep model. */
public final class SleepTrainer implements Learner {
    private static final int LEAST_EPOCHS = 10;

    /** The pull back to the prior is strong, because one reader's stretches come from few people. */
    private static final Trainer TUNER = new Trainer(200, 0.02, 0.1, 1);

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SLEEP;
    }

    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        return new SleepProvider().analysis(model, workspaceFolder);
    }

    static Model modelOf(SleepModel parameters, String data) {
        ModelCard card = new ModelCard(
                BundledSleepModels.TITLE,
                data,
                "That of the manifest.",
                "None yet: run nasion evaluate sleep with --folds.",
                BundledSleepModels.LIMITS);
        return Model.of(AnalysisKind.SLEEP, Method.DEFAULT, "trained", card, parameters);
    }

    @Override
    public Model train(List<LabelledRecording> recordings, Progress progress) {
        List<Sample> samples = new ArrayList<>();
        int used = 0;
        for (int i = 0; i < recordings.size(); i++) {
            progress.report(0.8 * i / recordings.size());
            used += samples.addAll(SleepTraining.samplesOf(recordings.get(i))) ? 1 : 0;
        }
        return modelOf(
                SleepTraining.fit(samples, progress.part(0.8, 1)),
                "The scored epochs of " + used + " of the manifest's " + recordings.size()
                        + " recordings; the others have no sleep stages.");
    }

    @Override
    public List<Table> evaluate(Model model, List<LabelledRecording> recordings, Progress progress) {
        SleepEvaluation result = new SleepEvaluation();
        for (int i = 0; i < recordings.size(); i++) {
            progress.report((double) i / recordings.size());
            result.add(model, recordings.get(i));
        }
        return List.of(SleepEvaluation.table("Sleep: " + model.id(), Map.of("All", result)));
    }

    @Override
    public List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress) {
        SleepEvaluation result = new SleepEvaluation();
        List<SubjectFolds.Fold<LabelledRecording>> turns = SubjectFolds.of(recordings, folds);
        for (int i = 0; i < turns.size(); i++) {
            Model model =
                    train(turns.get(i).training(), progress.part((double) i / turns.size(), (i + 1.0) / turns.size()));
            turns.get(i).test().forEach(recording -> result.add(model, recording));
        }
        return List.of(SleepEvaluation.table("Sleep, on subjects not trained on", Map.of("All", result)));
    }

    /** A rejected stretch of sleep was wake, and a rejected stretch of wake was sleep. */
    private static List<Sample> samplesOf(List<Example> examples) {
        return examples.stream()
                .flatMap(example -> Stage.of(example.finding()).stream()
                        .flatMap(stage -> DefaultSleepAnalysis.epochsIn(example.evidence()).stream()
                                .map(epoch -> Sample.of(epoch, stage.isAsleep() == example.confirmed(), 1))))
                .toList();
    }

    @Override
    public Optional<String> shortfall(List<Example> examples) {
        List<Sample> samples = samplesOf(examples);
        int asleep = samples.stream().mapToInt(Sample::label).sum();
        int awake = samples.size() - asleep;
        return Math.min(asleep, awake) >= LEAST_EPOCHS
                ? Optional.empty()
                : Optional.of("Retraining needs " + LEAST_EPOCHS
                        + " epochs scored or accepted as wake, and as many as sleep. There are " + awake + " and "
                        + asleep + ".");
    }

    @Override
    public Model retrain(Model prior, List<Example> examples, Progress progress) {
        SleepModel old = SleepModel.of(prior);
        SleepModel tuned = new SleepModel(
                TUNER.fineTune(old.network(), SleepTraining.balanced(samplesOf(examples)), progress),
                old.stayLogOdds());
        return Model.of(kind(), Method.DEFAULT, prior.origin(), prior.card(), tuned);
    }

    @Override
    public Predicate<Example> proposes(Model model) {
        SleepModel parameters = SleepModel.of(model);
        return example -> {
            boolean asleep = Stats.median(parameters.logOdds(DefaultSleepAnalysis.epochsIn(example.evidence()))) > 0;
            return Stage.of(example.finding())
                    .filter(stage -> stage.isAsleep() == asleep)
                    .isPresent();
        };
    }

    /** The simulator's resting EEG, as true wake and as false sleep. */
    @Override
    public List<Example> simulatedExamples() {
        Analysis analysis = analysis(ModelFiles.bundled(kind(), Method.DEFAULT), null);
        List<Example> examples = new ArrayList<>();
        for (int seed = 1; seed <= 6; seed++) {
            Finding awake = Stage.WAKE.over(Span.ofSeconds(0, 60));
            Evidence evidence =
                    analysis.measure(new ScalpReader(Excerpt.synthetic(60, seed).recording(), Set.of()), awake);
            examples.add(new Example("simulated", awake, true, "", evidence));
            examples.add(new Example("simulated", Stage.SLEEP.over(awake.span()), false, "", evidence));
        }
        return examples;
    }

    @Override
    public List<Model> buildBundled(Path data, Consumer<Table> figures, Progress progress) {
        return List.of(BundledSleepModels.build(data, figures, progress));
    }
}
