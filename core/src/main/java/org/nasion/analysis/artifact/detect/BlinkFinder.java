package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Rows;

/**
 * Finds smooth bumps at the front of the head against its back: Jeon's eye rule (equation 1), for single waves in place
 * of epochs. Both polarities are tried, because some files are inverted.
 */
final class BlinkFinder {
    static final int FEATURES = 20;
    static final int SHARE_BEHIND_FRONT = 14;

    /** A bump's size against the block's largest few: a small one is a blink only in someone whose blinks are small. */
    private static final int LOG_TIMES_LARGEST = FEATURES - 1;

    private static final int LARGEST_FEW = 5;
    /** In a block with no blinks the largest bumps are noise, and nothing to compare with. */
    private static final float LEAST_LARGEST_MICROVOLTS = 50;
    /** A frontal sensor this much more restless than the calmest is left out of the search. */
    private static final float RESTLESS_TIMES = 1.5f;

    private static final float LEAST_MICROVOLTS = 18;
    private static final float LEAST_TIMES_BACKGROUND = 2.1f;
    private static final int PEAK_REACH = 4;
    private static final int RISE_FRAMES = 9;
    private static final int FALL_FRAMES = 12;
    /** The filters of an amplifier follow a blink with a swing the other way for about this long. */
    private static final int UNDERSHOOT_FRAMES = 24;

    private static final int CONTEXT_FRAMES = 48;
    private static final float EDGE_SHARE = 0.15f;

    private final Frames frames;
    private final Layout layout;
    private final int sign;
    /** The frontal level, turned so that the bumps sought point up. */
    private final float[] trace;

    /** The front against the back, sample by sample. */
    private final float[] wave;

    private final float background;
    /** How much more restless one frontal sensor is than the other, which makes a blink look lopsided. */
    private final float logUnrest;

    private BlinkFinder(Frames frames, float[] frontal, float[] wave, int sign, float logUnrest) {
        this.frames = frames;
        this.wave = wave;
        this.sign = sign;
        this.logUnrest = logUnrest;
        layout = frames.layout();
        trace = Scratch.copyOf(frontal);
        Rows.scale(trace, sign);
        background = backgroundOf(trace);
    }

    private static float backgroundOf(float[] trace) {
        return RowStats.robustDeviation(RowStats.lentSteps(trace, PEAK_REACH)) / (float) Math.sqrt(2);
    }

    static List<Candidate> find(Frames frames) {
        Layout layout = frames.layout();
        List<Candidate> found = new ArrayList<>();
        if (layout.front().length == 0) {
            return found;
        }
        float[] unrest = new float[layout.front().length];
        for (int i = 0; i < unrest.length; i++) {
            unrest[i] = backgroundOf(frames.smooth(layout.front()[i]));
        }
        float calmest = RowStats.min(unrest, 0, unrest.length);
        int[] calm = IntStream.range(0, unrest.length)
                .filter(i -> unrest[i] <= RESTLESS_TIMES * calmest)
                .map(i -> layout.front()[i])
                .toArray();
        float[] frontal = Scratch.dirtyFloats(frames.count());
        RowStats.smooth(frames.contrast(calm, layout.back()), frontal);
        float[] wave = frames.contrastSamples(layout.front(), layout.back());
        float logUnrest = RowStats.logRatio(RowStats.max(unrest, 0, unrest.length), calmest);
        new BlinkFinder(frames, frontal, wave, 1, logUnrest).addTo(found);
        new BlinkFinder(frames, frontal, wave, -1, logUnrest).addTo(found);
        if (layout.back().length == 0) {
            compareWithLargest(found);
        }
        return found;
    }

    /** Only for frontal montages, where the field says little. */
    private static void compareWithLargest(List<Candidate> found) {
        double logMean = -found.stream()
                .mapToDouble(candidate -> -candidate.features()[Transient.LOG_MICROVOLTS])
                .sorted()
                .limit(LARGEST_FEW)
                .average()
                .orElse(0);
        float logLargest = Math.max((float) logMean, RowStats.log(LEAST_LARGEST_MICROVOLTS));
        found.forEach(candidate ->
                candidate.features()[LOG_TIMES_LARGEST] = candidate.features()[Transient.LOG_MICROVOLTS] - logLargest);
    }

    private void addTo(List<Candidate> found) {
        float least = Math.max(LEAST_MICROVOLTS, LEAST_TIMES_BACKGROUND * background);
        for (int peak = 1; peak < trace.length - 1; peak++) {
            if (trace[peak] > trace[peak - 1]
                    && trace[peak] >= trace[peak + 1]
                    && RowStats.largestAt(trace, peak - PEAK_REACH, peak + PEAK_REACH + 1) == peak) {
                float rise = trace[peak] - RowStats.min(trace, peak - RISE_FRAMES, peak);
                float fall = trace[peak] - RowStats.min(trace, peak, peak + FALL_FRAMES);
                if (rise + fall >= 2 * least && Math.min(rise, fall) >= least / 2 && standsOut(peak, rise, fall)) {
                    found.add(describe(peak, rise, fall));
                }
            }
        }
    }

