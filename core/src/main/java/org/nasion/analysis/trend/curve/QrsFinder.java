package org.nasion.analysis.trend.curve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Filter;

/** Finds heartbeats by the energy of the ECG at 10-30 Hz, so the lead's polarity does not matter. */
final class QrsFinder {
    private static final double CHUNK_SECONDS = 2;
    private static final int CHUNKS_EACH_WAY = 5;
    private static final double REFRACTORY_SECONDS = 0.24;
    private static final double T_WAVE_SECONDS = 0.4;
    private static final double THRESHOLD = 0.25;

    /** An ECG's beats stand this far above its quietest quarter. Noise's peaks do not. */
    private static final double LEAST_CONTRAST = 18;

    private final double rateHz;
    private final float[] energy;
    private final int chunk;
    private final double[] peaks;
    private final double usualPeak;

    QrsFinder(float[] ecg, double rateHz) {
        this.rateHz = rateHz;
        float[] band = Filter.highPass(2, 10, rateHz)
                .then(Filter.lowPass(4, 30, rateHz))
                .apply(ecg);
        int width = (int) (0.08 * rateHz);
        energy = new float[band.length];
        double sum = 0;
        for (int i = 0; i < band.length; i++) {
            sum += (double) band[i] * band[i] - (i >= width ? (double) band[i - width] * band[i - width] : 0);
            energy[i] = (float) sum;
        }
        chunk = (int) (CHUNK_SECONDS * rateHz);
        peaks = IntStream.range(0, Math.max(1, energy.length / chunk))
                .mapToDouble(index -> highest(index * chunk, (index + 1) * chunk))
                .toArray();
        usualPeak = Stats.quantile(peaks, 0.7);
    }

    /** The samples of the beats; none when the lead shows no ECG. */
    int[] beats() {
        double quiet = Stats.quantile(
                IntStream.range(0, energy.length / 97)
                        .mapToDouble(i -> energy[97 * i])
                        .toArray(),
                0.25);
        if (!(usualPeak > LEAST_CONTRAST * quiet && usualPeak > 1)) {
            return new int[0];
        }
        double[] limits = new double[peaks.length];
        Arrays.setAll(
                limits,
                index -> THRESHOLD
                        * Math.max(
                                usualPeak / 4,
                                Stats.median(Arrays.copyOfRange(
                                        peaks,
                                        Math.max(0, index - CHUNKS_EACH_WAY),
                                        Math.min(peaks.length, index + CHUNKS_EACH_WAY + 1)))));
        int reach = (int) (REFRACTORY_SECONDS * rateHz);
        IntStream.Builder beats = IntStream.builder();
        int last = -energy.length;
        for (int i = 1; i < energy.length - 1; i++) {
            if (energy[i] > energy[i - 1]
                    && energy[i] >= energy[i + 1]
                    && energy[i] > limits[Math.min(limits.length - 1, i / chunk)]
                    && i - last > reach
                    && energy[i] >= highest(i - reach, i + reach)
                    && (i - last > T_WAVE_SECONDS * rateHz || energy[i] > energy[last] / 2)) {
                beats.add(i);
                last = i;
            }
        }
        return beats.build().toArray();
    }

    /** Whether the time between two beats is free of anything that could be, or hide, another. */
    boolean isSilent(int from, int to) {
        int clear = (int) (2 * REFRACTORY_SECONDS * rateHz);
        return highest(from + clear, to - clear) < THRESHOLD * usualPeak / 4;
    }

    private float highest(int from, int to) {
        float most = 0;
        for (int i = Math.max(0, from); i < Math.min(energy.length, to); i++) {
            most = energy[i] > most ? energy[i] : most;
        }
        return most;
    }
}
