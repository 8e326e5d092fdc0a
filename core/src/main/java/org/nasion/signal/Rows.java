package org.nasion.signal;

/** Arithmetic on whole rows, in loops plain enough for the JIT to vectorise. */
public final class Rows {
    private Rows() {}

    public static void addScaled(float[] sum, float[] row, float factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * row[i];
        }
    }

    public static void scale(float[] row, float factor) {
        for (int i = 0; i < row.length; i++) {
            row[i] *= factor;
        }
    }

    public static float[] difference(float[] first, float[] second) {
        float[] result = new float[first.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = first[i] - second[i];
        }
        return result;
    }

    static float[] everyOther(float[] row) {
        float[] result = new float[(row.length + 1) / 2];
        for (int i = 0; i < result.length; i++) {
            result[i] = row[2 * i];
        }
        return result;
    }
}
