package org.nasion.learning.hmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A Gaussian with independent dimensions for each state; both arrays are by state and dimension. */
@Deprecated
public record GaussianOutputs(double[][] means, double[][] variances) implements Outputs {
    private static final double LEAST_VARIANCE = 1e-6;
    private static final double LEAST_COUNT = 1e-9;

    /** A start for training: the observations, in order of the sum of their dimensions, are shared equally among the states. */
    public static GaussianOutputs graded(int states, List<double[][]> sequences) {
        List<double[]> sorted = sequences.stream()
                .flatMap(Arrays::stream)
                .sorted(Comparator.comparingDouble(
                        observation -> Arrays.stream(observation).sum()))
                .toList();
        List<double[]> occupancy = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            occupancy.add(new double[states]);
            occupancy.get(i)[i * states / sorted.size()] = 1;
        }
        double[][] zeros = new double[states][sorted.get(0).length];
        return new GaussianOutputs(zeros, zeros).refitted(sorted, occupancy, 0);
    }

    @Override
    public int states() {
        return means.length;
    }

    @Override
    public double logDensity(int state, double[] observation) {
        double sum = 0;
        for (int i = 0; i < observation.length; i++) {
            double deviation = observation[i] - means[state][i];
            sum += Math.log(2 * Math.PI * variances[state][i]) + deviation * deviation / variances[state][i];
        }
        return -sum / 2;
    }

    @Override
    public GaussianOutputs refitted(List<double[]> observations, List<double[]> occupancy, double priorCount) {
        double[][] newMeans = new double[states()][means[0].length];
        double[][] newVariances = new double[states()][means[0].length];
        for (int state = 0; state < states(); state++) {
            for (int dimension = 0; dimension < means[state].length; dimension++) {
                double count = Math.max(LEAST_COUNT, priorCount);
                double sum = 0;
                double squares = count * variances[state][dimension];
                for (int i = 0; i < observations.size(); i++) {
                    double weight = occupancy.get(i)[state];
                    double deviation = observations.get(i)[dimension] - means[state][dimension];
                    count += weight;
                    sum += weight * deviation;
                    squares += weight * deviation * deviation;
                }
                double shift = sum / count;
                newMeans[state][dimension] = means[state][dimension] + shift;
                newVariances[state][dimension] = Math.max(LEAST_VARIANCE, squares / count - shift * shift);
            }
        }
        return new GaussianOutputs(newMeans, newVariances);
    }
}
