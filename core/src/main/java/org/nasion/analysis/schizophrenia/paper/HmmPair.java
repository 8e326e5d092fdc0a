package org.nasion.analysis.schizophrenia.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.learning.hmm.BaumWelch;
import org.nasion.learning.hmm.DiscreteOutputs;
import org.nasion.learning.hmm.GaussianOutputs;
import org.nasion.learning.hmm.Hmm;
import org.nasion.learning.hmm.Outputs;
import org.nasion.learning.hmm.Topology;

/** One HMM for each class, compared by forward probability (Lee, Kim, Cho and Kim 2004, figure 7). */
public record HmmPair(Hmm controls, Hmm patients) {
    static final int STATES = 2;

    private static final int MOST_ITERATIONS = 30;

    /** Discrete HMMs, each trained on its own class. */
    static HmmPair separate(List<double[][]> controls, List<double[][]> patients, int symbols) {
        Outputs start = DiscreteOutputs.graded(STATES, symbols);
        return new HmmPair(trained(start, controls), trained(start, patients));
    }

    /**
     * Gaussian HMMs over one number that differ only in their level: one is trained on both classes, each less its mean.
     * Trained apart on so few people, their neighbouring states blur the boundary between the classes.
     */
    public static HmmPair tied(List<double[][]> controls, List<double[][]> patients) {
        List<double[][]> centred = Stream.of(controls, patients)
                .flatMap(side -> {
                    double mean = mean(side);
                    return side.stream().map(sequence -> shifted(sequence, -mean));
                })
                .toList();
        Hmm shared = trained(GaussianOutputs.graded(STATES, centred), centred);
        return new HmmPair(shifted(shared, mean(controls)), shifted(shared, mean(patients)));
    }

    private static Hmm trained(Outputs start, List<double[][]> sequences) {
        return BaumWelch.train(Hmm.of(Topology.ERGODIC, start), sequences, MOST_ITERATIONS);
    }

    private static double mean(List<double[][]> sequences) {
        return sequences.stream()
                .flatMap(Arrays::stream)
                .mapToDouble(value -> value[0])
                .average()
                .orElse(0);
    }

    private static double[][] shifted(double[][] values, double shift) {
        return Arrays.stream(values)
                .map(value -> new double[] {value[0] + shift})
                .toArray(double[][]::new);
    }

    private static Hmm shifted(Hmm hmm, double shift) {
        GaussianOutputs outputs = (GaussianOutputs) hmm.outputs();
        return new Hmm(
                hmm.initial(),
                hmm.transitions(),
                new GaussianOutputs(shifted(outputs.means(), shift), outputs.variances()));
    }

    /** For each observation, how much it adds to the log-likelihood ratio of patients to controls. */
    public double[] stepRatios(double[][] sequence) {
        double[] ratios = patients.stepLogLikelihoods(sequence);
        Vectors.addScaled(ratios, controls.stepLogLikelihoods(sequence), -1);
        return ratios;
    }

    public double ratio(double[][] sequence) {
        return Arrays.stream(stepRatios(sequence)).sum();
    }

    /** The states of the HMM that fits the sequence better. */
    public double[] path(double[][] sequence) {
        return Arrays.stream((ratio(sequence) > 0 ? patients : controls).viterbi(sequence))
                .asDoubleStream()
                .toArray();
    }
}
