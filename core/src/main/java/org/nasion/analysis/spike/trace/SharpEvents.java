package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Ranks;

/**
 * Finds the moments that are not background. Frequent discharges would otherwise be cancelled by the beams, and would
 * inflate the yardstick that they are measured by. The channels give a first guess, and beams made without it the second.
 */
final class SharpEvents {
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
    static float[] backgroundWeights(Traces traces, Survey onChannels, Covariance covariance) {
        float[] weights = ones(traces.length());
        lower(weights, onChannels.deviations(), CHANNEL_DEVIATIONS, 1);
        Scratch.scope(() -> {
            float[] first = ones(traces.length());
            lower(first, onChannels.deviations(), SUSPECT_DEVIATIONS, Covariance.SAMPLE_STRIDE);
            favourTheCalmerHalf(first, onChannels.activity(Traces.SPIKE), onChannels.activity(Traces.BROAD));
            float[][] beams = Beamformer.rows(traces, new Whitener(covariance.under(first)));
            Survey onBeams = new Survey(beams, traces.layout(), Traces.SHARP, Traces.BROAD);
            lower(weights, onBeams.deviations(), BEAM_DEVIATIONS, 1);
        });
        return weights;
    }

    /** One side's background, given the other's. A flat electrode opposite lowers it only so far. */
    static float lessFocus(float own, float opposite) {
        return Math.max(own / 3, Math.min(own, MOST_ASYMMETRY * opposite));
    }

    static float[] ones(int length) {
        float[] ones = Scratch.dirtyFloats(length);
        Arrays.fill(ones, 1);
        return ones;
    }

    /**
     * By the eighth power of the excess, so that the clearest events count least even where little else is left. Only the weights
     * at multiples of the stride are lowered.
     */
    private static void lower(float[] weights, float[] deviations, float limit, int stride) {
        for (int apex = nextApex(deviations, limit, 1);
                apex + 1 < deviations.length;
                apex = nextApex(deviations, limit, apex + 1)) {
            float square = limit * limit / (deviations[apex] * deviations[apex]);
            float cube = square * square * square;
            cap(weights, Math.max(LEAST_WEIGHT, cube * square), apex - SHARP_REACH, apex + SHARP_REACH, stride);
            cap(weights, Math.max(10 * LEAST_WEIGHT, cube), apex + SHARP_REACH, apex + SLOW_WAVE_REACH, stride);
        }
    }

    private static int nextApex(float[] deviations, float limit, int from) {
        int apex = from;
        while (apex + 1 < deviations.length
                && !(deviations[apex] > limit
                        && deviations[apex] >= deviations[apex - 1]
                        && deviations[apex] > deviations[apex + 1])) {
            apex++;
        }
        return apex;
    }

    private static void cap(float[] weights, float most, int from, int to, int stride) {
        int end = Math.min(weights.length, to);
        for (int sample = (Math.max(0, from) + stride - 1) / stride * stride; sample < end; sample += stride) {
            weights[sample] = Math.min(weights[sample], most);
        }
    }

    /** Discharges on both sides that fill half the time stand out from no median, but they make their windows the louder ones. */
    private static void favourTheCalmerHalf(float[] weights, float[] sharp, float[] broad) {
        float[] loudness = Scratch.dirtyFloats((weights.length + WINDOW_SAMPLES - 1) / WINDOW_SAMPLES);
        for (int window = 0; window < loudness.length; window++) {
            loudness[window] = loudness(sharp, broad, window * WINDOW_SAMPLES);
        }
        float limit = Ranks.median(Scratch.copyOf(loudness), loudness.length);
        for (int sample = 0; sample < weights.length; sample += Covariance.SAMPLE_STRIDE) {
            weights[sample] *= loudness[sample / WINDOW_SAMPLES] > limit ? LOUD_WEIGHT : 1;
        }
    }

    private static float loudness(float[] sharp, float[] broad, int from) {
        float sum = 0;
        for (int sample = from; sample < Math.min(sharp.length, from + WINDOW_SAMPLES); sample++) {
            sum += 2 * sharp[sample] + broad[sample];
        }
        return sum;
    }
}
