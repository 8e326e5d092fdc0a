package org.nasion.analysis.pattern.detect;

import org.nasion.learning.stats.Stats;
import org.nasion.signal.Block;
import org.nasion.signal.Ranks;

/**
 * A block's derivations in one band, at a rate that is low enough to make the search cheap.
 *
 * @param noise each row's usual deviation in µV, which brief large waves do not raise
 */
record Band(float[][] rows, float[] noise) {
    static final int RATE_HZ = Block.SLOW_HZ / 2;

    private static final int NOISE_SAMPLES = 256;
    /** Of a normal distribution, the standard deviation over the median magnitude. */
    private static final float DEVIATION_PER_MEDIAN = 1.48f;
    /** So that a flat or suppressed row does not make every ripple stand out. */
    private static final float LEAST_NOISE_MICROVOLTS = 1.5f;

    static Band of(float[][] rows) {
        float[] noise = new float[rows.length];
        float[] sample = new float[NOISE_SAMPLES];
        for (int row = 0; row < rows.length; row++) {
            for (int i = 0; i < sample.length; i++) {
                sample[i] = Math.abs(rows[row][(int) ((long) i * rows[row].length / sample.length)]);
            }
            noise[row] = Math.max(
                    LEAST_NOISE_MICROVOLTS, DEVIATION_PER_MEDIAN * Ranks.nth(sample, sample.length, sample.length / 2));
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
            addPart(mean, row, anchor - before, stride);
        }
        float level = Stats.mean(mean, 0, length), share = 1f / anchors.length;
        for (int i = 0; i < length; i++) {
            mean[i] = (mean[i] - level) * share;
        }
        return mean;
    }

    /** Adds every few samples of the row from that one on. Beyond its ends, their values are repeated. */
    static void addPart(float[] sum, float[] row, int from, int stride) {
        if (stride == 1 && from >= 0 && from + sum.length <= row.length) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += row[from + i];
            }
        } else if (from >= 0 && from + sum.length * stride <= row.length) {
            for (int i = 0, at = from; i < sum.length; i++, at += stride) {
                sum[i] += row[at];
            }
        } else {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += row[Math.max(0, Math.min(row.length - 1, from + i * stride))];
            }
        }
    }
}
