package org.nasion.analysis.spike.trace;

import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Rows;

/**
 * Rescales a scalp field by the background's covariance, so that a field which the background often makes, such as alpha's,
 * comes out small, and a new one large.
 */
public final class Whitener {
    /** Not less, because in a recording cleaned by ICA any field at all would otherwise look new. */
    private static final double SHRINKAGE = 0.07;

    /** The inverse of the covariance's lower Cholesky factor. */
    private final float[][] inverseFactor;

    /** It changes the covariance. */
    Whitener(double[][] covariance) {
        int count = covariance.length;
        double trace = 0;
        for (int i = 0; i < count; i++) {
            trace += covariance[i][i];
        }
        for (int i = 0; i < count; i++) {
            covariance[i][i] += SHRINKAGE * trace / count + 1e-4;
        }
        double[][] factor = new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance))
                .getL()
                .getData();
        inverseFactor = new float[count][count];
        for (int row = 0; row < count; row++) {
            inverseFactor[row][row] = 1;
            for (int earlier = 0; earlier < row; earlier++) {
                Rows.addScaled(inverseFactor[row], inverseFactor[earlier], (float) -factor[row][earlier]);
            }
            Rows.scale(inverseFactor[row], (float) (1 / factor[row][row]));
        }
    }

    public float[] whitened(float[] field) {
        float[] white = new float[field.length];
        Products.ofTriangle(inverseFactor, field, white);
        return white;
    }

    /** The weights of the channels that pass the field with a gain of 1 and the least background (Capon 1969). */
    float[] filterFor(float[] field) {
        float[] white = whitened(field);
        Rows.scale(white, 1 / Math.max(1e-9f, Stats.dot(white, white)));
        float[] weights = new float[field.length];
        Rows.mix(weights, inverseFactor, white);
        return weights;
    }
}
