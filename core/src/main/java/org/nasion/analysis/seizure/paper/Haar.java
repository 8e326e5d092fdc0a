package org.nasion.analysis.seizure.paper;

import java.util.Arrays;

/** The orthonormal Haar wavelet transform to five levels (Lee and Lim 2009, figure 2). */
public final class Haar {
    static final int LEVELS = 5;

    private static final float HALF_ROOT = (float) Math.sqrt(0.5);

    private final float[] approximation;
    private final float[] coefficients;

    /** For stretches whose length is a multiple of 32. One thread at a time. */
    public Haar(int length) {
        approximation = new float[length];
        coefficients = new float[length];
    }

    public void transform(float[] signal, int from) {
        System.arraycopy(signal, from, approximation, 0, approximation.length);
        for (int level = 1; level <= LEVELS; level++) {
            int count = approximation.length >> level;
            for (int i = 0; i < count; i++) {
                float first = approximation[2 * i];
                float second = approximation[2 * i + 1];
                coefficients[count + i] = (first - second) * HALF_ROOT;
                approximation[i] = (first + second) * HALF_ROOT;
            }
        }
    }

    /** The detail coefficients of a level from 1, the finest, to 5. */
    float[] detail(int level) {
        int count = coefficients.length >> level;
        return Arrays.copyOfRange(coefficients, count, 2 * count);
    }

    float[] approximation() {
        return Arrays.copyOf(approximation, approximation.length >> LEVELS);
    }

    public float meanAbsoluteDetail(int level) {
        return meanAbsoluteDetail(level, 0, 1);
    }

    /** The same within one of several equal parts of the stretch. */
    public float meanAbsoluteDetail(int level, int part, int parts) {
        int count = (coefficients.length >> level) / parts;
        int from = (parts + part) * count;
        float sum = 0;
        for (int i = from; i < from + count; i++) {
            sum += Math.abs(coefficients[i]);
        }
        return sum / count;
    }
}
