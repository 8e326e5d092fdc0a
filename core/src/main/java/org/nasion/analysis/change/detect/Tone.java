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
        float real = 0, imaginary = 0, oddReal = 0, oddImaginary = 0;
        for (int i = 0; i < WINDOW; i += 2) {
            real += cosine[i] * row[from + i];
            imaginary += sine[i] * row[from + i];
            oddReal += cosine[i + 1] * row[from + i + 1];
            oddImaginary += sine[i + 1] * row[from + i + 1];
        }
        return new Tone(real + oddReal, imaginary + oddImaginary);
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
        float[][] kernels = new float[BandLevels.NARROW][WINDOW];
        for (int band = 0; band < kernels.length; band++) {
            for (int i = 0; i < WINDOW; i++) {
                kernels[band][i] = (float) (Math.pow(Math.sin(Math.PI * (i + 0.5) / WINDOW), 2)
                        * Math.cos(2 * Math.PI * BandLevels.centreHz(band) * i / Block.SLOW_HZ - phase));
            }
        }
        return kernels;
    }
}
