package org.nasion.analysis.seizure.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.seizure.detect.Episodes;
import org.nasion.analysis.seizure.detect.SeizureProvider;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.base.Progress;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** Builds, scores and retrains the seizure detector. */
public class SeizureTrainer implements Learner {
    static final String RULE = "A seizure is found when a mark overlaps it. A mark that overlaps none is false.";

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SEIZURES;
    }

    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        return new SeizureProvider().analysis(model, workspaceFolder);
    }

    @Override
    public Model train(List<LabelledRecording> recordings, Progress progress) {
        List<Clip> clips = Corpus.forTraining(Method.DEFAULT, recordings, progress.part(0, 0.7));
        SeizureModel fitted = SeizureTraining.fit(Method.DEFAULT, clips, progress.part(0.7, 1));
        SeizureEvaluation own = SeizureEvaluation.of(clips.stream()
                .filter(Clip::isAsLabelled)
                .map(clip -> Outcome.of(Method.DEFAULT, fitted, clip))
                .toList());
        ModelCard card = new ModelCard(
                "Seizure detector (NEWFM)",
                String.format(
                        Locale.ROOT,
                        "%d recordings of a manifest, with %d seizures and %.0f calm minutes; and simulated seizures and artifacts on that calm EEG.",
                        recordings.size(),
                        own.events().events(),
                        own.events().minutes()),
                recordings.stream().map(LabelledRecording::subject).distinct().count() + " subjects.",
                "Not validated. Cross-validate by subject with: nasion evaluate seizures --manifest FILE --folds 10",
                "It knows only the kinds of seizure, patient and equipment in the manifest. It proposes marks; it is no alarm.");
        return Model.of(kind(), Method.DEFAULT, "trained on " + recordings.size() + " recordings", card, fitted);
    }

    @Override
    public List<Table> evaluate(Model model, List<LabelledRecording> recordings, Progress progress) {
        List<Outcome> outcomes = Outcome.of(model, recordings, progress);
        return List.of(
                SeizureEvaluation.table(
                        "Seizures",
                        List.of("Model"),
                        List.of(SeizureEvaluation.of(outcomes).row(model.id())),
                        RULE,
                        "Subjects that the model was trained on flatter it."),
                SzCore.table(outcomes));
    }

    @Override
    public List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress) {
        List<Clip> clips = Corpus.forTraining(method, recordings, progress.part(0, 0.4));
        List<SubjectFolds.Fold<Clip>> turns = Clip.folds(clips, folds);
        List<Outcome> outcomes = new ArrayList<>();
        for (int i = 0; i < turns.size(); i++) {
            Progress part = progress.part(0.4, 1).part((double) i / turns.size(), (i + 1.0) / turns.size());
            SeizureModel model = SeizureTraining.fit(method, turns.get(i).training(), part);
            turns.get(i).test().stream()
                    .filter(Clip::isAsLabelled)
                    .forEach(clip -> outcomes.add(Outcome.of(method, model, clip)));
            part.report(1);
        }
        return List.of(
                SeizureEvaluation.table(
                        "Seizures, cross-validated by subject",
                        List.of("Method"),
                        List.of(SeizureEvaluation.of(outcomes).row(method.word())),
                        RULE),
                SzCore.table(outcomes));
    }

    @Override
    public Optional<String> shortfall(List<Example> examples) {
        return SeizureRetraining.shortfall(examples);
    }

    @Override
    public Model retrain(Model prior, List<Example> examples, Progress progress) {
        SeizureModel retrained = SeizureRetraining.retrain(SeizureModel.of(prior), examples, progress);
        return Model.of(kind(), Method.DEFAULT, prior.origin(), prior.card(), retrained);
    }

    /** Examples hold the default method's features, so the published method, which is never retrained, proposes none. */
    @Override
    public Predicate<Example> proposes(Model model) {
        SeizureModel parameters = SeizureModel.of(model);
        return example -> model.method() == Method.DEFAULT
                && !new Episodes()
                        .marked(parameters.scores(SeizureRetraining.windowsOf(example)))
                        .isEmpty();
    }

    @Override
    public List<Example> simulatedExamples() {
        return SimulatedExamples.forChecking();
    }

    @Override
    public List<Model> buildBundled(Path data, Consumer<Table> figures, Progress progress) {
        figures.accept(new BonnExperiment(data.resolve("bonn")).table());
        return new BundledSeizureModels(data).build(figures, progress);
    }
}