    /** False for the trough after a blink or between two. */
    private boolean standsOut(int peak, float rise, float fall) {
        float leastHeight = sign > 0
                ? 0.2f * Math.min(rise, fall)
                : Math.max(LEAST_MICROVOLTS, (trace[peak] - RowStats.min(trace, peak - UNDERSHOOT_FRAMES, peak)) / 2);
        return RowStats.isMedianBelow(context(peak), trace[peak] - leastHeight);
    }

    private float heightOverContext(int peak) {
        return trace[peak] - RowStats.quantile(context(peak), 0.5);
    }

    private float[] context(int peak) {
        float[] context = new float[CONTEXT_FRAMES / 2 + 1];
        for (int i = 0; i < context.length; i++) {
            context[i] = RowStats.at(trace, peak - CONTEXT_FRAMES + 4 * i);
        }
        return context;
    }

    private Candidate describe(int peak, float rise, float fall) {
        float size = (rise + fall) / 2;
        float least = Math.min(rise, fall);
        double before = framesToDrop(peak, -1, (1 - EDGE_SHARE) * Math.min(rise, 1.3f * least));
        double after = framesToDrop(peak, 1, (1 - EDGE_SHARE) * Math.min(fall, 1.1f * least));
        Run run = new Run(peak - (int) Math.round(before), peak + (int) Math.round(after) + 1);
        float[] field = field(peak, run);
        float front = Layout.meanAt(field, layout.front());
        int[] pair = {layout.front()[0], layout.front()[layout.front().length - 1]};
        boolean paired = pair[0] != pair[1];
        float[] features = {
            RowStats.log(size),
            RowStats.logRatio(size, background),
            sign,
            RowStats.logRatio(rise, fall),
            RowStats.log(framesToDrop(peak, -1, rise / 2)),
            RowStats.log(framesToDrop(peak, 1, fall / 2)),
            RowStats.log(before + after),
            RowStats.ratio(heightOverContext(peak), size),
            RowStats.logRatio(roughness(run), size),
            RowStats.logRatio(roughness(new Run(run.from() - RISE_FRAMES, run.from())), size),
            RowStats.logRatio(RowStats.deviation(trace, run.from() - Frames.PER_SECOND, run.from()), size),
            RowStats.logRatio(RowStats.deviation(trace, run.to(), run.to() + Frames.PER_SECOND), size),
            paired ? Math.min(2, RowStats.ratio(Math.abs(field[pair[0]] - field[pair[1]]), front)) : Float.NaN,
            paired
                    ? RowStats.correlation(frames.smooth(pair[0]), frames.smooth(pair[1]), run.from() - 2, run.to() + 2)
                    : Float.NaN,
            RowStats.share(Layout.meanAt(field, layout.behindFront()), front),
            RowStats.share(Layout.maxAt(field, layout.behindFront()), front),
            RowStats.share(Layout.maxAt(RowStats.absolute(field), layout.back()), front),
            RowStats.ratio(trace[peak] - RowStats.mean(trace, run.to() + 2, run.to() + RISE_FRAMES), size),
            logUnrest,
            Float.NaN
        };
        return new Candidate(
                layout.back().length > 0 ? Transient.BLINK : Transient.FOREHEAD_BLINK,
                frames.span(run),
                features,
                field);
    }

    /** How far from the peak the trace has dropped by that much, with its fraction of a frame. */
    private double framesToDrop(int peak, int direction, float drop) {
        float level = trace[peak] - drop;
        for (int distance = 1; distance <= FALL_FRAMES; distance++) {
            float here = RowStats.at(trace, peak + direction * distance);
            if (here <= level) {
                return distance
                        - RowStats.ratio(level - here, RowStats.at(trace, peak + direction * (distance - 1)) - here);
            }
        }
        return FALL_FRAMES;
    }

    /** Each sensor's height at the peak over the two ends. */
    private float[] field(int peak, Run run) {
        float[] heights = new float[frames.sensors()];
        for (int sensor = 0; sensor < heights.length; sensor++) {
            float[] row = frames.smooth(sensor);
            heights[sensor] = sign * (row[peak] - (RowStats.at(row, run.from() - 1) + RowStats.at(row, run.to())) / 2);
        }
        return layout.againstBack(heights);
    }

    /** The sharpest bend within 16 ms either side: large for a spike or a pop, small for an eyelid. */
    private float roughness(Run run) {
        float[] part = new float[(run.length() + 2) * Frames.SAMPLES];
        RowStats.addPart(part, wave, (run.from() - 1) * Frames.SAMPLES, 1);
        int width = Frames.SAMPLES / 2;
        for (int i = 0; i < part.length - width; i += 2) {
            part[i] = (part[i] + part[i + 1] + part[i + 2] + part[i + 3]) / width;
        }
        float sharpest = 0;
        for (int i = width; i < part.length - 2 * width; i += 2) {
            float bend = Math.abs(2 * part[i] - part[i - width] - part[i + width]);
            sharpest = bend > sharpest ? bend : sharpest;
        }
        return sharpest;
    }
}
