package org.nasion.analysis.artifact.train;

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
import org.nasion.analysis.artifact.detect.ArtifactClassifiers;
import org.nasion.analysis.artifact.detect.Transient;
import org.nasion.analysis.artifact.paper.PublishedParameters;
import org.nasion.base.Progress;
import org.nasion.learning.network.Network;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** Builds the bundled models. Their figures come from the same recipe with a third of the subjects left out by turns. The blink subjects are so few that the network which judges them leaves out one at a time. */
final class BundledArtifactModels {
    private static final int FOLDS = 3;
    private static final int ROUNDS = 3;
    private static final int SYNTHETIC_SUBJECTS = 8;
    private static final double SYNTHETIC_SECONDS = 180;
    private static final long TEST_SEEDS = 1_000_000;
    /** Real blinks are few beside the simulated ones, so each is seen at these gains, and outweighs ten of them. */
    private static final List<Double> BLINK_GAINS = List.of(0.2, 0.2, 0.25, 0.25, 0.3, 0.4, 0.6, 1.0, 1.0, 1.4);

    private static final double BLINK_WEIGHT = 10;

    private final ArtifactData data;
    private final List<SimulatedEeg> healthy;
    private final List<LabelledEeg> blinks;
    private final Map<String, List<TrainingExample>> examples = new LinkedHashMap<>();
    private final List<LabelledEeg> publishedScenes = new ArrayList<>();

    private final ArtifactEvaluation realBlinks = new ArtifactEvaluation();
    private final ArtifactEvaluation usual = new ArtifactEvaluation();
    private final ArtifactEvaluation unusual = new ArtifactEvaluation();
    private final ArtifactEvaluation untouched = new ArtifactEvaluation();

    BundledArtifactModels(ArtifactData data) {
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
        ArtifactClassifiers classifiers = classifiers(Set.of());
        PublishedParameters published = published(Set.of());
        figures.accept(new UnseenRecordings(data, classifiers, published).cuedActions());
        figures.accept(new UnseenRecordings(data, classifiers, published).otherRecordings());
        return List.of(
                Model.of(AnalysisKind.ARTIFACTS, Method.DEFAULT, Model.BUNDLED, defaultCard(), classifiers),
                Model.of(AnalysisKind.ARTIFACTS, Method.PUBLISHED, Model.BUNDLED, publishedCard(), published));
    }

    private void gather(Progress progress) {
        List<SimulatedEeg> backgrounds = new ArrayList<>(healthy);
        IntStream.range(0, SYNTHETIC_SUBJECTS)
                .forEach(seed -> backgrounds.add(SimulatedEeg.synthetic(SYNTHETIC_SECONDS, seed)));
        for (int index = 0; index < backgrounds.size(); index++) {
            progress.report((double) index / backgrounds.size());
            SimulatedEeg background = backgrounds.get(index);
            Random random = new Random(index);
            learn(background.untouched(), 1);
            for (int round = 0; round < ROUNDS; round++) {
                for (LabelledEeg eeg :
                        List.of(background.artifacts(random.nextLong()), background.brainEvents(random.nextLong()))) {
                    learn(eeg, 1);
                    learn(eeg.inOtherSetup(random), 1);
                }
            }
            if (index < healthy.size()) {
                publishedScenes.add(background.usual(random.nextLong()));
            }
        }
        for (LabelledEeg eeg : blinks) {
            Random random = new Random(blinks.indexOf(eeg));
            BLINK_GAINS.forEach(gain -> learn(eeg.ofOtherBlinker(gain, random), BLINK_WEIGHT));
            publishedScenes.add(eeg);
        }
    }

    private void learn(LabelledEeg eeg, double foreheadWeight) {
        List<TrainingExample> own = examples.computeIfAbsent(eeg.subject(), subject -> new ArrayList<>());
        TrainingExample.from(eeg)
                .forEach(example -> own.add(
                        example.pattern() == Transient.FOREHEAD_BLINK ? example.weighted(foreheadWeight) : example));
    }

    private void test(int fold) {
        List<SimulatedEeg> backgrounds = SubjectFolds.of(healthy, SimulatedEeg::subject, clip -> "", FOLDS)
                .get(fold)
                .test();
        List<LabelledEeg> blinkScenes = SubjectFolds.of(blinks, LabelledEeg::subject, eeg -> "", FOLDS)
                .get(fold)
                .test();
        Set<String> leftOut = Stream.concat(
                        backgrounds.stream().map(SimulatedEeg::subject),
                        blinkScenes.stream().map(LabelledEeg::subject))
                .collect(Collectors.toSet());
        ArtifactClassifiers classifiers = classifiers(leftOut);
        PublishedParameters published = published(leftOut);
        for (LabelledEeg eeg : blinkScenes) {
            Network forehead = ArtifactTraining.anew(examplesWithout(Set.of(eeg.subject())), Transient.FOREHEAD_BLINK);
            realBlinks.add(
                    eeg,
                    published,
                    ArtifactClassifiers.of(
                            pattern -> pattern == Transient.FOREHEAD_BLINK ? forehead : classifiers.network(pattern)));
        }
        for (SimulatedEeg background : backgrounds) {
            long seed = TEST_SEEDS + healthy.indexOf(background);
            usual.add(background.usual(seed), published, classifiers);
            unusual.add(background.unusual(seed), published, classifiers);
            untouched.add(background.untouched(), published, classifiers);
        }
    }

    private ArtifactClassifiers classifiers(Set<String> leftOut) {
        List<TrainingExample> kept = examplesWithout(leftOut);
        return ArtifactClassifiers.of(pattern -> ArtifactTraining.anew(kept, pattern));
    }

    private List<TrainingExample> examplesWithout(Set<String> subjects) {
        return examples.entrySet().stream()
                .filter(entry -> !subjects.contains(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    private PublishedParameters published(Set<String> leftOut) {
        return PublishedTraining.fit(publishedScenes.stream()
                .filter(eeg -> !leftOut.contains(eeg.subject()))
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
