package org.nasion.learning.hmm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** By state and symbol, the probability of emitting it. */
@Deprecated
public record DiscreteOutputs(double[][] probabilities) implements Outputs {
    /** Added to every count, so that a symbol unseen in training does not make a sequence impossible. */
    private static final double PSEUDOCOUNT = 1e-3;

    /** A start for training, in which the first state favours the low symbols and the last state the high ones. */
    public static DiscreteOutputs graded(int states, int symbols) {
        return new DiscreteOutputs(IntStream.range(0, states)
                .mapToObj(state -> Hmm.normalised(IntStream.range(0, symbols)
                        .mapToDouble(symbol -> 1.1 - Math.abs((symbol + 0.5) / symbols - (state + 0.5) / states))
                        .toArray()))
                .toArray(double[][]::new));
    }

    @Override
    public int states() {
        return probabilities.length;
    }

    @Override
    public double logDensity(int state, double[] observation) {
        return Math.log(probabilities[state][(int) observation[0]]);
    }

    @Override
    public Outputs refitted(List<double[]> observations, List<double[]> occupancy, double priorCount) {
        double[][] refitted = new double[states()][];
        for (int state = 0; state < refitted.length; state++) {
            double[] counts = Arrays.stream(probabilities[state])
                    .map(p -> PSEUDOCOUNT + priorCount * p)
                    .toArray();
            for (int i = 0; i < observations.size(); i++) {
                counts[(int) observations.get(i)[0]] += occupancy.get(i)[state];
            }
            refitted[state] = Hmm.normalised(counts);
        }
        return new DiscreteOutputs(refitted);
    }
}
