package org.nasion.analysis.schizophrenia.detect;

import java.util.Arrays;
import java.util.List;
import org.nasion.analysis.schizophrenia.common.Vectors;

/** Centres each feature and scales it by its deviation, so that a typical training vector has length 1. */
public record Scaling(float[] centre, float[] scale) {
    private static final double LEAST_DEVIATION = 1e-3;

    public Scaling {
        if (centre.length != scale.length) {
            throw new IllegalArgumentException("Each feature needs a centre and a scale");
        }
    }

    public static Scaling of(List<float[]> vectors) {
        float[] centre = Vectors.mean(vectors);
        double[] variances = new double[centre.length];
        for (float[] vector : vectors) {
            for (int i = 0; i < centre.length; i++) {
                double deviation = vector[i] - centre[i];
                variances[i] += deviation * deviation / vectors.size();
            }
        }
        return new Scaling(
                centre,
                Vectors.floats(Arrays.stream(variances)
                        .map(variance -> Math.max(LEAST_DEVIATION, Math.sqrt(variance)) * Math.sqrt(centre.length))
                        .toArray()));
    }

    public double[] apply(float[] vector) {
        double[] scaled = new double[centre.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = (vector[i] - centre[i]) / scale[i];
        }
        return scaled;
    }

    public float[] undo(double[] scaled) {
        float[] vector = centre.clone();
        for (int i = 0; i < vector.length; i++) {
            vector[i] += (float) (scale[i] * scaled[i]);
        }
        return vector;
    }
}
