package org.nasion.analysis.change.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.nasion.analysis.change.detect.StepClassifier;
import org.nasion.analysis.change.detect.StepFeatures;
import org.nasion.base.Progress;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Trainer;
import org.nasion.learning.stats.Stats;
import org.nasion.training.Example;

/** Learns from reviewers' decisions: what the network weighs, and then its threshold. Both are held near the prior. */
final class ChangeRetraining {
    private static final int LEAST_DECISIONS = 20;
    private static final int LEAST_EACH = 3;

    /** The spread of the prior belief about the threshold, in log-odds. */
    private static final double THRESHOLD_DEVIATION = 0.4;

    /** The pull back to the prior's weights, against the summed loss of the decisions. */
    private static final double PULL = 60;

    /** A lost change costs a reader more than a needless mark. */
    private static final double CONFIRMED_WEIGHT = 2;

    private static final int EPOCHS = 60;

    private ChangeRetraining() {}

    static Optional<String> shortfall(List<Example> examples) {
        List<Sample> samples = samples(examples);
        long confirmed = samples.stream().filter(sample -> sample.label() == 1).count();
        long moreConfirmed = Math.max(0, LEAST_EACH - confirmed);
        long moreRejected = Math.max(0, LEAST_EACH - (samples.size() - confirmed));
        long more = Math.max(LEAST_DECISIONS - samples.size(), moreConfirmed + moreRejected);
        if (more <= 0) {
            return Optional.empty();
        }
        List<String> among = new ArrayList<>();
        if (moreConfirmed > 0) {
            among.add(moreConfirmed + " accepted");
        }
        if (moreRejected > 0) {
            among.add(moreRejected + " rejected");
        }
        return Optional.of("decide " + more + (more == 1 ? " more change point" : " more change points")
                + (among.isEmpty() ? "" : ", with at least " + String.join(" and ", among)));
    }

    static StepClassifier fit(StepClassifier prior, List<Example> examples, Progress progress) {
        List<Sample> samples = samples(examples);
        if (samples.isEmpty()) {
            return prior;
        }
        Network tuned =
                new Trainer(EPOCHS, 0.005, PULL / samples.size(), 1).fineTune(prior.network(), samples, progress);
        return StepClassifier.of(tuned.shifted(0, shift(StepClassifier.of(tuned), samples)));
    }

    /** The most probable shift of the log-odds: where the slope of the log posterior, which only falls, is zero. */
    private static double shift(StepClassifier prior, List<Sample> samples) {
        double[] logOdds = samples.stream()
                .mapToDouble(sample -> prior.logOdds(sample.inputs()))
                .toArray();
        double variance = THRESHOLD_DEVIATION * THRESHOLD_DEVIATION;
        double bound = (CONFIRMED_WEIGHT * samples.size() + 1) * variance;
        UnivariateFunction slope = shift -> IntStream.range(0, logOdds.length)
                        .mapToDouble(i ->
                                samples.get(i).weight() * (samples.get(i).label() - Stats.logistic(logOdds[i] + shift)))
                        .sum()
                - shift / variance;
        return new BisectionSolver(1e-3).solve(100, slope, -bound, bound);
    }

    /** Decisions on the published method's marks, or too near a segment's end, have no features and are left out. */
    private static List<Sample> samples(List<Example> examples) {
        return examples.stream()
                .map(example -> Sample.of(
                        example.evidence().get(StepClassifier.FEATURES_NAME),
                        example.confirmed(),
                        example.confirmed() ? CONFIRMED_WEIGHT : 1))
                .filter(sample -> sample.inputs().length == StepFeatures.FEATURES)
                .toList();
    }
}
