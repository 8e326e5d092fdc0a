package org.nasion.learning.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Baum-Welch training on several sequences at once. */
@Deprecated
public final class BaumWelch {
    private static final double CONVERGED_AN_OBSERVATION = 1e-5;
    /** Keeps the row of a state that was never visited, and no allowed transition falls to zero. */
    private static final double LEAST_PRIOR_COUNT = 1e-9;

    private record Step(Hmm next, double logLikelihoodBefore) {}

    private BaumWelch() {}

    /** Iterates until the likelihood stops rising. */
    public static Hmm train(Hmm start, List<double[][]> sequences, int mostIterations) {
        double tolerance = CONVERGED_AN_OBSERVATION
                * sequences.stream().mapToInt(sequence -> sequence.length).sum();
        Hmm hmm = start;
        double before = Double.NEGATIVE_INFINITY;
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            Step step = step(hmm, sequences, 0);
            hmm = step.next();
            if (step.logLikelihoodBefore() - before < tolerance) {
                break;
            }
            before = step.logLikelihoodBefore();
        }
        return hmm;
    }

    /** One step in which the prior counts for so many observations of each state, so a few sequences move it only a little. */
    public static Hmm adapt(Hmm prior, List<double[][]> sequences, double priorCount) {
        return step(prior, sequences, priorCount).next();
    }

    private static Step step(Hmm hmm, List<double[][]> sequences, double priorCount) {
        double count = Math.max(LEAST_PRIOR_COUNT, priorCount);
        double[] starts = times(hmm.initial(), count);
        double[][] transitions =
                Arrays.stream(hmm.transitions()).map(row -> times(row, count)).toArray(double[][]::new);
        List<double[]> observations = new ArrayList<>();
        List<double[]> occupancy = new ArrayList<>();
        double logLikelihood = 0;
        for (double[][] sequence : sequences) {
            ForwardBackward passes = new ForwardBackward(hmm, sequence);
            double[][] visits = passes.occupancy(transitions);
            for (int state = 0; state < starts.length && visits.length > 0; state++) {
                starts[state] += visits[0][state];
            }
            observations.addAll(Arrays.asList(sequence));
            occupancy.addAll(Arrays.asList(visits));
            logLikelihood += passes.logLikelihood();
        }
        return new Step(
                new Hmm(
                        Hmm.normalised(starts),
                        Arrays.stream(transitions).map(Hmm::normalised).toArray(double[][]::new),
                        hmm.outputs().refitted(observations, occupancy, priorCount)),
                logLikelihood);
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }
}
