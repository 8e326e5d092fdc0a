package org.nasion.analysis.schizophrenia.common;

import java.util.List;
import java.util.stream.IntStream;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Rows;

/** Arithmetic on feature vectors. */
public final class Vectors {
    private Vectors() {}

    public static float[] floats(double[] values) {
        float[] result = new float[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = (float) values[i];
        }
        return result;
    }

    public static double[] doubles(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
    }

    public static float[] mean(List<float[]> vectors) {
        float[] mean = new float[vectors.get(0).length];
        vectors.forEach(vector -> Rows.addScaled(mean, vector, 1f / vectors.size()));
        return mean;
    }

    public static void addScaled(double[] sum, double[] values, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    /** The dot product of each vector with each. */
    public static double[][] gram(List<double[]> vectors) {
        double[][] gram = new double[vectors.size()][vectors.size()];
        for (int first = 0; first < gram.length; first++) {
            for (int second = 0; second <= first; second++) {
                gram[first][second] = Stats.dot(vectors.get(first), vectors.get(second));
                gram[second][first] = gram[first][second];
            }
        }
        return gram;
    }
}
