package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Ranks;
import org.nasion.signal.lanes.Lanes;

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
    private static final int SHARP_REACH = 14;
    private static final int SLOW_WAVE_REACH = 51;

    /** Above zero, so that a stretch which is discharges from end to end still has a background. */
    private static final float LEAST_WEIGHT = 0.001f;

    private static final float LOUD_WEIGHT = 0.1f;

    private SharpEvents() {}

    /** For each sample, how much it counts as background: 1, or far less in a sharp event and in its slow wave. */
    static float[] backgroundWeights(Traces traces, Survey onChannels, Covariance covariance) {
        float[] weights = Scratch.dirtyFloats(traces.length());
        Scratch.scope(() -> {
            float[] excess = Lanes.filled(traces.length() + SHARP_REACH, 1);
            Lanes.raise(excess, onChannels.deviations(), 1 / SUSPECT_DEVIATIONS);
            weigh(excess, weights);
            favourTheCalmerHalf(weights, onChannels.activity(Traces.SPIKE), onChannels.activity(Traces.BROAD));
            float[][] beams = Beamformer.rows(traces, new Whitener(covariance.under(weights)));
            Survey onBeams = new Survey(beams, traces.layout(), Traces.SHARP, Traces.BROAD);
            Arrays.fill(excess, 1);
            Lanes.raise(excess, onChannels.deviations(), 1 / CHANNEL_DEVIATIONS);
            Lanes.raise(excess, onBeams.deviations(), 1 / BEAM_DEVIATIONS);
            weigh(excess, weights);
        });
        return weights;
    }

    /** One side's background, given the other's. A flat electrode opposite lowers it only so far. */
    static float lessFocus(float own, float opposite) {
        return Math.max(own / 3, Math.min(own, MOST_ASYMMETRY * opposite));
    }

    /**
     * By the eighth power of the greatest excess nearby, so that the clearest events count least even where little else is left, and
     * in their slow wave by the sixth. The excess is at least 1, has {@link #SHARP_REACH} more samples than the weights, and is used up.
     */
    static void weigh(float[] excess, float[] weights) {
        float[] shifted = Scratch.dirtyFloats(excess.length);
        widen(excess, 1, 2 * SHARP_REACH, shifted);
        System.arraycopy(excess, SHARP_REACH, weights, 0, weights.length);
        weighSharpParts(weights);
        widen(excess, 2 * SHARP_REACH, SHARP_REACH + SLOW_WAVE_REACH, shifted);
        System.arraycopy(excess, SHARP_REACH, shifted, 0, weights.length);
        weighSlowWaves(weights, shifted);
    }

    /** Each value is the greatest of so many samples up to its own, and becomes the greatest of more. */
    private static void widen(float[] values, int width, int newWidth, float[] shifted) {
        for (int reached = width; reached < newWidth; reached *= 2) {
            Lanes.raise(values, Traces.copy(values, -Math.min(reached, newWidth - reached), shifted));
        }
    }

    private static void weighSharpParts(float[] excess) {
        for (int i = 0; i < excess.length; i++) {
            float square = excess[i] * excess[i], fourth = square * square;
            excess[i] = Math.max(LEAST_WEIGHT, 1 / (fourth * fourth));
        }
    }

    private static void weighSlowWaves(float[] weights, float[] excess) {
        for (int i = 0; i < weights.length; i++) {
            float square = excess[i] * excess[i];
            weights[i] = Math.min(weights[i], Math.max(10 * LEAST_WEIGHT, 1 / (square * square * square)));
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
