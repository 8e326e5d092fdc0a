package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nasion.analysis.seizure.detect.Episodes;
import org.nasion.analysis.seizure.score.FeatureNames;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.analysis.seizure.score.StoredWindows;
import org.nasion.base.Progress;
import org.nasion.learning.newfm.Input;
import org.nasion.learning.newfm.Newfm;
import org.nasion.learning.newfm.Pattern;
import org.nasion.learning.newfm.WeightTuner;
import org.nasion.training.Example;

/** Moves a model's weights towards what reviewers decided. The vertices, inputs and threshold stay. */
final class SeizureRetraining {
    private static final int FEWEST_DECISIONS = 4;
    private static final WeightTuner TUNER = new WeightTuner(8000, 8);
    private static final double DECISION_WEIGHT = 2;
    private static final double REHEARSAL_WEIGHT = 1;

    private SeizureRetraining() {}

    static Optional<String> shortfall(List<Example> examples) {
        long usable = examples.stream()
                .filter(example -> !StoredWindows.in(example.evidence()).isEmpty())
                .count();
        return usable >= FEWEST_DECISIONS
                ? Optional.empty()
                : Optional.of((FEWEST_DECISIONS - usable) + " more seizure marks must be accepted, rejected or added");
    }

    static SeizureModel retrain(SeizureModel prior, List<Example> examples, Progress progress) {
        progress.report(0);
        List<Pattern> patterns = new ArrayList<>();
        examples.forEach(example -> patterns.addAll(patterns(prior.network(), example, DECISION_WEIGHT)));
        if (patterns.isEmpty()) {
            return prior;
        }
        List<Pattern> rehearsed = SimulatedExamples.forRehearsal().stream()
                .flatMap(example -> patterns(prior.network(), example, REHEARSAL_WEIGHT).stream())
                .toList();
        // Holding the old answers alone lets the seizures that only just reach the threshold slip below it.
        SimulatedExamples.forRehearsal().stream()
                .filter(example -> example.confirmed()
                        && !new Episodes()
                                .marked(prior.scores(windowsOf(example)))
                                .isEmpty())
                .forEach(example -> patterns.addAll(patterns(prior.network(), example, REHEARSAL_WEIGHT)));
        progress.report(0.5);
        return new SeizureModel(TUNER.tuneNear(prior.network(), patterns, rehearsed, 1), prior.threshold());
    }

    /** A mark of release 0.1.0 lacks the later features. Each of its seconds borrows them from the simulated second that is most like it. */
    static List<float[]> windowsOf(Example example) {
        List<float[]> windows = StoredWindows.in(example.evidence());
        if (windows.isEmpty() || windows.get(0).length >= FeatureNames.DEFAULT.size()) {
            return windows;
        }
        List<Pattern> known = SimulatedExamples.forRehearsal().stream()
                .flatMap(simulated -> StoredWindows.in(simulated.evidence()).stream())
                .map(window -> new Pattern(window, false, 1))
                .toList();
        List<Input> shared = Input.spanning(known, 0).subList(0, windows.get(0).length);
        return windows.stream()
                .map(window -> {
                    float[] completed = Collections.min(
                                    known,
                                    Comparator.comparingDouble(other -> distance(shared, window, other.features())))
                            .features()
                            .clone();
                    System.arraycopy(window, 0, completed, 0, window.length);
                    return completed;
                })
                .toList();
    }

    private static double distance(List<Input> inputs, float[] first, float[] second) {
        double sum = 0;
        for (Input input : inputs) {
            sum += Math.abs(first[input.feature()] - second[input.feature()]) / (input.high() - input.low());
        }
        return sum;
    }

    /** The part of a mark that looks most like a seizure is what a decision either way is about. */
    private static List<Pattern> patterns(Newfm network, Example example, double weight) {
        List<float[]> windows = TrainingSet.clearerPart(network, windowsOf(example));
        return windows.stream()
                .map(window -> new Pattern(window, example.confirmed(), weight / windows.size()))
                .toList();
    }
}
