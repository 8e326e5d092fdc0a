package org.nasion.analysis.artifact.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.analysis.artifact.detect.ArtifactClassifiers;
import org.nasion.analysis.artifact.detect.ArtifactProvider;
import org.nasion.analysis.artifact.detect.Fault;
import org.nasion.analysis.artifact.detect.Transient;
import org.nasion.analysis.artifact.paper.PublishedParameters;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** Builds, scores and improves the artifact models. */
public class ArtifactTrainer implements Learner {
    private static final int LEAST_DECISIONS = 10;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.ARTIFACTS;
    }

    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        return new ArtifactProvider().analysis(model, workspaceFolder);
    }

    /** Starts from the bundled model, so the kinds that the manifest does not label are still found. */
    @Override
    public Model train(List<LabelledRecording> recordings, Progress progress) {
        List<TrainingExample> taught = examplesOf(LabelledEeg.of(recordings), progress.part(0, 0.7));
        long artifacts = taught.stream().filter(TrainingExample::artifact).count();
        if (artifacts == 0) {
            throw new ProblemException(
                    "The manifest has nothing to learn from: it needs events tables with artifacts of the subtypes eye, muscle, electrode or movement");
        }
        ModelCard card = new ModelCard(
                "Artifact detector",
                "The bundled model, trained further on " + artifacts + " artifacts and " + (taught.size() - artifacts)
                        + " other candidates in " + recordings.size() + " labelled recordings.",
                "That of the labelled recordings.",
                "None yet: run nasion evaluate artifacts with --folds.",
                bundled(Method.DEFAULT).card().limits());
        return Model.of(
                kind(),
                Method.DEFAULT,
                "trained",
                card,
                ArtifactTraining.from(ArtifactClassifiers.in(bundled(Method.DEFAULT)), taught, progress.part(0.7, 1)));
    }

    private static List<TrainingExample> examplesOf(List<LabelledEeg> scenes, Progress progress) {

        List<TrainingExample> taught = new ArrayList<>();
        for (int index = 0; index < scenes.size(); index++) {
            progress.report((double) index / scenes.size());
            taught.addAll(TrainingExample.from(scenes.get(index)));
        }
        return taught;
    }

    /** Sets the model beside the bundled one of the other method. */
    @Override
    public List<Table> evaluate(Model model, List<LabelledRecording> recordings, Progress progress) {
        boolean published = model.method() == Method.PUBLISHED;
        PublishedParameters parameters = PublishedParameters.in(published ? model : bundled(Method.PUBLISHED));
        ArtifactClassifiers classifiers = ArtifactClassifiers.in(published ? bundled(Method.DEFAULT) : model);
        ArtifactEvaluation comparison = new ArtifactEvaluation();
        List<LabelledEeg> scenes = LabelledEeg.of(recordings);
        for (int index = 0; index < scenes.size(); index++) {
            progress.report((double) index / scenes.size());
            comparison.add(scenes.get(index), parameters, classifiers);
        }
        return comparison.tables("with " + model.id());
    }

    /** Both methods are trained in each fold, since the tables set them side by side. */
    @Override
    public List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress) {
        List<LabelledEeg> scenes = LabelledEeg.of(recordings).stream()
                .filter(scene -> !scene.labelled().isEmpty())
                .toList();
        if (scenes.isEmpty()) {
            throw new ProblemException("Cross-validation of artifacts needs events tables that hold artifacts");
        }
        List<SubjectFolds.Fold<LabelledEeg>> turns = SubjectFolds.of(scenes, LabelledEeg::subject, scene -> "", folds);
        ArtifactEvaluation comparison = new ArtifactEvaluation();
        for (int turn = 0; turn < turns.size(); turn++) {
            Progress part = progress.part((double) turn / turns.size(), (turn + 1.0) / turns.size());
            List<LabelledEeg> training = turns.get(turn).training();
            ArtifactClassifiers classifiers = ArtifactTraining.from(
                    ArtifactClassifiers.in(bundled(Method.DEFAULT)),
                    examplesOf(training, part.part(0, 0.5)),
                    part.part(0.5, 1));
            PublishedParameters published = PublishedTraining.fit(training);
            turns.get(turn).test().forEach(scene -> comparison.add(scene, published, classifiers));
        }
        return comparison.tables(turns.size() + " folds by subject (the default starts from the bundled model)");
    }

    @Override
    public Optional<String> shortfall(List<Example> examples) {
        long missing = LEAST_DECISIONS
                - examples.stream()
                        .filter(example -> !ArtifactTraining.examplesOf(example).isEmpty())
                        .count();
        return missing <= 0
                ? Optional.empty()
                : Optional.of(
                        missing + (missing == 1 ? " more decision on artifacts is" : " more decisions on artifacts are")
                                + " needed; flat, clipped, mains and interference marks come from fixed rules and do not count");
    }

    @Override
    public Model retrain(Model prior, List<Example> examples, Progress progress) {
        List<TrainingExample> taught = examples.stream()
                .flatMap(example -> ArtifactTraining.examplesOf(example).stream())
                .toList();
        return Model.of(
                kind(),
                Method.DEFAULT,
                "retrained",
                prior.card(),
                ArtifactTraining.from(ArtifactClassifiers.in(prior), taught, progress));
    }

    @Override
    public Predicate<Example> proposes(Model model) {
        ArtifactClassifiers classifiers = ArtifactClassifiers.in(model);
        return example -> Arrays.stream(Fault.Cause.values())
                        .anyMatch(cause -> example.evidence().get(cause.word()).length > 0)
                || Arrays.stream(Transient.values())
                        .filter(pattern -> !example.confirmed() || pattern.kind() == ArtifactKind.of(example.finding()))
                        .anyMatch(pattern -> pattern.featuresIn(example.evidence())
                                .filter(features -> classifiers.confidence(pattern, features) >= Detection.SHOWN_FROM)
                                .isPresent());
    }

    @Override
    public List<Example> simulatedExamples() {
        return SimulatedExamples.examples();
    }

    @Override
    public List<Model> buildBundled(Path data, Consumer<Table> figures, Progress progress) {
        return new BundledArtifactModels(new ArtifactData(data)).build(figures, progress);
    }

    private Model bundled(Method method) {
        return ModelFiles.bundled(kind(), method);
    }
}
