package org.nasion.analysis.pattern.detect;

import org.nasion.learning.stats.Stats;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Ranks;

/**
 * A block's derivations in one band, at a rate that is low enough to make the search cheap.
 *
 * @param noise each row's usual deviation in µV, which brief large waves do not raise
 */
record Band(float[][] rows, float[] noise) {
    static final int RATE_HZ = Block.SLOW_HZ / 2;

    /** Sharp waves and spikes, without slow drift and with little muscle. */
    static final Filter SHARP = Filter.highPass(1, 3, RATE_HZ).then(Filter.lowPass(2, 16, RATE_HZ));

    static final Filter DELTA = Filter.highPass(1, 0.8, RATE_HZ).then(Filter.lowPass(2, 4.5, RATE_HZ));

    private static final int NOISE_SAMPLES = 256;
    /** Of a normal distribution, the standard deviation over the median magnitude. */
    private static final float DEVIATION_PER_MEDIAN = 1.48f;
    /** So that a flat or suppressed row does not make every ripple stand out. */
    private static final float LEAST_NOISE_MICROVOLTS = 1.5f;

    /** Rows at 128 Hz, smoothed and halved. The smoothing leaves about a hundredth of mains. */
    static float[][] halved(float[][] rows) {
        float[][] halves = new float[rows.length][rows[0].length / 2];
        for (int row = 0; row < rows.length; row++) {
            float[] x = rows[row], half = halves[row];
            for (int i = 1; i < half.length - 1; i++) {
                half[i] = (x[2 * i - 2] + x[2 * i + 2] + 4 * (x[2 * i - 1] + x[2 * i + 1]) + 6 * x[2 * i]) / 16;
            }
            half[0] = half[1];
            half[half.length - 1] = half[half.length - 2];
        }
        return halves;
    }

    static Band of(float[][] wide, Filter filter) {
        float[][] rows = filter.apply(wide);
        float[] noise = new float[rows.length];
        float[] sample = new float[NOISE_SAMPLES];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < sample.length; i++) {
                sample[i] = Math.abs(rows[row][(int) ((long) i * rows[row].length / sample.length)]);
            }
            noise[row] = Math.max(LEAST_NOISE_MICROVOLTS, DEVIATION_PER_MEDIAN * Ranks.median(sample, sample.length));
        }
        return new Band(rows, noise);
    }

    int length() {
        return rows[0].length;
    }

    /** A row's mean around the anchors, less its level. Beyond the ends, their values are repeated. */
    static float[] meanAround(float[] row, int[] anchors, int before, int length) {
        return meanAround(row, anchors, before, length, 1);
    }

    /** The same of every few samples. */
    static float[] meanAround(float[] row, int[] anchors, int before, int length, int stride) {
        float[] mean = new float[length];
        for (int anchor : anchors) {
            for (int i = 0; i < length; i++) {
                mean[i] += row[Math.max(0, Math.min(row.length - 1, anchor - before + i * stride))];
            }
        }
        float level = Stats.mean(mean, 0, length);
        for (int i = 0; i < length; i++) {
            mean[i] = (mean[i] - level) / anchors.length;
        }
        return mean;
    }
}
