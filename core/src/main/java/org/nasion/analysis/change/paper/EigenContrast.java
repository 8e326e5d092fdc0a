package org.nasion.analysis.change.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nasion.learning.stats.Stats;

/**
 * How a reference and a test window differ in their eigenspaces (Kim, Yoo, Kim, Song and Kim).
 *
 * @param nmed equation 5: 0 with no change of amplitude, towards 1 with a large one
 * @param pmev equation 6: 1 with no change of frequency, towards 0 with a large one
 * @param weightedPmev PMEV taken over all the other window's eigenvectors, each weighted by its share of the largest
 *     eigenvalue. Where eigenvalues are nearly equal, as for a sinusoid or white noise, chance decides which eigenvector
 *     comes first and PMEV drops with no change in the signal; this does not.
 */
public record EigenContrast(double nmed, double pmev, double weightedPmev) {
    private static final double FLAT_POWER = 1e-6;

    static EigenContrast between(double[] referenceLags, double[] testLags) {
        Eigenpair reference = Eigenpair.largestOf(referenceLags);
        Eigenpair test = Eigenpair.largestOf(testLags);
        double nmed = Math.abs(reference.value() - test.value())
                / Math.max(FLAT_POWER, Math.max(reference.value(), test.value()));
        if (Math.min(reference.value(), test.value()) < FLAT_POWER) {
            return new EigenContrast(nmed, 1, 1);
        }
        double kept = Math.min(
                Eigenpair.powerAlong(reference.vector(), testLags) / test.value(),
                Eigenpair.powerAlong(test.vector(), referenceLags) / reference.value());
        return new EigenContrast(
                nmed,
                Math.abs(Stats.dot(reference.vector(), test.vector())),
                Math.sqrt(Math.max(0, Math.min(1, kept))));
    }

    /** At one border between samples. */
    public static EigenContrast at(float[] row, int border) {
        return between(BorderLags.of(row, border, -1), BorderLags.of(row, border, 1));
    }

    /** At evenly spaced borders, all inside the row. */
    static EigenContrast[] along(float[] row, int firstBorder, int stepSamples, int steps) {
        Autocorrelation reference = Autocorrelation.forwards(row, firstBorder - Autocorrelation.MEMORY_SAMPLES);
        Autocorrelation test = Autocorrelation.backwards(
                row, firstBorder + (steps - 1) * stepSamples + Autocorrelation.MEMORY_SAMPLES);
        double[][] before = new double[steps][];
        for (int step = 0; step < steps; step++) {
            before[step] = reference.at(firstBorder + step * stepSamples);
        }
        EigenContrast[] contrasts = new EigenContrast[steps];
        for (int step = steps - 1; step >= 0; step--) {
            contrasts[step] = between(before[step], test.at(firstBorder + step * stepSamples));
        }
        return contrasts;
    }

    /** Each measure as its mean over the given number of channels that it shows most changed. */
    public static EigenContrast merged(List<EigenContrast> channels, int count) {
        return new EigenContrast(
                -meanOfLowest(channels, contrast -> -contrast.nmed, count),
                meanOfLowest(channels, EigenContrast::pmev, count),
                meanOfLowest(channels, EigenContrast::weightedPmev, count));
    }

    private static double meanOfLowest(
            List<EigenContrast> channels, ToDoubleFunction<EigenContrast> measure, int count) {
        double[] values = new double[channels.size()];
        Arrays.setAll(values, channel -> measure.applyAsDouble(channels.get(channel)));
        Arrays.sort(values);
        double sum = 0;
        for (int channel = 0; channel < count; channel++) {
            sum += values[channel];
        }
        return sum / count;
    }
}
