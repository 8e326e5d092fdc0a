package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nasion.analysis.seizure.detect.StoredWindows;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.base.Progress;
import org.nasion.learning.newfm.Newfm;
import org.nasion.learning.newfm.Pattern;
import org.nasion.learning.newfm.WeightTuner;
import org.nasion.training.Example;

/** Moves a model's weights towards what reviewers decided. The vertices, inputs and threshold stay. */
final class SeizureRetraining {
    private static final int FEWEST_DECISIONS = 4;
    private static final WeightTuner TUNER = new WeightTuner(8000, 4);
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
        progress.report(0.5);
        return new SeizureModel(TUNER.tuneNear(prior.network(), patterns, rehearsed, 1), prior.threshold());
    }

    /** The part of a mark that looks most like a seizure is what a decision either way is about. */
    private static List<Pattern> patterns(Newfm network, Example example, double weight) {
        List<float[]> windows = TrainingSet.clearerPart(network, StoredWindows.in(example.evidence()));
        return windows.stream()
                .map(window -> new Pattern(window, example.confirmed(), weight / windows.size()))
                .toList();
    }
}
