package org.nasion.analysis.spike.trace;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Ranks;

/**
 * Rescales a scalp field by the background's covariance, so that a field which the background often makes, such as alpha's,
 * comes out small, and a new one large.
 */
public final class Whitener {
    private static final int SAMPLE_STRIDE = 11;

    /** Taken by turns, since alpha and slow activity have fields of their own. */
    private static final int[] SCALES = {Traces.SHARP, Traces.BROAD};

    /** Not less, because in a recording cleaned by ICA any field at all would otherwise look new. */
    private static final double SHRINKAGE = 0.07;

    /** A sample counts for less once its power is this many times the usual, so artifacts do not rule the estimate. */
    private static final float MOST_POWER = 3;

    private final double[][] inverseFactor;

    /** {@code weights} tells how much each sample counts as background. */
    Whitener(float[][] rows, float[] weights) {
        double[][] covariance = covariance(rows, weights);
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

    private static double[][] covariance(float[][] rows, float[] weights) {
        int count = (weights.length + SAMPLE_STRIDE - 1) / SAMPLE_STRIDE;
        float[][] fields = new float[rows.length][count];
        float[] power = new float[count];
        for (int sensor = 0; sensor < rows.length; sensor++) {
            for (int i = 0; i < count; i++) {
                fields[sensor][i] =
                        Traces.prominence(rows[sensor], i * SAMPLE_STRIDE, Traces.lag(SCALES[i % SCALES.length]));
                power[i] += fields[sensor][i] * fields[sensor][i];
            }
        }
        float usual = 1e-9f + Ranks.median(power.clone(), count);
        double total = 1e-9;
        for (int i = 0; i < count; i++) {
            total += weights[i * SAMPLE_STRIDE];
            float root = (float) Math.sqrt(weights[i * SAMPLE_STRIDE]) / Math.max(1, power[i] / (MOST_POWER * usual));
            for (float[] field : fields) {
                field[i] *= root;
            }
        }
        double[][] covariance = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = Stats.dot(fields[i], fields[j]) / total;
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
