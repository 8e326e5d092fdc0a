package org.nasion.analysis.artifact;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.base.Progress;
import org.nasion.learning.network.Network;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** Builds the bundled models. Their figures come from the same recipe with a third of the subjects left out by turns. The blink subjects are so few that the network which judges them leaves out one at a time. */
final class BundledArtifacts {
    private static final int FOLDS = 3;
    private static final int ROUNDS = 3;
    private static final int SYNTHETIC_SUBJECTS = 8;
    private static final double SYNTHETIC_SECONDS = 180;
    private static final long TEST_SEEDS = 1_000_000;
    /** Real blinks are few beside the simulated ones, so each is seen at these gains, and outweighs ten of them. */
    private static final List<Double> BLINK_GAINS = List.of(0.2, 0.2, 0.25, 0.25, 0.3, 0.4, 0.6, 1.0, 1.0, 1.4);

    private static final double BLINK_WEIGHT = 10;

    private final ArtifactData data;
    private final List<Clip> healthy;
    private final List<Scene> blinks;
    private final Map<String, List<Lesson>> lessons = new LinkedHashMap<>();
    private final List<Scene> publishedScenes = new ArrayList<>();

    private final Comparison realBlinks = new Comparison();
    private final Comparison usual = new Comparison();
    private final Comparison unusual = new Comparison();
    private final Comparison untouched = new Comparison();

    BundledArtifacts(ArtifactData data) {
        this.data = data;
        healthy = data.healthy();
        blinks = data.blinks();
    }

    List<Model> build(Consumer<Table> figures, Progress progress) {
        gather(progress.part(0, 0.5));
        for (int fold = 0; fold < FOLDS; fold++) {
            progress.report(0.5 + 0.4 * fold / FOLDS);
            test(fold);
        }
        realBlinks.tables("real blinks, subjects left out").forEach(figures);
        usual.tables("simulated blinks, pops and muscle on healthy adults left out")
                .forEach(figures);
        unusual.tables("simulated faults, movements and seizures on healthy adults left out").stream()
                .skip(1)
                .forEach(figures);
        untouched.tables("healthy adults left out, nothing added").forEach(figures);
        progress.report(0.9);
        Judges judges = judges(Set.of());
        PublishedParameters published = published(Set.of());
        figures.accept(new RealChecks(data, judges, published).cuedActions());
        figures.accept(new RealChecks(data, judges, published).otherRecordings());
        return List.of(
                Model.of(AnalysisKind.ARTIFACTS, Method.DEFAULT, Model.BUNDLED, defaultCard(), judges),
                Model.of(AnalysisKind.ARTIFACTS, Method.PUBLISHED, Model.BUNDLED, publishedCard(), published));
    }

    private void gather(Progress progress) {
        List<Clip> backgrounds = new ArrayList<>(healthy);
        IntStream.range(0, SYNTHETIC_SUBJECTS)
                .forEach(seed -> backgrounds.add(Clip.synthetic(SYNTHETIC_SECONDS, seed)));
        for (int index = 0; index < backgrounds.size(); index++) {
            progress.report((double) index / backgrounds.size());
            Clip background = backgrounds.get(index);
            Random random = new Random(index);
            learn(background.scene(List.of(), Scene.ALL_KINDS), 1);
            for (int round = 0; round < ROUNDS; round++) {
                for (Scene scene : List.of(
                        Scenes.artifacts(background, random.nextLong()),
                        Scenes.brainEvents(background, random.nextLong()))) {
                    learn(scene, 1);
                    learn(Setups.varied(scene, random), 1);
                }
            }
            if (index < healthy.size()) {
                publishedScenes.add(Scenes.usual(background, random.nextLong()));
            }
        }
        for (Scene scene : blinks) {
            Random random = new Random(blinks.indexOf(scene));
            BLINK_GAINS.forEach(gain -> learn(Setups.otherBlinker(scene, gain, random), BLINK_WEIGHT));
            publishedScenes.add(scene);
        }
    }

    private void learn(Scene scene, double foreheadWeight) {
        List<Lesson> own = lessons.computeIfAbsent(scene.subject(), subject -> new ArrayList<>());
        Lesson.from(scene)
                .forEach(lesson ->
                        own.add(lesson.pattern() == Pattern.FOREHEAD_BLINK ? lesson.weighted(foreheadWeight) : lesson));
    }

    private void test(int fold) {
        List<Clip> backgrounds = SubjectFolds.of(healthy, Clip::subject, clip -> "", FOLDS)
                .get(fold)
                .test();
        List<Scene> blinkScenes = SubjectFolds.of(blinks, Scene::subject, scene -> "", FOLDS)
                .get(fold)
                .test();
        Set<String> leftOut = Stream.concat(
                        backgrounds.stream().map(Clip::subject),
                        blinkScenes.stream().map(Scene::subject))
                .collect(Collectors.toSet());
        Judges judges = judges(leftOut);
        PublishedParameters published = published(leftOut);
        for (Scene scene : blinkScenes) {
            Network forehead = DefaultTraining.anew(lessonsWithout(Set.of(scene.subject())), Pattern.FOREHEAD_BLINK);
            realBlinks.add(
                    scene,
                    published,
                    Judges.of(pattern -> pattern == Pattern.FOREHEAD_BLINK ? forehead : judges.network(pattern)));
        }
        for (Clip background : backgrounds) {
            long seed = TEST_SEEDS + healthy.indexOf(background);
            usual.add(Scenes.usual(background, seed), published, judges);
            unusual.add(Scenes.unusual(background, seed), published, judges);
            untouched.add(background.scene(List.of(), Scene.ALL_KINDS), published, judges);
        }
    }

    private Judges judges(Set<String> leftOut) {
        List<Lesson> kept = lessonsWithout(leftOut);
        return Judges.of(pattern -> DefaultTraining.anew(kept, pattern));
    }

    private List<Lesson> lessonsWithout(Set<String> subjects) {
        return lessons.entrySet().stream()
                .filter(entry -> !subjects.contains(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    private PublishedParameters published(Set<String> leftOut) {
        return PublishedTraining.fit(publishedScenes.stream()
                .filter(scene -> !leftOut.contains(scene.subject()))
                .toList());
    }

    private ModelCard defaultCard() {
        return new ModelCard(
                "Artifact detector",
                "Simulated artifacts, discharges, seizures and slow waves on simulated EEG and on "
                        + ArtifactData.CREDIT,
                ArtifactData.POPULATION,
                "On subjects left out. Real blinks: " + realBlinks.summary()
                        + ". Simulated artifacts on real backgrounds: " + usual.summary() + "; "
                        + usual.cleanTimeLost(Method.DEFAULT) + " of clean time rejected.",
                "Blinks are the only real labelled artifacts that it learned from. It has not been measured on children or in intensive care."
                        + " Steady, mild muscle activity and ECG are not marked.");
    }

    private ModelCard publishedCard() {
        return new ModelCard(
                "Artifact rejection after Jeon, Cho and Ahn",
                "Simulated blinks, pops, muscle and discharges on " + ArtifactData.CREDIT,
                ArtifactData.POPULATION,
                "Simulated artifacts on the backgrounds of subjects left out: risk R01 " + usual.publishedRisk()
                        + ", with " + usual.cleanTimeLost(Method.PUBLISHED) + " of clean time rejected.",
                "For comparison only. It rejects whole seconds of all channels, discharges and seizures among them, and has no eye rule without O1 or O2.");
    }
}
