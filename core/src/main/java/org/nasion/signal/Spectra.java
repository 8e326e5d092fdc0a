package org.nasion.signal;

import java.util.Arrays;
import java.util.List;

/**
 * Running spectra of 2 s windows, one a second, in bins of 0.5 Hz up to 48 Hz.
 *
 * @param power µV² by row, window and bin; window w starts w seconds after {@code startMicros}
 */
public record Spectra(List<String> names, float[][][] power, long startMicros) {
    public static final double BIN_HZ = 0.5;
    public static final int BINS = 96;

    /** So many windows at once fill the vector units and still fit the second-level cache. */
    private static final int LANES = 840;

    /** For signals at 128 Hz or a higher power of two. */
    public static Spectra of(Signals signals) {
        int hop = (int) signals.rateHz();
        int seconds = signals.length() / hop;
        float[][] rows = signals.rows();
        float[][][] power = new float[rows.length][Math.max(0, seconds - 1)][BINS];
        if (seconds > 1 && rows.length > 0) {
            int together = Math.max(1, Math.min(rows.length, LANES / seconds));
            Periodograms periodograms = new Periodograms(2 * hop, together * seconds);
            for (int from = 0; from < rows.length; from += together) {
                int to = Math.min(rows.length, from + together);
                periodograms.compute(Arrays.copyOfRange(rows, from, to), Arrays.copyOfRange(power, from, to));
            }
        }
        return new Spectra(signals.names(), power, signals.startMicros());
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
