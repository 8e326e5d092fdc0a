package org.nasion.analysis.artifact.reduce;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Rows;

/**
 * Channels unmixed into sources that are uncorrelated in two covariances at once (a generalised eigendecomposition), the
 * source that the first has most of, against the second, coming first.
 *
 * @param ratios each source's variance in the first covariance; in the second it is 1
 * @param filters by source, the channel weights that give it
 * @param fields by source, how it shows in each channel
 */
record Sources(double[] ratios, float[][] filters, float[][] fields) {
    /** The second covariance is positive definite. */
    static Sources of(double[][] first, double[][] second) {
        int size = first.length;
        double[][] lower = new CholeskyDecomposition(new Array2DRowRealMatrix(second, false), 1, 0)
                .getL()
                .getData();
        double[][] inverse = inverseOfLower(lower);
        double[][] whitened = timesTransposed(timesTransposed(inverse, first), inverse);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                whitened[i][j] = whitened[j][i];
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(whitened, false));
        float[][] filters = new float[size][size], fields = new float[size][size];
        for (int source = 0; source < size; source++) {
            double[] vector = eigen.getEigenvector(source).toArray();
            for (int i = 0; i < size; i++) {
                fields[source][i] = (float) Stats.dot(lower[i], vector);
                for (int j = 0; j <= i; j++) {
                    filters[source][j] += (float) (inverse[i][j] * vector[i]);
                }
            }
        }
        return new Sources(eigen.getRealEigenvalues(), filters, fields);
    }

    private static double[][] inverseOfLower(double[][] lower) {
        double[][] inverse = new double[lower.length][lower.length];
        for (int i = 0; i < lower.length; i++) {
            inverse[i][i] = 1;
            for (int k = 0; k < i; k++) {
                for (int j = 0; j <= k; j++) {
                    inverse[i][j] -= lower[i][k] * inverse[k][j];
                }
            }
            for (int j = 0; j <= i; j++) {
                inverse[i][j] /= lower[i][i];
            }
        }
        return inverse;
    }

    private static double[][] timesTransposed(double[][] left, double[][] right) {
        double[][] product = new double[left.length][right.length];
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < right.length; j++) {
                product[i][j] = Stats.dot(left[i], right[j]);
            }
        }
        return product;
    }

    /** Adds the products of the rows, over a stretch, to a covariance. */
    static void addProducts(double[][] covariance, float[][] rows, int from, int to, double weight) {
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] += weight * Stats.dot(rows[i], from, rows[j], from, to - from);
                covariance[j][i] = covariance[i][j];
            }
        }
    }

    static double trace(double[][] covariance) {
        return IntStream.range(0, covariance.length)
                .mapToDouble(i -> covariance[i][i])
                .sum();
    }

    /** Each weighted sum of the rows. */
    static float[][] mixed(float[][] weights, float[][] rows) {
        float[][] sums = new float[weights.length][rows[0].length];
        for (int i = 0; i < sums.length; i++) {
            Rows.mix(sums[i], rows, weights[i]);
        }
        return sums;
    }
}
