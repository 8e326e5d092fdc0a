package org.nasion.analysis.schizophrenia;

import java.util.List;
import java.util.stream.IntStream;
import org.nasion.signal.Rows;

/** Arithmetic on feature vectors. */
final class Vectors {
    private Vectors() {}

    static float[] floats(double[] values) {
        float[] result = new float[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = (float) values[i];
        }
        return result;
    }

    static double[] doubles(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
    }

    static float[] mean(List<float[]> vectors) {
        float[] mean = new float[vectors.get(0).length];
        vectors.forEach(vector -> Rows.addScaled(mean, vector, 1f / vectors.size()));
        return mean;
    }

    static void addScaled(double[] sum, double[] values, double factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** The dot product of each vector with each. */
    static double[][] gram(List<double[]> vectors) {
        double[][] gram = new double[vectors.size()][vectors.size()];
        for (int first = 0; first < gram.length; first++) {
            for (int second = 0; second <= first; second++) {
                gram[first][second] = dot(vectors.get(first), vectors.get(second));
                gram[second][first] = gram[first][second];
            }
        }
        return gram;
    }
}
