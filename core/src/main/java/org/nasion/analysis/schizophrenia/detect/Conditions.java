package org.nasion.analysis.schizophrenia.detect;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nasion.analysis.schizophrenia.common.IntervalSpectrum;
import org.nasion.analysis.schizophrenia.common.Minute;

/**
 * How a population was recorded. A minute must show both of its signs: the alpha rhythm of rest with closed eyes, and a
 * spectrum close to that of some training recording. Amplifier, filters and mains shape the spectrum above 24 Hz, and one
 * laboratory has several settings, so the nearest recording is a far sharper test than the distance from their mean.
 *
 * @param recordings each training recording as {@link #measure}d
 * @param limit the distance to the nearest other subject that few training recordings exceeded
 */
public record Conditions(double leastAlphaShare, List<float[]> recordings, double limit, Resemblance resemblance) {
    private static final double[] EDGES_HZ = DoubleStream.concat(
                    DoubleStream.of(0.5, 1, 2, 4, 8, 13, 18),
                    DoubleStream.iterate(24, hertz -> hertz <= 62, hertz -> hertz + 2))
            .toArray();

    /** The alpha share, then one value for each band. */
    public static final int VALUES = EDGES_HZ.length;

    public Conditions {
        Objects.requireNonNull(resemblance);
        if (recordings.isEmpty() || recordings.stream().anyMatch(one -> one.length != VALUES) || !(limit > 0)) {
            throw new IllegalArgumentException("The conditions need a limit and recordings of " + VALUES + " values");
        }
    }

    static float[] measure(List<IntervalSpectrum> intervals) {
        float[] values = new float[VALUES];
        values[0] = (float) (occipitalPower(intervals, 7, 13) / occipitalPower(intervals, 1, 24));
        System.arraycopy(Covariances.spectrumOf(intervals, EDGES_HZ), 0, values, 1, VALUES - 1);
        return values;
    }

    private static double occipitalPower(List<IntervalSpectrum> intervals, double fromHz, double toHz) {
        return intervals.stream()
                .mapToDouble(interval -> interval.power(Minute.ELECTRODES.indexOf("O1"), fromHz, toHz)
                        + interval.power(Minute.ELECTRODES.indexOf("O2"), fromHz, toHz))
                .sum();
    }

    /** The share of 7-13 Hz in the power of 1-24 Hz at O1 and O2. */
    public static double alphaShare(Minute minute) {
        return minute.conditions()[0];
    }

    /** The root mean square difference between the minute's spectrum and the nearest of the others, in natural logarithms. */
    public static double distance(Minute minute, List<float[]> others) {
        return others.stream()
                .mapToDouble(other -> Math.sqrt(IntStream.range(1, VALUES)
                        .mapToDouble(band -> Math.pow(other[band] - minute.conditions()[band], 2) / (VALUES - 1))
                        .sum()))
                .min()
                .orElse(0);
    }

    boolean resembles(Minute minute) {
        return resemblance.holdsFor(minute, distance(minute, recordings));
    }

    /** The distance as a multiple of the limit. */
    double strangeness(Minute minute) {
        return distance(minute, recordings) / limit;
    }
}
