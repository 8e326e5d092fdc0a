package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import org.nasion.signal.Ranks;

/**
 * Finds the moments that are not background. Frequent discharges would otherwise be cancelled by the beams, and would
 * inflate the yardstick that they are measured by. The channels give a first guess, and beams made without it the second.
 */
final class SharpEvents {
    private static final int STRETCH_SAMPLES = 8 * Traces.RATE_HZ;
    private static final int SAMPLE_STRIDE = 9;
    private static final float DEVIATION_PER_MEDIAN = 1.48f;

    /** Beyond these an event begins to count for less. */
    private static final float SUSPECT_DEVIATIONS = 2.7f;

    private static final float CHANNEL_DEVIATIONS = 3.4f;
    private static final float BEAM_DEVIATIONS = 4;

    /** A focus that fills the time leaves no background on its own side, so the other side's, times this, is the most allowed. */
    private static final float MOST_ASYMMETRY = 1.3f;

    private static final int WINDOW_SAMPLES = 16;
    private static final int SHARP_REACH = 15;
    private static final int SLOW_WAVE_REACH = 52;

    /** Above zero, so that a stretch which is discharges from end to end still has a background. */
    private static final float LEAST_WEIGHT = 0.001f;

    private static final float LOUD_WEIGHT = 0.1f;

    private SharpEvents() {}

    /** For each sample, how much it counts as background: 1, or far less in a sharp event and in its slow wave. */
    static float[] backgroundWeights(Traces traces) {
        float[] onChannels = deviations(traces.rows(), traces.layout(), Traces.SPIKE, Traces.SHARP, Traces.BROAD);
        float[] first = ones(traces.length());
        lower(first, onChannels, SUSPECT_DEVIATIONS);
        favourTheCalmerHalf(first, traces);
        float[] onBeams = deviations(
                Beamformer.rows(traces, new Whitener(traces.rows(), first)),
                traces.layout(),
                Traces.SHARP,
                Traces.BROAD);
        float[] weights = ones(traces.length());
        lower(weights, onChannels, CHANNEL_DEVIATIONS);
        lower(weights, onBeams, BEAM_DEVIATIONS);
        return weights;
    }

    /** One side's background, given the other's. A flat electrode opposite lowers it only so far. */
    static float lessFocus(float own, float opposite) {
        return Math.max(own / 3, Math.min(own, MOST_ASYMMETRY * opposite));
    }

    static float[] ones(int length) {
        float[] ones = new float[length];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** By the eighth power of the excess, so that the clearest events count least even where little else is left. */
    private static void lower(float[] weights, float[] deviations, float limit) {
        for (int apex = 1; apex + 1 < weights.length; apex++) {
            if (deviations[apex] > limit
                    && deviations[apex] >= deviations[apex - 1]
                    && deviations[apex] > deviations[apex + 1]) {
                float square = limit * limit / (deviations[apex] * deviations[apex]);
                float sharp = Math.max(LEAST_WEIGHT, square * square * square * square);
                float slow = Math.max(10 * LEAST_WEIGHT, square * square * square);
                for (int sample = Math.max(0, apex - SHARP_REACH);
                        sample < Math.min(weights.length, apex + SLOW_WAVE_REACH);
                        sample++) {
                    weights[sample] = Math.min(weights[sample], sample < apex + SHARP_REACH ? sharp : slow);
                }
            }
        }
    }

    /** Discharges on both sides that fill half the time stand out from no median, but they make their windows the louder ones. */
    private static void favourTheCalmerHalf(float[] weights, Traces traces) {
        float[] sharp = traces.activity(Traces.SPIKE);
        float[] broad = traces.activity(Traces.BROAD);
        float[] loudness = new float[(weights.length + WINDOW_SAMPLES - 1) / WINDOW_SAMPLES];
        for (int sample = 0; sample < weights.length; sample++) {
            loudness[sample / WINDOW_SAMPLES] += 2 * sharp[sample] + broad[sample];
        }
        float limit = Ranks.median(loudness.clone(), loudness.length);
        for (int sample = 0; sample < weights.length; sample++) {
            weights[sample] *= loudness[sample / WINDOW_SAMPLES] > limit ? LOUD_WEIGHT : 1;
        }
    }

    /** By sample, the most standard deviations by which any row stands out at any of the scales. */
    private static float[] deviations(float[][] rows, Layout layout, int... scales) {
        int length = rows[0].length;
        float[] most = new float[length];
        float[] sizes = new float[length];
        float[] spare = new float[length];
        for (int scale : scales) {
            int lag = Traces.lag(scale);
            if (length > 4 * lag) {
                float[][] medians =
                        Arrays.stream(rows).map(row -> medians(row, lag, spare)).toArray(float[][]::new);
                for (int row = 0; row < rows.length; row++) {
                    float[] own = medians[row];
                    float[] opposite = layout.mirror(row) < 0 ? own : medians[layout.mirror(row)];
                    Background.prominenceSizes(rows[row], lag, sizes, spare);
                    for (int stretch = 0; stretch < own.length; stretch++) {
                        float usual = lessFocus(own[stretch], opposite[stretch]);
                        raise(
                                most,
                                sizes,
                                1 / (1e-6f + DEVIATION_PER_MEDIAN * usual),
                                Math.max(lag, stretch * STRETCH_SAMPLES),
                                end(stretch, length, lag));
                    }
                }
            }
        }
        return most;
    }

    private static void raise(float[] most, float[] sizes, float factor, int from, int to) {
        for (int sample = from; sample < to; sample++) {
            most[sample] = Math.max(most[sample], factor * sizes[sample]);
        }
    }

    private static float[] medians(float[] row, int lag, float[] spare) {
        float[] medians = new float[Math.max(1, row.length / STRETCH_SAMPLES)];
        for (int stretch = 0; stretch < medians.length; stretch++) {
            int count = 0;
            int end = end(stretch, row.length, lag);
            for (int sample = Math.max(lag, stretch * STRETCH_SAMPLES); sample < end; sample += SAMPLE_STRIDE) {
                spare[count++] = Math.abs(Background.prominence(row, sample, lag));
            }
            medians[stretch] = Ranks.nth(spare, count, count / 2);
        }
        return medians;
    }

    /** The last stretch takes the remainder. */
    private static int end(int stretch, int length, int lag) {
        return (stretch + 2) * STRETCH_SAMPLES <= length ? (stretch + 1) * STRETCH_SAMPLES : length - lag;
    }
}
