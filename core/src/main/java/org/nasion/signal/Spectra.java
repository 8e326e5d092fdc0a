package org.nasion.signal;

import java.util.List;

/**
 * Running spectra of 2 s windows, one a second, in bins of 0.5 Hz up to 48 Hz.
 *
 * @param power µV² by row, window and bin; window w starts w seconds after {@code startMicros}
 */
public record Spectra(List<String> names, float[][][] power, long startMicros) {
    public static final double BIN_HZ = 0.5;
    public static final int BINS = 96;

    /** For signals at a whole number of hertz, at least 96. */
    public static Spectra of(Signals signals) {
        int hop = (int) signals.rateHz();
        Periodogram periodogram = new Periodogram(2 * hop);
        float[][][] power = new float[signals.rows().length][Math.max(0, signals.length() / hop - 1)][BINS];
        for (int row = 0; row < power.length; row++) {
            for (int window = 0; window < power[row].length; window++) {
                periodogram.compute(signals.rows()[row], window * hop, power[row][window]);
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
