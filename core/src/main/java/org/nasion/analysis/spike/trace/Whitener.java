package org.nasion.analysis.spike.trace;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.nasion.learning.stats.Stats;

/**
 * Rescales a scalp field by the background's covariance, so that a field which the background often makes, such as alpha's,
 * comes out small, and a new one large.
 */
public final class Whitener {
    private static final int SAMPLE_STRIDE = 11;

    /** Taken by turns, since alpha and slow activity have fields of their own. */
    private static final int[] SCALES = {Traces.SHARP, Traces.BROAD};

    /** Not less, because in a recording cleaned by ICA any field at all would otherwise look new. */
    private static final double SHRINKAGE = 0.05;

    /** A sample counts for less once its power is this many times the usual, so artifacts and discharges do not rule the estimate. */
    private static final double MOST_POWER = 2;

    private final double[][] inverseFactor;

    Whitener(Traces traces) {
        double[][] covariance = covariance(traces);
        double mean = IntStream.range(0, covariance.length)
                .mapToDouble(i -> covariance[i][i])
                .average()
                .orElse(0);
        for (int i = 0; i < covariance.length; i++) {
            covariance[i][i] += SHRINKAGE * mean + 1e-4;
        }
        inverseFactor = MatrixUtils.inverse(new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance)).getL())
                .getData();
    }

    private static double[][] covariance(Traces traces) {
        int sensors = traces.sensors();
        double[][] covariance = new double[sensors][sensors];
        double[] field = new double[sensors];
        double share = 1.0 / (traces.length() / SAMPLE_STRIDE + 1);
        for (int sample = 0; sample < traces.length(); sample += SAMPLE_STRIDE) {
            int scale = SCALES[sample / SAMPLE_STRIDE % SCALES.length];
            double power = 0;
            double usual = 0;
            for (int i = 0; i < sensors; i++) {
                field[i] = Traces.prominence(traces.row(i), sample, Traces.lag(scale));
                power += field[i] * field[i];
                float background = traces.background(i, scale).usual(sample);
                usual += background * background;
            }
            double excess = Math.max(1, power / (MOST_POWER * usual));
            double weight = share / (excess * excess);
            for (int i = 0; i < sensors; i++) {
                for (int j = 0; j <= i; j++) {
                    covariance[i][j] += weight * field[i] * field[j];
                }
            }
        }
        for (int i = 0; i < sensors; i++) {
            for (int j = 0; j < i; j++) {
                covariance[j][i] = covariance[i][j];
            }
        }
        return covariance;
    }

    public float[] whitened(float[] field) {
        float[] result = new float[field.length];
        for (int i = 0; i < field.length; i++) {
            double sum = 0;
            for (int j = 0; j <= i; j++) {
                sum += inverseFactor[i][j] * field[j];
            }
            result[i] = (float) sum;
        }
        return result;
    }

    /** The weights of the channels that pass the field with a gain of 1 and the least background (Capon 1969). */
    float[] filterFor(float[] field) {
        float[] white = whitened(field);
        double gain = Math.max(1e-9, Stats.dot(white, white));
        float[] weights = new float[field.length];
        for (int i = 0; i < field.length; i++) {
            for (int j = 0; j <= i; j++) {
                weights[j] += (float) (inverseFactor[i][j] * white[i] / gain);
            }
        }
        return weights;
    }
}
