package org.nasion.analysis.change.detect;

import org.nasion.signal.Block;

/** The Fourier coefficient at a narrow band's centre, in a Hann window of three quarters of a second. */
record Tone(float real, float imaginary) {
    private static final int WINDOW = 96;
    private static final int HOP = Block.SLOW_HZ / 2;
    private static final int HOPS = 7;

    private static final float[][] COSINES = kernels(0);
    private static final float[][] SINES = kernels(Math.PI / 2);

    static Tone at(float[] row, int band, int middle) {
        int from = Math.max(0, Math.min(row.length - WINDOW, middle - WINDOW / 2));
        float[] cosine = COSINES[band], sine = SINES[band];
        float real = 0, imaginary = 0;
        // About the window's middle the cosine is even and the sine odd.
        for (int i = 0, last = from + WINDOW - 1; i < WINDOW / 2; i += 2) {
            float a = row[from + i], b = row[from + i + 1], y = row[last - i - 1], z = row[last - i];
            real += cosine[i] * (a + z) + cosine[i + 1] * (b + y);
            imaginary += sine[i] * (a - z) + sine[i + 1] * (b - y);
        }
        return new Tone(real, imaginary);
    }

    /** The correlation of the tone with itself half a second later, on one side of a sample: 1 for a steady rhythm, low for noise. */
    static float regularity(float[] row, int band, int sample, int side) {
        Tone last = at(row, band, sample + side * HOP);
        float real = 0, imaginary = 0, power = Float.MIN_NORMAL;
        for (int hop = 2; hop <= HOPS; hop++) {
            Tone next = at(row, band, sample + side * hop * HOP);
            real += last.real * next.real + last.imaginary * next.imaginary;
            imaginary += last.real * next.imaginary - last.imaginary * next.real;
            power += (last.power() + next.power()) / 2;
            last = next;
        }
        return (float) Math.hypot(real, imaginary) / power;
    }

    float power() {
        return real * real + imaginary * imaginary;
    }

    private static float[][] kernels(double phase) {
        float[][] kernels = new float[BandLevels.NARROW][WINDOW / 2];
        for (int band = 0; band < kernels.length; band++) {
            for (int i = 0; i < WINDOW / 2; i++) {
                kernels[band][i] = (float) (Math.pow(Math.sin(Math.PI * (i + 0.5) / WINDOW), 2)
                        * Math.cos(2 * Math.PI * BandLevels.centreHz(band) * (i + 0.5 - WINDOW / 2.0) / Block.SLOW_HZ
                                - phase));
            }
        }
        return kernels;
    }
}
