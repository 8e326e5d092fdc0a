package org.nasion.analysis.seizure.train;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.seizure.detect.DefaultSeizureAnalysis;
import org.nasion.analysis.seizure.detect.SeizureProvider;
import org.nasion.analysis.seizure.detect.StoredWindows;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.base.Progress;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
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
        SeizureEvaluation own = SeizureEvaluation.of(
                Method.DEFAULT,
                fitted,
                clips.stream().filter(Clip::isAsLabelled).toList());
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
        SeizureModel parameters = SeizureModel.of(model);
        SeizureEvaluation tally = SeizureEvaluation.NONE;
        for (int i = 0; i < recordings.size(); i++) {
            Progress part = progress.part((double) i / recordings.size(), (i + 1.0) / recordings.size());
            List<Clip> clips = Corpus.plain(model.method(), List.of(recordings.get(i)), Clip.AS_LABELLED, part);
            tally = tally.plus(SeizureEvaluation.of(model.method(), parameters, clips));
        }
        return List.of(SeizureEvaluation.table(
                "Seizures",
                List.of("Model"),
                List.of(tally.row(model.id())),
                RULE,
                "Subjects that the model was trained on flatter it."));
    }

    @Override
    public List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress) {
        List<Clip> clips = Corpus.forTraining(method, recordings, progress.part(0, 0.4));
        Map<String, SeizureEvaluation> groups =
                SeizureEvaluation.crossValidated(method, Clip.folds(clips, folds), clip -> true, progress.part(0.4, 1));
        SeizureEvaluation tally = groups.getOrDefault(Clip.AS_LABELLED, SeizureEvaluation.NONE);
        return List.of(SeizureEvaluation.table(
                "Seizures, cross-validated by subject", List.of("Method"), List.of(tally.row(method.word())), RULE));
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
                && !DefaultSeizureAnalysis.JOINING
                        .marked(parameters.scores(StoredWindows.in(example.evidence())))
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
