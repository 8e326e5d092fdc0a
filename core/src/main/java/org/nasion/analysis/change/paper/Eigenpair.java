package org.nasion.analysis.change.paper;

import java.util.Arrays;
import org.nasion.learning.stats.Stats;

/**
 * The largest eigenvalue of an autocorrelation matrix, with its unit eigenvector.
 *
 * <p>Every eigenvector of a symmetric Toeplitz matrix is even or odd about its middle (Cantoni and Butler 1976), so the
 * problem splits into two of half the order. That also parts the two nearly equal eigenvalues of a rhythm, which would
 * stall a power iteration. Each half is squared until one direction outweighs the rest.
 */
record Eigenpair(double value, double[] vector) {
    private static final int HALF = Autocorrelation.ORDER / 2;
    private static final int MOST_SQUARINGS = 24;
    private static final double CONVERGED = 0.9;
    /** Each shrinks the other directions by a factor of 300 or more, at a quarter of the cost of a squaring. */
    private static final int LAST_PRODUCTS = 2;

    /** From the first row of a positive semi-definite Toeplitz matrix of order 16. */
    static Eigenpair largestOf(double[] lags) {
        if (!(lags[0] > 0)) {
            double[] level = new double[lags.length];
            Arrays.fill(level, 1 / Math.sqrt(lags.length));
            return new Eigenpair(0, level);
        }
        double[] even = halfOf(lags, 1), odd = halfOf(lags, -1);
        double evenNorm = norm(even), oddNorm = norm(odd);
        int parity = evenNorm >= oddNorm ? 1 : -1;
        Eigenpair likelier = ofHalf(parity > 0 ? even : odd, lags, parity);
        // No eigenvalue exceeds its matrix's norm.
        if (likelier.value > lags[0] * Math.min(evenNorm, oddNorm)) {
            return likelier;
        }
        Eigenpair other = ofHalf(parity > 0 ? odd : even, lags, -parity);
        return likelier.value >= other.value ? likelier : other;
    }

    private static double norm(double[] matrix) {
        return Math.sqrt(Stats.dot(matrix, matrix));
    }

    /** The power of a signal with these lags along a unit vector. */
    static double powerAlong(double[] vector, double[] lags) {
        double sum = 0;
        for (int lag = 0; lag < lags.length; lag++) {
            sum += (lag == 0 ? 1 : 2) * lags[lag] * Stats.dot(vector, 0, vector, lag, vector.length - lag);
        }
        return sum;
    }

    /** The matrix of the even or the odd eigenvectors, as a share of the power. */
    private static double[] halfOf(double[] lags, int parity) {
        double[] matrix = new double[HALF * HALF];
        for (int row = 0; row < HALF; row++) {
            for (int column = 0; column < HALF; column++) {
                matrix[row * HALF + column] =
                        (lags[Math.abs(row - column)] + parity * lags[lags.length - 1 - row - column]) / lags[0];
            }
            // A shift changes no eigenvector, and keeps an empty half from vanishing.
            matrix[row * HALF + row] += 1e-6;
        }
        return matrix;
    }

    private static Eigenpair ofHalf(double[] matrix, double[] lags, int parity) {
        double[] direction = dominantDirection(matrix);
        double length = Math.sqrt(2 * Stats.dot(direction, 0, direction, 0, HALF));
        double[] vector = new double[lags.length];
        for (int i = 0; i < HALF; i++) {
            vector[i] = direction[i] / length;
            vector[lags.length - 1 - i] = parity * vector[i];
        }
        return new Eigenpair(powerAlong(vector, lags), vector);
    }

    /** With the trace scaled to 1, the trace of the square reaches 1 when the rank is 1. The strongest row then is near the direction. */
    private static double[] dominantDirection(double[] start) {
        double[] matrix = start;
        double[] square = new double[start.length];
        double trace = 0;
        for (int i = 0; i < HALF; i++) {
            trace += matrix[i * HALF + i];
        }
        int strongest = 0;
        for (int turn = 0; turn < MOST_SQUARINGS && (turn == 0 || trace < CONVERGED); turn++) {
            double scale = 1 / (trace * trace);
            trace = 0;
            strongest = 0;
            for (int row = 0; row < HALF; row++) {
                for (int column = 0; column <= row; column++) {
                    double value = scale * product(matrix, row * HALF, matrix, column * HALF);
                    square[row * HALF + column] = value;
                    square[column * HALF + row] = value;
                }
                trace += square[row * HALF + row];
                strongest = square[row * HALF + row] > square[strongest * HALF + strongest] ? row : strongest;
            }
            double[] spare = matrix;
            matrix = square;
            square = spare;
        }
        double[] direction = Arrays.copyOfRange(matrix, strongest * HALF, (strongest + 1) * HALF);
        for (int turn = 0; turn < LAST_PRODUCTS; turn++) {
            double[] next = new double[HALF];
            for (int row = 0; row < HALF; row++) {
                next[row] = product(matrix, row * HALF, direction, 0);
            }
            direction = next;
        }
        return direction;
    }

    /** Of two rows of eight. A loop so short would cost several times its arithmetic. */
    private static double product(double[] a, int p, double[] b, int q) {
        return ((a[p] * b[q] + a[p + 1] * b[q + 1]) + (a[p + 2] * b[q + 2] + a[p + 3] * b[q + 3]))
                + ((a[p + 4] * b[q + 4] + a[p + 5] * b[q + 5]) + (a[p + 6] * b[q + 6] + a[p + 7] * b[q + 7]));
    }
}
