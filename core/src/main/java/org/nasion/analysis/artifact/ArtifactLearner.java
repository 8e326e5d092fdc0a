package org.nasion.analysis.artifact;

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
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** Builds, scores and improves the artifact models. */
public final class ArtifactLearner implements Learner {
    private static final int LEAST_DECISIONS = 10;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.ARTIFACTS;
    }

    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        return model.method() == Method.PUBLISHED
                ? new PublishedAnalysis(model.id(), PublishedParameters.in(model), Variant.ADAPTIVE_STEP_WITH_EYE_RULE)
                : new ArtifactAnalysis(model.id(), Judges.in(model));
    }

    /** Starts from the bundled model, so the kinds that the manifest does not label are still found. */
    @Override
    public Model train(List<LabelledRecording> recordings, Progress progress) {
        List<Lesson> lessons = lessonsOf(Scene.of(recordings), progress.part(0, 0.7));
        long artifacts = lessons.stream().filter(Lesson::artifact).count();
        if (artifacts == 0) {
            throw new ProblemException(
                    "The manifest has nothing to learn from: it needs events tables with artifacts of the subtypes eye, muscle, electrode or movement");
        }
        ModelCard card = new ModelCard(
                "Artifact detector",
                "The bundled model, trained further on " + artifacts + " artifacts and " + (lessons.size() - artifacts)
                        + " other candidates in " + recordings.size() + " labelled recordings.",
                "That of the labelled recordings.",
                "None yet: run nasion evaluate artifacts with --folds.",
                bundled(Method.DEFAULT).card().limits());
        return Model.of(
                kind(),
                Method.DEFAULT,
                "trained",
                card,
                DefaultTraining.from(Judges.in(bundled(Method.DEFAULT)), lessons, progress.part(0.7, 1)));
    }

    private static List<Lesson> lessonsOf(List<Scene> scenes, Progress progress) {
        List<Lesson> lessons = new ArrayList<>();
        for (int index = 0; index < scenes.size(); index++) {
            progress.report((double) index / scenes.size());
            lessons.addAll(Lesson.from(scenes.get(index)));
        }
        return lessons;
    }

    /** Sets the model beside the bundled one of the other method. */
    @Override
    public List<Table> evaluate(Model model, List<LabelledRecording> recordings, Progress progress) {
        boolean published = model.method() == Method.PUBLISHED;
        PublishedParameters parameters = PublishedParameters.in(published ? model : bundled(Method.PUBLISHED));
        Judges judges = Judges.in(published ? bundled(Method.DEFAULT) : model);
        Comparison comparison = new Comparison();
        List<Scene> scenes = Scene.of(recordings);
        for (int index = 0; index < scenes.size(); index++) {
            progress.report((double) index / scenes.size());
            comparison.add(scenes.get(index), parameters, judges);
        }
        return comparison.tables("with " + model.id());
    }

    /** Both methods are trained in each fold, since the tables set them side by side. */
    @Override
    public List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress) {
        List<Scene> scenes = Scene.of(recordings).stream()
                .filter(scene -> !scene.labelled().isEmpty())
                .toList();
        if (scenes.isEmpty()) {
            throw new ProblemException("Cross-validation of artifacts needs events tables that hold artifacts");
        }
        List<SubjectFolds.Fold<Scene>> turns = SubjectFolds.of(scenes, Scene::subject, scene -> "", folds);
        Comparison comparison = new Comparison();
        for (int turn = 0; turn < turns.size(); turn++) {
            Progress part = progress.part((double) turn / turns.size(), (turn + 1.0) / turns.size());
            List<Scene> training = turns.get(turn).training();
            Judges judges = DefaultTraining.from(
                    Judges.in(bundled(Method.DEFAULT)), lessonsOf(training, part.part(0, 0.5)), part.part(0.5, 1));
            PublishedParameters published = PublishedTraining.fit(training);
            turns.get(turn).test().forEach(scene -> comparison.add(scene, published, judges));
        }
        return comparison.tables(turns.size() + " folds by subject (the default starts from the bundled model)");
    }

    @Override
    public Optional<String> shortfall(List<Example> examples) {
        long missing = LEAST_DECISIONS
                - examples.stream()
                        .filter(example -> !DefaultTraining.lessonsOf(example).isEmpty())
                        .count();
        return missing <= 0
                ? Optional.empty()
                : Optional.of(
                        missing + (missing == 1 ? " more decision on artifacts is" : " more decisions on artifacts are")
                                + " needed; flat, clipped and mains marks come from fixed rules and do not count");
    }

    @Override
    public Model retrain(Model prior, List<Example> examples, Progress progress) {
        List<Lesson> lessons = examples.stream()
                .flatMap(example -> DefaultTraining.lessonsOf(example).stream())
                .toList();
        return Model.of(
                kind(),
                Method.DEFAULT,
                "retrained",
                prior.card(),
                DefaultTraining.from(Judges.in(prior), lessons, progress));
    }

    @Override
    public Predicate<Example> proposes(Model model) {
        Judges judges = Judges.in(model);
        return example -> Arrays.stream(Fault.Cause.values())
                        .anyMatch(cause -> example.evidence().get(cause.word()).length > 0)
                || Arrays.stream(Pattern.values())
                        .filter(pattern -> !example.confirmed() || pattern.kind() == ArtifactKind.of(example.finding()))
                        .anyMatch(pattern -> pattern.featuresIn(example.evidence())
                                .filter(features -> judges.confidence(pattern, features) >= Detection.SHOWN_FROM)
                                .isPresent());
    }

    @Override
    public List<Example> simulatedExamples() {
        return SimulatedLessons.examples();
    }

    @Override
    public List<Model> buildBundled(Path data, Consumer<Table> figures, Progress progress) {
        return new BundledArtifacts(new ArtifactData(data)).build(figures, progress);
    }

    private Model bundled(Method method) {
        return ModelFiles.bundled(kind(), method);
    }
}
