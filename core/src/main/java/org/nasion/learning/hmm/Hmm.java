package org.nasion.learning.hmm;

import java.util.Arrays;

/**
 * A hidden Markov model. A sequence is an array of observations in order of time.
 *
 * @param transitions by the state left and the state entered
 */
@Deprecated
public record Hmm(double[] initial, double[][] transitions, Outputs outputs) {
    public Hmm {
        int states = outputs.states();
        if (initial.length != states
                || transitions.length != states
                || Arrays.stream(transitions).anyMatch(row -> row.length != states)) {
            throw new IllegalArgumentException("The parts of the HMM differ in their number of states");
        }
    }

    /** A start for {@link BaumWelch}. */
    public static Hmm of(Topology topology, Outputs outputs) {
        return new Hmm(topology.initial(outputs.states()), topology.transitions(outputs.states()), outputs);
    }

    /** The natural logarithm of the sequence's probability, by the scaled forward algorithm. */
    public double logLikelihood(double[][] sequence) {
        return new ForwardBackward(this, sequence).logLikelihood();
    }

    /** For each observation, the logarithm of its probability given those before. They add up to the log-likelihood. */
    public double[] stepLogLikelihoods(double[][] sequence) {
        return new ForwardBackward(this, sequence).stepLogLikelihoods();
    }

    /** The likeliest states, by Viterbi's algorithm. */
    public int[] viterbi(double[][] sequence) {
        int states = initial.length;
        int[][] cameFrom = new int[sequence.length][states];
        double[] best = Arrays.stream(initial).map(Math::log).toArray();
        for (int time = 0; time < sequence.length; time++) {
            double[] next = best.clone();
            for (int to = 0; to < states; to++) {
                if (time > 0) {
                    double[] ways = best.clone();
                    for (int from = 0; from < states; from++) {
                        ways[from] += Math.log(transitions[from][to]);
                    }
                    cameFrom[time][to] = largestAt(ways);
                    next[to] = ways[cameFrom[time][to]];
                }
                next[to] += outputs.logDensity(to, sequence[time]);
            }
            best = next;
        }
        int[] path = new int[sequence.length];
        for (int time = sequence.length - 1, state = largestAt(best); time >= 0; time--) {
            path[time] = state;
            state = cameFrom[time][state];
        }
        return path;
    }

    static double[] normalised(double[] counts) {
        double sum = Arrays.stream(counts).sum();
        return Arrays.stream(counts).map(count -> count / sum).toArray();
    }

    private static int largestAt(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = values[i] > values[largest] ? i : largest;
        }
        return largest;
    }
}
