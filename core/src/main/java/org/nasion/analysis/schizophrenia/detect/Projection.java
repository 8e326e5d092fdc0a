package org.nasion.analysis.schizophrenia.detect;

import java.util.Arrays;
import org.nasion.analysis.schizophrenia.common.Minute;

/** Turns an interval's features into one number, the pattern score: ridge regression towards -1 for controls and 1 for patients. */
public record Projection(Scaling scaling, float[] weights, double offset) {

    public Projection {
        if (weights.length != Covariances.FEATURES || scaling.centre().length != weights.length) {
            throw new IllegalArgumentException("The projection needs " + Covariances.FEATURES + " weights");
        }
    }

    public double score(float[] features) {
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
    public double[][] sequence(Minute minute) {
        return minute.features().stream()
                .map(features -> new double[] {score(features)})
                .toArray(double[][]::new);
    }
}
