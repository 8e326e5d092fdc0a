package org.nasion.analysis.schizophrenia;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.nasion.learning.hmm.BaumWelch;
import org.nasion.learning.hmm.Hmm;
import org.nasion.learning.hmm.Outputs;
import org.nasion.learning.hmm.Topology;

/** One HMM for each class, compared by forward probability (Lee, Kim, Cho and Kim 2004, figure 7). */
record HmmPair(Hmm controls, Hmm patients) {
    static final int STATES = 2;

    private static final int MOST_ITERATIONS = 30;

    /** The function gives the sequences of the patients for true, and of the controls for false. */
    static HmmPair fit(Function<Boolean, List<double[][]>> sequences, Function<List<double[][]>, Outputs> start) {
        Function<List<double[][]>, Hmm> trained =
                own -> BaumWelch.train(Hmm.of(Topology.ERGODIC, start.apply(own)), own, MOST_ITERATIONS);
        return new HmmPair(trained.apply(sequences.apply(false)), trained.apply(sequences.apply(true)));
    }

    /** For each observation, how much it adds to the log-likelihood ratio of patients to controls. */
    double[] stepRatios(double[][] sequence) {
        double[] ratios = patients.stepLogLikelihoods(sequence);
        Vectors.addScaled(ratios, controls.stepLogLikelihoods(sequence), -1);
        return ratios;
    }

    double ratio(double[][] sequence) {
        return Arrays.stream(stepRatios(sequence)).sum();
    }

    /** The states of the HMM that fits the sequence better. */
    double[] path(double[][] sequence) {
        return Arrays.stream((ratio(sequence) > 0 ? patients : controls).viterbi(sequence))
                .asDoubleStream()
                .toArray();
    }
}
