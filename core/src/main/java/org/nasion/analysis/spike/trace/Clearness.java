package org.nasion.analysis.spike.trace;

import org.nasion.base.scratch.Scratch;

/** For each sample, the greatest prominence on any beam or channel, as a multiple of the limit from which it is a peak. */
final class Clearness {
    private static final float BEAM_DEVIATIONS = 4.85f;

    /** The beams cancel a field as wide as the background's, so the channels are searched too, for peaks of this size. */
    private static final float CHANNEL_DEVIATIONS = 5;

    /** By scale: a channel's background above this is likely to be discharges itself, as in an absence. */
    private static final float[] MOST_BACKGROUND_MICROVOLTS = {10, 30, 60};

    /** By scale: in a burst of muscle, this share of its size becomes the background. More would hide a run of discharges. */
    private static final float[] BURST_SHARE = {0.5f, 0.36f, 0.4f};

    private static final float CHANNEL_BURST_SHARE = 0.45f;

    private final Traces traces;
    private final Prominences sizes;
    private final float[][] byScale;
    private final float[] greatest;

    Clearness(Traces traces) {
        this.traces = traces;
        sizes = new Prominences(traces.length());
        byScale = Scratch.rows(Traces.BROAD + 1, traces.length());
        for (int from = 0; from < traces.length(); from += Backgrounds.STEP_SAMPLES) {
            for (int row = 0; row < traces.sensors(); row++) {
                for (int scale = Traces.SPIKE; scale <= Traces.BROAD; scale++) {
                    scan(false, row, scale, from);
                    scan(true, row, scale, from);
                }
            }
        }
        greatest = greatest(byScale[Traces.SPIKE], byScale[Traces.SHARP], byScale[Traces.BROAD]);
    }

    private static float[] greatest(float[] spike, float[] sharp, float[] broad) {
        float[] greatest = Scratch.dirtyFloats(spike.length);
        for (int i = 0; i < greatest.length; i++) {
            greatest[i] = Math.max(spike[i], Math.max(sharp[i], broad[i]));
        }
        return greatest;
    }

    /** One step of the background. Its seconds share a limit, but for those of a burst. */
    private void scan(boolean beam, int row, int scale, int stepStart) {
        int lag = Traces.lag(scale);
        int from = Math.max(lag, stepStart);
        int to = Math.min(traces.length() - lag, stepStart + Backgrounds.STEP_SAMPLES);
        if (from >= to) {
            return;
        }
        Backgrounds backgrounds = beam ? traces.beams().backgrounds() : traces.backgrounds();
        float[] usuals = backgrounds.usual(scale, from);
        float usual = SharpEvents.lessFocus(usuals[row], usuals[traces.layout().opposite(row)]);
        float least = beam ? usual : Math.min(usual, MOST_BACKGROUND_MICROVOLTS[scale]);
        float burstShare = beam ? BURST_SHARE[scale] : CHANNEL_BURST_SHARE;
        float deviations = beam ? BEAM_DEVIATIONS : CHANNEL_DEVIATIONS;
        sizes.turnTo(beam ? traces.beams().row(row) : traces.row(row), lag, from, to);
        float level = Math.max(least, burstShare * backgrounds.present(row, scale, from));
        for (int second = stepStart + Traces.RATE_HZ; second < to; second += Traces.RATE_HZ) {
            float next = Math.max(least, burstShare * backgrounds.present(row, scale, second));
            if (next != level) {
                sizes.raise(byScale[scale], 1 / (deviations * level), from, second);
                from = second;
                level = next;
            }
        }
        sizes.raise(byScale[scale], 1 / (deviations * level), from, to);
    }

    float[] bySample() {
        return greatest;
    }

    /** The scale at which the sample is clearest. */
    int scaleAt(int sample) {
        return byScale[Traces.SPIKE][sample] == greatest[sample]
                ? Traces.SPIKE
                : byScale[Traces.SHARP][sample] == greatest[sample] ? Traces.SHARP : Traces.BROAD;
    }
}
