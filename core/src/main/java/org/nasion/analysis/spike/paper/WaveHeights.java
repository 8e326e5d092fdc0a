package org.nasion.analysis.spike.paper;

import java.util.Collection;
import java.util.List;
import org.nasion.analysis.spike.trace.Background;
import org.nasion.signal.Block;
import org.nasion.signal.Ranks;

/**
 * The height of each channel's usual waves, second by second, which stands in for the fixed amplitudes of figure 3. It goes by
 * each second's largest wave, since those are what the search must pass over. That keeps the rate of false marks about the
 * same on smooth, rhythmic and noisy backgrounds.
 */
final class WaveHeights {
    /** A wave's height is how far it stands out from the samples 31 ms before and after it. */
    private static final int LAG_SAMPLES = 8;

    private static final int SECONDS_AROUND = 13;

    /** In a burst, the second's mean height times this is about as large as a usual second's largest. */
    private static final float LARGEST_PER_MEAN = 3.26f;

    /** Rounding on a flat channel is no wave. */
    private static final float LEAST_MICROVOLTS = 0.05f;

    private final float[][] microvolts;

    /** The rows are at 256 Hz, and those of a group share a reference. */
    WaveHeights(float[][] rows, Collection<List<Integer>> groups) {
        int seconds = rows.length == 0 ? 0 : (rows[0].length + Block.FAST_HZ - 1) / Block.FAST_HZ;
        microvolts = new float[rows.length][seconds];
        float[][] usual = new float[rows.length][];
        for (int row = 0; row < rows.length; row++) {
            float[] largest = new float[seconds];
            for (int sample = LAG_SAMPLES; sample < rows[row].length - LAG_SAMPLES; sample++) {
                float height = Math.abs(Background.prominence(rows[row], sample, LAG_SAMPLES));
                int second = sample / Block.FAST_HZ;
                largest[second] = Math.max(largest[second], height);
                microvolts[row][second] += LARGEST_PER_MEAN * height / Block.FAST_HZ;
            }
            usual[row] = runningMedian(largest);
        }
        groups.forEach(group -> raiseToUsual(group, usual, seconds));
    }

    /** The paper has one limit for all channels, so a quiet channel is held to that of the median one. */
    private void raiseToUsual(List<Integer> group, float[][] usual, int seconds) {
        float[] values = new float[group.size()];
        for (int second = 0; second < seconds; second++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = usual[group.get(i)][second];
            }
            float floor = Math.max(LEAST_MICROVOLTS, Ranks.nth(values, values.length, values.length / 2));
            for (int row : group) {
                microvolts[row][second] = Math.max(microvolts[row][second], Math.max(floor, usual[row][second]));
            }
        }
    }

    private static float[] runningMedian(float[] values) {
        float[] medians = new float[values.length];
        float[] nearby = new float[Math.min(SECONDS_AROUND, values.length)];
        for (int at = 0; at < values.length; at++) {
            System.arraycopy(
                    values,
                    Math.max(0, Math.min(values.length - nearby.length, at - nearby.length / 2)),
                    nearby,
                    0,
                    nearby.length);
            medians[at] = Ranks.nth(nearby, nearby.length, nearby.length / 2);
        }
        return medians;
    }

    double microvolts(int row, int sample) {
        return microvolts[row][sample / Block.FAST_HZ];
    }
}
