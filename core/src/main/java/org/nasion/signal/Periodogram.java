package org.nasion.signal;

import org.jtransforms.fft.FloatFFT_1D;

/** The power spectrum of a Hann-windowed stretch, less its mean. One thread at a time. */
@Deprecated
public final class Periodogram {
    private final FloatFFT_1D fft;
    private final float[] window;
    private final float[] work;

    /** For stretches of an even number of samples. */
    public Periodogram(int length) {
        fft = new FloatFFT_1D(length);
        window = window(length);
        work = new float[length];
    }

    static float[] window(int length) {
        float[] window = new float[length];
        double scale = Math.sqrt(2 / 0.375) / length;
        for (int i = 0; i < length; i++) {
            window[i] = (float) (scale * (0.5 - 0.5 * Math.cos(2 * Math.PI * i / length)));
        }
        return window;
    }

    /** Fills {@code power[k]}, up to half the length, with the µV² at k cycles a stretch. The bins sum to the variance. */
    public void compute(float[] microvolts, int from, float[] power) {
        System.arraycopy(microvolts, from, work, 0, work.length);
        float even = 0, odd = 0;
        for (int i = 0; i < work.length - 1; i += 2) {
            even += work[i];
            odd += work[i + 1];
        }
        float mean = (even + odd) / work.length;
        for (int i = 0; i < work.length; i++) {
            work[i] = (work[i] - mean) * window[i];
        }
        fft.realForward(work);
        power[0] = work[0] * work[0] / 2;
        for (int bin = 1; bin < power.length; bin++) {
            power[bin] = work[2 * bin] * work[2 * bin] + work[2 * bin + 1] * work[2 * bin + 1];
        }
    }
}
