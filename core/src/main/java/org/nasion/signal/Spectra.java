package org.nasion.signal;

import java.util.Arrays;
import java.util.List;
import org.nasion.base.Internal;
import org.nasion.base.scratch.Scratch;

/**
 * Running spectra of 2 s windows, one a second, in bins of 0.5 Hz up to 48 Hz.
 *
 * @param power µV² by row, window and bin; window w starts w seconds after {@code startMicros}
 */
public record Spectra(List<String> names, float[][][] power, long startMicros) {
    public static final double BIN_HZ = 0.5;
    public static final int BINS = 96;

    /** So many windows at once fill the vector units and still fit the second-level cache. */
    private static final int LANES = 420;

    /** For signals at 128 Hz or a higher power of two. In a run the arrays come from {@link Scratch}. */
    public static Spectra of(Signals signals) {
        return new Spectra(
                signals.names(), powers(signals.rows(), 2 * (int) signals.rateHz(), BINS), signals.startMicros());
    }

    /**
     * The µV² by row, window and bin, for half-overlapping windows. In a run the arrays come from {@link Scratch}.
     *
     * @param length of a window; a power of two
     * @param bins a multiple of four, and at most half the length
     */
    @Internal
    public static float[][][] powers(float[][] rows, int length, int bins) {
        int halves = rows.length == 0 ? 0 : rows[0].length / (length / 2);
        float[][][] power = new float[rows.length][][];
        Arrays.setAll(power, row -> Scratch.dirtyRows(Math.max(0, halves - 1), bins));
        if (halves > 1) {
            Scratch.scope(() -> {
                int together = Math.max(1, Math.min(rows.length, LANES / halves));
                Periodograms periodograms = new Periodograms(length, together * halves);
                for (int from = 0; from < rows.length; from += together) {
                    int to = Math.min(rows.length, from + together);
                    periodograms.compute(Arrays.copyOfRange(rows, from, to), Arrays.copyOfRange(power, from, to));
                }
            });
        }
        return power;
    }

    public int windows() {
        return power.length == 0 ? 0 : power[0].length;
    }

    /** The µV² from the lower frequency up to, but without, the higher. */
    public float band(int row, int window, double fromHz, double toHz) {
        float[] bins = power[row][window];
        float sum = 0;
        for (int bin = (int) (fromHz / BIN_HZ), end = (int) (toHz / BIN_HZ); bin < end; bin++) {
            sum += bins[bin];
        }
        return sum;
    }
}
