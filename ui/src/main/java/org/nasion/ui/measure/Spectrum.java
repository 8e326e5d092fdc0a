package org.nasion.ui.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.display.Trace;
import org.nasion.recording.Span;
import org.nasion.signal.Periodogram;
import org.nasion.signal.Rows;

/**
 * A power spectrum by Welch's method (1967, IEEE Trans. Audio Electroacoust. 15:70): the mean of Hann-windowed periodograms of
 * up to two seconds that overlap by half or more.
 *
 * @param power µV² in each bin, from 0 Hz up
 */
record Spectrum(double binHz, float[] power) {
    private static final double WINDOW_SECONDS = 2;
    private static final int FEWEST_SAMPLES = 16;

    /** Of the longest unbroken part of the span; empty when that is too short. */
    static Optional<Spectrum> of(Trace trace, Span span) {
        return trace.pieces().stream()
                .max(Comparator.comparingInt(
                        piece -> index(piece, span.endMicros()) - index(piece, span.startMicros())))
                .flatMap(piece -> of(
                        Arrays.copyOfRange(
                                piece.values(), index(piece, span.startMicros()), index(piece, span.endMicros())),
                        piece.rateHz()));
    }

    private static int index(Trace.Piece piece, long micros) {
        return (int) Math.max(0, Math.min(piece.values().length, Math.round(piece.indexAt(micros))));
    }

    static Optional<Spectrum> of(float[] microvolts, double rateHz) {
        int length = (int) Math.min(microvolts.length, WINDOW_SECONDS * rateHz) / 2 * 2;
        if (length < FEWEST_SAMPLES) {
            return Optional.empty();
        }
        int spare = microvolts.length - length;
        int windows = 1 + (int) Math.ceil(2.0 * spare / length);
        Periodogram periodogram = new Periodogram(length);
        float[] one = new float[length / 2];
        float[] mean = new float[length / 2];
        for (int window = 0; window < windows; window++) {
            periodogram.compute(microvolts, (int) ((long) spare * window / Math.max(1, windows - 1)), one);
            Rows.addScaled(mean, one, 1f / windows);
        }
        return Optional.of(new Spectrum(rateHz / length, mean));
    }

    /** The frequency of the strongest bin above 0 Hz. */
    double peakHz() {
        return binHz
                * IntStream.range(1, power.length)
                        .boxed()
                        .max(Comparator.comparingDouble(bin -> power[bin]))
                        .orElse(0);
    }

    /** In µV², from the first frequency up to but not including the second. */
    double powerBetween(double fromHz, double toHz) {
        return IntStream.range(1, power.length)
                .filter(bin -> bin * binHz >= fromHz && bin * binHz < toHz)
                .mapToDouble(bin -> power[bin])
                .sum();
    }
}
