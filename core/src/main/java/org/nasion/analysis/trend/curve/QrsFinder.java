package org.nasion.analysis.trend.curve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nasion.base.scratch.Scratch;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;

/** Finds heartbeats by the energy of the ECG at 10-30 Hz, so the lead's polarity does not matter. */
final class QrsFinder {
    private static final double RATE_HZ = Block.FAST_HZ;
    private static final Filter BAND = Filter.highPass(2, 10, RATE_HZ).then(Filter.lowPass(4, 30, RATE_HZ));
    private static final double CHUNK_SECONDS = 2;
    private static final int CHUNKS_EACH_WAY = 5;
    private static final double REFRACTORY_SECONDS = 0.24;
    private static final double T_WAVE_SECONDS = 0.4;
    private static final double THRESHOLD = 0.25;

    /** An ECG's beats stand this far above its quietest quarter. Noise's peaks do not. */
    private static final double LEAST_CONTRAST = 18;

    private final float[] energy;
    private final int chunk;
    private final double[] peaks;
    private final double usualPeak;

    /** For the ECG of a block. */
    QrsFinder(float[] ecg) {
        energy = energyOf(BAND.applyLent(new float[][] {ecg})[0], (int) (0.08 * RATE_HZ));
        chunk = (int) (CHUNK_SECONDS * RATE_HZ);
        peaks = new double[Math.max(1, energy.length / chunk)];
        Arrays.setAll(peaks, index -> highest(index * chunk, (index + 1) * chunk));
        usualPeak = Stats.quantile(peaks, 0.7);
    }

    private static float[] energyOf(float[] band, int width) {
        float[] energy = Scratch.dirtyFloats(band.length);
        double sum = 0;
        for (int i = 0; i < band.length; i++) {
            sum += (double) band[i] * band[i] - (i >= width ? (double) band[i - width] * band[i - width] : 0);
            energy[i] = (float) sum;
        }
        return energy;
    }

    /** The samples of the beats; none when the lead shows no ECG. */
    int[] beats() {
        double[] spread = new double[energy.length / 97];
        Arrays.setAll(spread, i -> energy[97 * i]);
        double quiet = Stats.quantile(spread, 0.25);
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
        int reach = (int) (REFRACTORY_SECONDS * RATE_HZ);
        IntStream.Builder beats = IntStream.builder();
        int last = -energy.length;
        for (int index = 0; index < limits.length; index++) {
            int end = index == limits.length - 1 ? energy.length - 1 : (index + 1) * chunk;
            for (int i = nextPeak(Math.max(1, index * chunk), end, limits[index]);
                    i < end;
                    i = nextPeak(i + 1, end, limits[index])) {
                if (i - last > reach
                        && energy[i] >= highest(i - reach, i + reach)
                        && (i - last > T_WAVE_SECONDS * RATE_HZ || energy[i] > energy[last] / 2)) {
                    beats.add(i);
                    last = i;
                }
            }
        }
        return beats.build().toArray();
    }

    private int nextPeak(int from, int end, double limit) {
        int i = from;
        while (i < end && !(energy[i] > limit && energy[i] > energy[i - 1] && energy[i] >= energy[i + 1])) {
            i++;
        }
        return i;
    }

    /** Whether the time between two beats is free of anything that could be, or hide, another. */
    boolean isSilent(int from, int to) {
        int clear = (int) (2 * REFRACTORY_SECONDS * RATE_HZ);
        return highest(from + clear, to - clear) < THRESHOLD * usualPeak / 4;
    }

    private float highest(int from, int to) {
        float most = 0;
        for (int i = Math.max(0, from), end = Math.min(energy.length, to); i < end; i++) {
            most = energy[i] > most ? energy[i] : most;
        }
        return most;
    }
}
