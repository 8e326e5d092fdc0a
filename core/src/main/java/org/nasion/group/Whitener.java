package org.nasion.group;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.nasion.signal.Rows;

/**
 * Takes the predictable part out of a signal, by an autoregressive model of the background (the Yule-Walker equations).
 * Without it a correlation mostly compares the alpha rhythm that happens to lie around two discharges.
 */
record Whitener(double[] coefficients) {
    private static final int ORDER = 8;
    /** This share of white noise is assumed, so that bands which hold next to nothing are not raised without limit. */
    private static final double NOISE_FLOOR = 0.1;

    static Whitener of(float[][] background) {
        double[] lagged = new double[ORDER + 1];
        for (float[] row : background) {
            for (int lag = 0; lag <= ORDER; lag++) {
                for (int i = lag; i < row.length; i++) {
                    lagged[lag] += (double) row[i] * row[i - lag];
                }
            }
        }
        lagged[0] = (1 + NOISE_FLOOR) * lagged[0] + 1e-6;
        RealMatrix toeplitz = MatrixUtils.createRealMatrix(ORDER, ORDER);
        for (int row = 0; row < ORDER; row++) {
            for (int column = 0; column < ORDER; column++) {
                toeplitz.setEntry(row, column, lagged[Math.abs(row - column)]);
            }
        }
        return new Whitener(new LUDecomposition(toeplitz)
                .getSolver()
                .solve(new ArrayRealVector(lagged, 1, ORDER))
                .toArray());
    }

    /** What the model fails to predict. */
    float[] apply(float[] row) {
        float[] errors = row.clone();
        float[] delayed = new float[row.length];
        for (int lag = 1; lag <= Math.min(ORDER, row.length); lag++) {
            delayed[lag - 1] = 0;
            System.arraycopy(row, 0, delayed, lag, row.length - lag);
            Rows.addScaled(errors, delayed, (float) -coefficients[lag - 1]);
        }
        return errors;
    }
}
