package org.nasion.analysis.schizophrenia.common;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jtransforms.fft.FloatFFT_1D;
import org.nasion.signal.Block;

/** The Hann-windowed Fourier coefficients of one two-second interval, in bins of 0.5 Hz, for several electrodes. */
public final class IntervalSpectrum {
    public static final int SECONDS = 2;

    private static final int LENGTH = SECONDS * Block.FAST_HZ;
    private static final FloatFFT_1D FFT = new FloatFFT_1D(LENGTH);
    private static final double[] WINDOW = IntStream.range(0, LENGTH)
            .mapToDouble(i -> Math.sqrt(2 / 0.375) / LENGTH * (0.5 - 0.5 * Math.cos(2 * Math.PI * i / LENGTH)))
            .toArray();

    /** By electrode: the real and imaginary part of each bin in turn. */
    private final float[][] parts;

    private final double[] variances;

    /** The interval of that number, counted from the rows' start. */
    public IntervalSpectrum(List<float[]> rows, int interval) {
        parts = new float[rows.size()][];
        variances = new double[rows.size()];
        for (int row = 0; row < parts.length; row++) {
            float[] samples = Arrays.copyOfRange(rows.get(row), interval * LENGTH, (interval + 1) * LENGTH);
            variances[row] = taper(samples);
            FFT.realForward(samples);
            parts[row] = samples;
        }
    }

    /** Takes out the mean, applies the window, and gives the variance. */
    private static double taper(float[] samples) {
        double sum = 0;
        for (float sample : samples) {
            sum += sample;
        }
        double mean = sum / LENGTH;
        double squares = 0;
        for (int i = 0; i < LENGTH; i++) {
            double centred = samples[i] - mean;
            squares += centred * centred;
            samples[i] = (float) (centred * WINDOW[i]);
        }
        return squares / LENGTH;
    }

    static int intervalsIn(int samples) {
        return samples / LENGTH;
    }

    int electrodes() {
        return parts.length;
    }

    public double variance(int electrode) {
        return variances[electrode];
    }

    /** The µV² from the lower frequency up to, but without, the higher. */
    public double power(int electrode, double fromHz, double toHz) {
        return product(electrode, electrode, fromHz, toHz);
    }

    /** The same, summed over the electrodes. */
    public double power(double fromHz, double toHz) {
        return IntStream.range(0, parts.length)
                .mapToDouble(electrode -> power(electrode, fromHz, toHz))
                .sum();
    }

    /** The covariance of the electrodes within a band. */
    public double[][] covariance(double fromHz, double toHz) {
        double[][] covariance = new double[parts.length][parts.length];
        for (int first = 0; first < parts.length; first++) {
            for (int second = 0; second <= first; second++) {
                covariance[first][second] = product(first, second, fromHz, toHz);
                covariance[second][first] = covariance[first][second];
            }
        }
        return covariance;
    }

    private double product(int first, int second, double fromHz, double toHz) {
        double sum = 0;
        for (int i = 2 * (int) (fromHz * SECONDS); i < 2 * (int) (toHz * SECONDS); i++) {
            sum += (double) parts[first][i] * parts[second][i];
        }
        return sum;
    }

    /** The power of all electrodes from 1 to 24 Hz, which other powers are set against. */
    public double total() {
        return power(1, 24);
    }
}
