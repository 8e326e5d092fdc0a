package org.nasion.analysis.schizophrenia;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;

/** Turns an interval's features into one number, the pattern score: ridge regression towards -1 for controls and 1 for patients. */
record Projection(Scaling scaling, float[] weights, double offset) {
    /** How freely a refit may move the offset, against 1 for the weights together. */
    private static final double OFFSET_FREEDOM = 0.1;

    Projection {
        if (weights.length != Covariances.FEATURES || scaling.centre().length != weights.length) {
            throw new IllegalArgumentException("The projection needs " + Covariances.FEATURES + " weights");
        }
    }

    static Projection fit(List<Case> cases, double penalty) {
        Scaling scaling = Scaling.of(
                cases.stream().map(one -> one.minute().meanFeatures()).toList());
        return new Projection(scaling, new float[Covariances.FEATURES], 0).refitted(cases, penalty);
    }

    /** Adds a ridge regression on what this projection gets wrong, solved over the cases because they are fewer than the features. */
    Projection refitted(List<Case> cases, double penalty) {
        List<double[]> rows = cases.stream()
                .map(one -> scaling.apply(one.minute().meanFeatures()))
                .toList();
        double[][] gram = Vectors.gram(rows);
        double[] errors = new double[rows.size()];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = cases.get(i).target() - score(cases.get(i).minute().meanFeatures());
            for (int j = 0; j < errors.length; j++) {
                gram[i][j] += OFFSET_FREEDOM + (i == j ? penalty : 0);
            }
        }
        double[] shares = new CholeskyDecomposition(new Array2DRowRealMatrix(gram, false))
                .getSolver()
                .solve(new ArrayRealVector(errors, false))
                .toArray();
        double[] moved = Vectors.doubles(weights);
        for (int i = 0; i < shares.length; i++) {
            Vectors.addScaled(moved, rows.get(i), shares[i]);
        }
        return new Projection(
                scaling,
                Vectors.floats(moved),
                offset + OFFSET_FREEDOM * Arrays.stream(shares).sum());
    }

    double score(float[] features) {
        return offset + Arrays.stream(byBand(features)).sum();
    }

    /** What each band adds to the score. */
    double[] byBand(float[] features) {
        double[] scaled = scaling.apply(features);
        double[] bands = new double[Covariances.BANDS];
        for (int i = 0; i < scaled.length; i++) {
            bands[i / Covariances.A_BAND] += weights[i] * scaled[i];
        }
        return bands;
    }

    /** The minute as the HMMs observe it. */
    double[][] sequence(Minute minute) {
        return minute.features().stream()
                .map(features -> new double[] {score(features)})
                .toArray(double[][]::new);
    }
}
