package org.nasion.analysis.artifact.train;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.artifact.detect.ArtifactClassifiers;
import org.nasion.analysis.artifact.detect.Transient;
import org.nasion.analysis.artifact.paper.PublishedParameters;
import org.nasion.base.Progress;
import org.nasion.learning.network.Network;

/** All that the bundled artifact models learn from, by subject, so that they can be trained with some subjects left out. */
final class BundledExamples {
    private static final int ROUNDS = 3;
    private static final int SYNTHETIC_SUBJECTS = 8;
    private static final double SYNTHETIC_SECONDS = 180;
    /** Real blinks are few beside the simulated ones, so each is seen at these gains, and outweighs ten of them. */
    private static final List<Double> BLINK_GAINS = List.of(0.2, 0.2, 0.25, 0.25, 0.3, 0.4, 0.6, 1.0, 1.0, 1.4);

    private static final double BLINK_WEIGHT = 10;

    private final Map<String, List<TrainingExample>> bySubject = new LinkedHashMap<>();
    private final List<LabelledEeg> forPublished = new ArrayList<>();
    /** The paper's network, as it is tried within the default. It learns from simulated EEG alone, so every fold may use it. */
    private final Network quantised;

    BundledExamples(List<SimulatedEeg> healthy, List<LabelledEeg> blinks, Progress progress) {
        List<SimulatedEeg> synthetic = IntStream.range(0, SYNTHETIC_SUBJECTS)
                .mapToObj(seed -> SimulatedEeg.synthetic(SYNTHETIC_SECONDS, seed))
                .toList();
        quantised = PublishedTraining.adaptiveNetwork(synthetic.stream()
                .map(background -> background.usual(synthetic.indexOf(background)))
                .toList());
        List<SimulatedEeg> backgrounds =
                Stream.concat(healthy.stream(), synthetic.stream()).toList();
        for (int index = 0; index < backgrounds.size(); index++) {
            progress.report((double) index / backgrounds.size());
            Random random = new Random(index);
            simulateOn(backgrounds.get(index), random);
            if (index < healthy.size()) {
                forPublished.add(backgrounds.get(index).usual(random.nextLong()));
            }
        }
        for (LabelledEeg eeg : blinks) {
            Random random = new Random(blinks.indexOf(eeg));
            BLINK_GAINS.forEach(gain -> add(eeg.ofOtherBlinker(gain, random), BLINK_WEIGHT));
            forPublished.add(eeg);
        }
    }

    private void simulateOn(SimulatedEeg background, Random random) {
        add(background.untouched(), 1);
        List<LabelledEeg> simulated = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            simulated.add(background.artifacts(random.nextLong()));
            simulated.add(background.brainEvents(random.nextLong()));
        }
        simulated.add(background.criticalPatterns(random.nextLong()));
        simulated.add(background.criticalPatterns(random.nextLong()));
        add(simulated.get(0).atOnly("Fp1"), 2);
        add(simulated.get(1).atOnly("Fp1"), 2);
        add(simulated.get(2).ringing(random), 1);
        add(simulated.get(3).ringing(random), 1);
        simulated.add(background.seizuresWithMuscle(random.nextLong(), random.nextInt(3) == 0));
        for (LabelledEeg eeg : simulated) {
            add(eeg, 1);
            add(eeg.inOtherSetup(random), 1);
        }
    }

    private void add(LabelledEeg eeg, double foreheadWeight) {
        List<TrainingExample> own = bySubject.computeIfAbsent(eeg.subject(), subject -> new ArrayList<>());
        TrainingExample.from(eeg, block -> PaperContribution.candidates(block, quantised))
                .forEach(example -> own.add(
                        example.pattern() == Transient.FOREHEAD_BLINK ? example.weighted(foreheadWeight) : example));
    }

    List<TrainingExample> of(Predicate<String> subjects) {
        return bySubject.entrySet().stream()
                .filter(entry -> subjects.test(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
    }

    ArtifactClassifiers classifiers(Predicate<String> subjects) {
        List<TrainingExample> kept = of(subjects);
        return ArtifactClassifiers.of(pattern -> ArtifactTraining.anew(kept, pattern));
    }

    /** The classifiers with the one that real blinks teach trained anew. */
    ArtifactClassifiers withForeheadBlinks(ArtifactClassifiers others, Predicate<String> subjects) {
        return ArtifactClassifiers.of(pattern -> pattern == Transient.FOREHEAD_BLINK
                ? ArtifactTraining.anew(of(subjects), pattern)
                : others.network(pattern));
    }

    PublishedParameters published(Predicate<String> subjects) {
        return PublishedTraining.fit(forPublished.stream()
                .filter(eeg -> subjects.test(eeg.subject()))
                .toList());
    }
}
