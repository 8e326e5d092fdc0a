package org.nasion.analysis.seizure.score;

/** Small sums over the rows or the windows of a measure. */
public final class Numbers {
    private static final float LOG10_E = (float) Math.log10(Math.E);

    private Numbers() {}

    public static float log10(float value) {
        return LOG10_E * (float) Math.log(value);
    }

    /** From one index up to, but without, another. */
    public static float sum(float[] values, int from, int to) {
        float even = 0, odd = 0;
        int i = from;
        for (; i < to - 1; i += 2) {
            even += values[i];
            odd += values[i + 1];
        }
        return even + odd + (i < to ? values[i] : 0);
    }

    /** The mean of each value and its neighbours within the reach, as far as there are any. */
    public static float[] smoothed(float[] values, int reach) {
        float[] result = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            int from = Math.max(0, i - reach);
            int to = Math.min(values.length, i + reach + 1);
            float sum = 0;
            for (int j = from; j < to; j++) {
                sum += values[j];
            }
            result[i] = sum / (to - from);
        }
        return result;
    }
}
