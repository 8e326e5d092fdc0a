package org.nasion.analysis.seizure.rhythm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.nasion.signal.Rows;

/**
 * Takes a machine's interference out of running spectra, so that it is no seizure and hides none. A line is a peak that
 * keeps its size and frequency for half a minute, which no seizure does.
 */
public final class SteadyLines {
    private static final int FIRST_BIN = 3;
    private static final int END_BIN = 50;
    private static final float LEAST_PROMINENCE = 2;
    /** Windows this far apart are compared, so that even a seizure that slows very gradually differs. */
    private static final int LAG = 8;

    private static final int PAIRS = 24;
    private static final int FEWEST_PAIRS = 10;
    private static final double STEADY_SHARE = 0.7;
    private static final float MOST_CHANGE = 0.1f;
    /** Spike-and-wave is the steadiest of living rhythms, so below 3.5 Hz a line must be steadier still. */
    private static final int SPIKE_AND_WAVE_END_BIN = 7;

    private static final float MOST_SLOW_CHANGE = 0.04f;

    private SteadyLines() {}

    /** By row, window and bin. A line that shows in one row is taken out of all, with its harmonics. */
    public static float[][][] removedFrom(float[][][] power) {
        int windows = power.length == 0 ? 0 : power[0].length;
        double[] lineBins = new double[windows];
        if (windows >= LAG + FEWEST_PAIRS) {
            Arrays.stream(power).forEach(row -> findLines(row, lineBins));
        }
        if (Arrays.stream(lineBins).allMatch(bin -> bin == 0)) {
            return power;
        }
        return Arrays.stream(power)
                .map(row -> IntStream.range(0, windows)
                        .mapToObj(
                                window -> lineBins[window] == 0 ? row[window] : without(row[window], lineBins[window]))
                        .toArray(float[][]::new))
                .toArray(float[][][]::new);
    }

    /** Notes each window's lowest line, in bins. */
    private static void findLines(float[][] row, double[] lineBins) {
        float[] sum = new float[END_BIN + 3];
        float[] ones = new float[row.length];
        Arrays.fill(ones, 1);
        Rows.mix(sum, row, ones);
        for (int bin = FIRST_BIN; bin < END_BIN; bin++) {
            if (sum[bin] > sum[bin - 1] && sum[bin] >= sum[bin + 1] && sum[bin] > LEAST_PROMINENCE * sum[bin + 3]) {
                BitSet steady = steadyWindows(row, bin);
                for (int window = steady.nextSetBit(0); window >= 0; window = steady.nextSetBit(window + 1)) {
                    if (lineBins[window] == 0 || lineBins[window] > bin + 2) {
                        lineBins[window] = bin + Ridges.offCentre(sum[bin - 1], sum[bin], sum[bin + 1]);
                    }
                }
                // The harmonics of a living rhythm are not judged by themselves.
                if (steady.isEmpty()
                        && bin < SPIKE_AND_WAVE_END_BIN
                        && sum[bin] > 10 * sum[bin + 3]
                        && sum[bin] > 4 * sum[bin - 2]) {
                    return;
                }
            }
        }
    }

    private static BitSet steadyWindows(float[][] row, int bin) {
        float limit = bin < SPIKE_AND_WAVE_END_BIN ? MOST_SLOW_CHANGE : MOST_CHANGE;
        int[] alikeSoFar = new int[row.length - LAG + 1];
        for (int window = 0; window + LAG < row.length; window++) {
            double change = 0;
            double size = 0;
            for (int near = bin - 1; near <= bin + 1; near++) {
                double now = Math.sqrt(row[window][near]);
                double later = Math.sqrt(row[window + LAG][near]);
                change += Math.abs(now - later);
                size += now + later;
            }
            alikeSoFar[window + 1] = alikeSoFar[window] + (change < limit * size ? 1 : 0);
        }
        int pairs = Math.min(PAIRS, row.length - LAG);
        BitSet steady = new BitSet();
        for (int from = 0; from + pairs < alikeSoFar.length; from++) {
            if (alikeSoFar[from + pairs] - alikeSoFar[from] >= STEADY_SHARE * pairs) {
                steady.set(from, from + pairs + LAG);
            }
        }
        return steady;
    }

    /** The bins of each harmonic are lowered to the level beside them. */
    private static float[] without(float[] bins, double lineBin) {
        float[] rest = bins.clone();
        for (double centre = lineBin; centre < END_BIN; centre += lineBin) {
            int below = Math.max(0, (int) Math.floor(centre) - 2);
            int above = (int) Math.ceil(centre) + 2;
            float level = (float) Math.sqrt(bins[below] * bins[above]);
            for (int bin = below + 1; bin < above; bin++) {
                rest[bin] = Math.min(rest[bin], 1.5f * level);
            }
        }
        return rest;
    }
}
