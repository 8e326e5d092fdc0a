package org.nasion.analysis.pattern.detect;

import org.nasion.base.scratch.Scratch;

/**
 * A block's derivations at the rate of a {@link Band}.
 *
 * @param wide as they are
 * @param sharp 3 to 16 Hz: sharp waves and spikes, without slow drift and with little muscle
 * @param delta 0.8 to 4.5 Hz
 */
record Bands(float[][] wide, Band sharp, Band delta) {
    private static final Poles SHARP = Poles.of(3, 16), DELTA = Poles.of(0.8, 4.5);
    /** Keeps a flat stretch from decaying into slow subnormal numbers. */
    private static final float BIAS = 1e-15f;

    /** What is left of a first-order high-pass and a second-order Butterworth low-pass when their zeros are taken out. */
    private record Poles(float gain, float high, float first, float second) {
        static Poles of(double fromHz, double toHz) {
            double h = StrictMath.tan(Math.PI * fromHz / Band.RATE_HZ),
                    k = StrictMath.tan(Math.PI * toHz / Band.RATE_HZ);
            double scale = 1 / (1 + Math.sqrt(2) * k + k * k);
            return new Poles(
                    (float) (k * k * scale / (1 + h)),
                    (float) ((1 - h) / (1 + h)),
                    (float) (2 * (1 - k * k) * scale),
                    (float) ((Math.sqrt(2) * k - 1 - k * k) * scale));
        }
    }

    /** From rows at 128 Hz. */
    static Bands of(float[][] rows) {
        float[][] wide = new float[rows.length][];
        float[][] sharp = Scratch.dirtyRows(rows.length, rows[0].length / 2);
        float[][] delta = Scratch.dirtyRows(rows.length, rows[0].length / 2);
        for (int row = 0; row < rows.length; row++) {
            wide[row] = halved(rows[row]);
            filter(wide[row], sharp[row], delta[row]);
        }
        return new Bands(wide, Band.of(sharp), Band.of(delta));
    }

    /** Smoothed by 1-4-6-4-1 and halved. From 128 Hz, that leaves about a hundredth of mains. */
    static float[] halved(float[] x) {
        float[] half = Scratch.dirtyFloats(x.length / 2);
        float a = x[0], b = x[1], c = x[2];
        for (int i = 1; i < half.length - 1; i++) {
            float d = x[2 * i + 1], e = x[2 * i + 2];
            half[i] = (a + e + 4 * (b + d) + 6 * c) / 16;
            a = c;
            b = d;
            c = e;
        }
        half[0] = half[1];
        half[half.length - 1] = half[half.length - 2];
        return half;
    }

    /** The two filters have the same zeros, so one pass serves both, in a third of the time of two {@code Filter}s. */
    private static void filter(float[] wide, float[] sharp, float[] delta) {
        float last = wide[0], pair = 2 * last, earlierPair = pair;
        float s = 0, s1 = 0, s2 = 0, d = 0, d1 = 0, d2 = 0;
        for (int i = 0; i < wide.length; i++) {
            float nextPair = wide[i] + last, zeros = (nextPair - earlierPair) + BIAS;
            last = wide[i];
            earlierPair = pair;
            pair = nextPair;
            s = zeros + SHARP.high * s;
            d = zeros + DELTA.high * d;
            float s0 = (SHARP.gain * s + SHARP.second * s2) + SHARP.first * s1;
            float d0 = (DELTA.gain * d + DELTA.second * d2) + DELTA.first * d1;
            s2 = s1;
            s1 = s0;
            d2 = d1;
            d1 = d0;
            sharp[i] = s0;
            delta[i] = d0;
        }
    }
}
