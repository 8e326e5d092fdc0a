package org.nasion.analysis.artifact.reduce;

import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;

/** Spectra of overlapping frames of a quarter of a second, in bins of about 4 Hz, and the way back. One thread at a time. */
final class ShortSpectra {
    /** Squared Hann windows add up to a constant when three overlap. */
    private static final int OVERLAP = 3;

    private static final float WINDOW_SUM = OVERLAP * 0.375f;

    private final int hop;
    private final double binHz;
    private final float[] window;
    private final FloatFFT_1D fft;

    ShortSpectra(double rateHz) {
        hop = IntStream.iterate(2 * (int) Math.round(rateHz / 4 / OVERLAP / 2), size -> size + 2)
                .filter(ShortSpectra::isQuick)
                .findFirst()
                .orElseThrow();
        window = new float[OVERLAP * hop];
        for (int i = 0; i < window.length; i++) {
            window[i] = (float) (0.5 - 0.5 * StrictMath.cos(2 * Math.PI * i / window.length));
        }
        binHz = rateHz / window.length;
        fft = new FloatFFT_1D(window.length);
    }

    /** The transform is quick for lengths with small factors only. */
    private static boolean isQuick(int size) {
        int rest = size;
        for (int factor : new int[] {2, 3, 5, 7, 11}) {
            while (rest % factor == 0) {
                rest /= factor;
            }
        }
        return rest == 1;
    }

    int hop() {
        return hop;
    }

    int length() {
        return window.length;
    }

    int bins() {
        return window.length / 2;
    }

    double hertz(int bin) {
        return bin * binHz;
    }

    /** The first bin at or above the frequency, or the number of bins. */
    int bin(double hertz) {
        return Math.min(bins(), (int) Math.ceil(hertz / binHz - 0.25));
    }

    /** By row, each bin's real and imaginary part, scaled so that their squares add up to the variance. Beyond the rows is silence. */
    float[][] of(float[][] rows, int start) {
        float[][] spectra = new float[rows.length][window.length];
        for (int row = 0; row < rows.length; row++) {
            for (int i = Math.max(0, -start); i < Math.min(window.length, rows[row].length - start); i++) {
                spectra[row][i] = scale() * window[i] * rows[row][start + i];
            }
            fft.realForward(spectra[row]);
        }
        return spectra;
    }

    /** Adds a frame to the rows, and spoils the spectra. */
    void addTo(float[][] rows, int start, float[][] spectra) {
        float factor = 1 / (scale() * WINDOW_SUM);
        for (int row = 0; row < rows.length; row++) {
            fft.realInverse(spectra[row], true);
            for (int i = Math.max(0, -start); i < Math.min(window.length, rows[row].length - start); i++) {
                rows[row][start + i] += factor * window[i] * spectra[row][i];
            }
        }
    }

    private float scale() {
        return 2.3094f / window.length;
    }

    static float power(float[] spectrum, int bin) {
        return spectrum[2 * bin] * spectrum[2 * bin] + spectrum[2 * bin + 1] * spectrum[2 * bin + 1];
    }
}
