package org.nasion.learning.newfm;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.nasion.learning.stats.Stats;

/**
 * Tunes a network's weights to tell the classes apart, which {@link LimRule} does not try: it only describes each class.
 * Stochastic gradient descent on the logistic loss of {@link Newfm#logOdds}. The vertices stay, and the weights stay
 * between 0 and 1, so the result is a NEWFM like any other.
 *
 * @param stiffness the penalty on the squared way of each weight from its anchor, in units of one pattern's loss
 */
@Deprecated
public record WeightTuner(int steps, double stiffness) {
    private static final double FIRST_RATE = 0.004;
    private static final double NEUTRAL_WEIGHT = 0.5;
    private static final int STEPS_A_PULL = 16;

    private record Target(double[] scaled, double probability, double weight) {}

    /** Tunes with the weights drawn towards one half, so that an input which tells nothing gets like curves for both classes. */
    public Newfm tune(Newfm start, List<Pattern> patterns, long seed) {
        Newfm anchor = start.copy();
        anchor.hyperboxes().forEach(box -> box.sets().forEach(set -> Arrays.fill(set.weights(), NEUTRAL_WEIGHT)));
        return descend(start.copy(), anchor, targets(start, patterns).toList(), new Random(seed));
    }

    /**
     * Tunes with the weights drawn towards those of the prior.
     *
     * @param rehearsed patterns for which the prior's own answer, right or wrong, is the target, so that it changes little there
     */
    public Newfm tuneNear(Newfm prior, List<Pattern> patterns, List<Pattern> rehearsed, long seed) {
        Stream<Target> kept = rehearsed.stream()
                .map(pattern -> new Target(
                        prior.scale(pattern.features()),
                        Stats.logistic(prior.logOdds(pattern.features())),
                        pattern.weight()));
        return descend(
                prior.copy(),
                prior,
                Stream.concat(targets(prior, patterns), kept).toList(),
                new Random(seed));
    }

    private static Stream<Target> targets(Newfm network, List<Pattern> patterns) {
        return patterns.stream()
                .map(pattern ->
                        new Target(network.scale(pattern.features()), pattern.positive() ? 1 : 0, pattern.weight()));
    }

    private Newfm descend(Newfm network, Newfm anchor, List<Target> targets, Random random) {
        double[] cumulative = targets.stream().mapToDouble(Target::weight).toArray();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        for (int step = 0; step < steps && !targets.isEmpty(); step++) {
            double total = cumulative[cumulative.length - 1];
            int found = Arrays.binarySearch(cumulative, random.nextDouble() * total);
            int drawn = found >= 0 ? found : -found - 1;
            double rate = FIRST_RATE * (1 - (double) step / steps);
            learn(network, targets.get(drawn).scaled(), targets.get(drawn).probability(), rate);
            if (step % STEPS_A_PULL == 0) {
                pull(network, anchor, Math.min(1, STEPS_A_PULL * rate * stiffness / total));
            }
        }
        return network;
    }

    private static void learn(Newfm network, double[] scaled, double wanted, double rate) {
        Hyperbox positive = network.best(true, scaled);
        Hyperbox negative = network.best(false, scaled);
        double logOdds = Newfm.LOG_ODDS_AN_INPUT * scaled.length * (positive.output(scaled) - negative.output(scaled));
        double change = rate * Newfm.LOG_ODDS_AN_INPUT * (wanted - Stats.logistic(logOdds));
        raise(positive, scaled, change);
        raise(negative, scaled, -change);
    }

    private static void raise(Hyperbox box, double[] scaled, double change) {
        for (int input = 0; input < scaled.length; input++) {
            Bswfm set = box.sets().get(input);
            double[] weights = set.weights();
            for (int triangle = 0; triangle < weights.length; triangle++) {
                double raised = weights[triangle] + change * set.membership(triangle, scaled[input]);
                weights[triangle] = Math.max(0, Math.min(1, raised));
            }
        }
    }

    private static void pull(Newfm network, Newfm anchor, double share) {
        for (int box = 0; box < network.hyperboxes().size(); box++) {
            for (int input = 0; input < network.inputs().size(); input++) {
                double[] weights =
                        network.hyperboxes().get(box).sets().get(input).weights();
                double[] anchors =
                        anchor.hyperboxes().get(box).sets().get(input).weights();
                for (int triangle = 0; triangle < weights.length; triangle++) {
                    weights[triangle] += share * (anchors[triangle] - weights[triangle]);
                }
            }
        }
    }
}
