package org.nasion.learning.hmm;

import java.util.Arrays;

/** The scaled forward and backward passes over one sequence. Each step is normalised, so no length underflows. */
final class ForwardBackward {
    /** A step's densities are kept within this range of its largest, so that some reachable state always has a share. */
    private static final double LOG_RANGE = 600;

    private final Hmm hmm;
    private final int states;
    /** By time and state, each time divided by its largest. */
    private final double[][] densities;

    private final double[][] forward;
    private final double[] scales;
    private final double[] stepLogLikelihoods;

    ForwardBackward(Hmm hmm, double[][] sequence) {
        this.hmm = hmm;
        states = hmm.initial().length;
        densities = new double[sequence.length][states];
        forward = new double[sequence.length][states];
        scales = new double[sequence.length];
        stepLogLikelihoods = new double[sequence.length];
        for (int time = 0; time < sequence.length; time++) {
            double logLargest = fillDensities(sequence[time], densities[time]);
            advance(time);
            stepLogLikelihoods[time] = logLargest + Math.log(scales[time]);
        }
    }

    double logLikelihood() {
        return Arrays.stream(stepLogLikelihoods).sum();
    }

    double[] stepLogLikelihoods() {
        return stepLogLikelihoods;
    }

    /** By time and state, the probability of having been there. Adds the expected number of each transition to the counts. */
    double[][] occupancy(double[][] transitionCounts) {
        double[][] occupancy = new double[forward.length][states];
        double[] backward = new double[states];
        Arrays.fill(backward, 1);
        for (int time = forward.length - 1; time >= 0; time--) {
            double[] earlier = new double[states];
            for (int to = 0; to < states; to++) {
                occupancy[time][to] = forward[time][to] * backward[to];
                for (int from = 0; from < states && time > 0; from++) {
                    double onward = hmm.transitions()[from][to] * densities[time][to] * backward[to] / scales[time];
                    earlier[from] += onward;
                    transitionCounts[from][to] += forward[time - 1][from] * onward;
                }
            }
            backward = earlier;
        }
        return occupancy;
    }

    private double fillDensities(double[] observation, double[] into) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int state = 0; state < states; state++) {
            into[state] = hmm.outputs().logDensity(state, observation);
            largest = Math.max(largest, into[state]);
        }
        for (int state = 0; state < states; state++) {
            into[state] = into[state] == largest ? 1 : Math.exp(Math.max(-LOG_RANGE, into[state] - largest));
        }
        return largest;
    }

    private void advance(int time) {
        for (int to = 0; to < states; to++) {
            double arriving = time == 0 ? hmm.initial()[to] : 0;
            for (int from = 0; from < states && time > 0; from++) {
                arriving += forward[time - 1][from] * hmm.transitions()[from][to];
            }
            forward[time][to] = arriving * densities[time][to];
            scales[time] += forward[time][to];
        }
        for (int state = 0; state < states; state++) {
            forward[time][state] /= scales[time];
        }
    }
}
