package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nasion.base.scratch.Scratch;

/** Finds large slow swings, as when the head or a lead moves. */
final class SwingFinder {
    static final int FEATURES = 13;

    private static final float LEAST_MICROVOLTS = 65;
    private static final float LEAST_TIMES_BACKGROUND = 2.5f;
    /** A swing above this counts even where the whole block is restless. */
    private static final float ALWAYS_MICROVOLTS = 300;

    private static final double QUIET_QUANTILE = 0.3;
    private static final int STEP_REACH = 4;
    private static final int GAP_FRAMES = 12;
    private static final int LEAST_FRAMES = 4;
    private static final int CONTEXT_FRAMES = 3 * Frames.PER_SECOND;

    private final Frames frames;
    /** The greatest change of any sensor within a quarter of a second. */
    private final float[] swings;

    private final float background;

    private SwingFinder(Frames frames) {
        this.frames = frames;
        int count = Math.max(0, frames.count() - 2 * STEP_REACH);
        float[] later = Scratch.dirtyFloats(frames.count()), largest = Scratch.floats(frames.count());
        swings = Scratch.floats(frames.count());
        for (int sensor = 0; sensor < frames.sensors() && count > 0; sensor++) {
            System.arraycopy(frames.smooth(sensor), 2 * STEP_REACH, later, 0, count);
            raise(largest, later, frames.smooth(sensor), count);
        }
        System.arraycopy(largest, 0, swings, Math.min(STEP_REACH, swings.length), count);
        background = RowStats.quantile(swings, QUIET_QUANTILE);
    }

    /** All three are read at one index, so that the loop is vectorised. */
    private static void raise(float[] largest, float[] later, float[] earlier, int count) {
        for (int i = 0; i < count; i++) {
            largest[i] = Math.max(largest[i], Math.abs(later[i] - earlier[i]));
        }
    }

    static List<Candidate> find(Frames frames) {
        SwingFinder finder = new SwingFinder(frames);
        float least =
                Math.min(ALWAYS_MICROVOLTS, Math.max(LEAST_MICROVOLTS, LEAST_TIMES_BACKGROUND * finder.background));
        List<Candidate> found = new ArrayList<>();
        for (Run run : Run.reaching(finder.swings, least, GAP_FRAMES)) {
            if (run.length() >= LEAST_FRAMES) {
                found.add(finder.describe(run));
            }
        }
        return found;
    }

    private Candidate describe(Run run) {
        Run read = run.widened(STEP_REACH);
        float[] ranges = new float[frames.sensors()];
        for (int sensor = 0; sensor < ranges.length; sensor++) {
            ranges[sensor] = RowStats.range(frames.smooth(sensor), read.from(), read.to());
        }
        int sensor = RowStats.largestAt(ranges, 0, ranges.length);
        float size = ranges[sensor];
        float[] wave =
                Arrays.copyOfRange(frames.level(sensor), Math.max(0, read.from()), Math.min(frames.count(), read.to()));
        float[] slopes = RowStats.steps(wave, 1);
        float spread = RowStats.deviation(wave, 0, wave.length);
        float[] features = {
            RowStats.log(size),
            RowStats.logRatio(size, background),
            RowStats.log(run.length()),
            RowStats.logRatio(RowStats.deviation(slopes, 0, slopes.length), spread),
            RowStats.logRatio(RowStats.range(slopes, 0, slopes.length), size),
            RowStats.logRatio(size, spread),
            RowStats.logRatio(Math.sqrt(RowStats.mean(frames.fastPower(sensor), run.from(), run.to())), size),
            RowStats.logRatio(RowStats.mean(swings, read.from() - CONTEXT_FRAMES, read.from()), size),
            RowStats.logRatio(RowStats.mean(swings, read.to(), read.to() + CONTEXT_FRAMES), size),
            ranges.length > 2 ? RowStats.ratio(RowStats.quantile(ranges, 0.5), size) : Float.NaN,
            RowStats.ratio(Layout.maxAt(ranges, frames.layout().back()), size),
            RowStats.ratio(Layout.maxAt(ranges, frames.layout().neighbours()[sensor]), size),
            unlikeness(ranges, read)
        };
        return new Candidate(Transient.SWING, frames.span(run), features, ranges);
    }

    /** How little the strong sensors follow their nearest neighbours. The head smears a brain wave, but not a lead's motion. */
    private float unlikeness(float[] ranges, Run run) {
        float sum = 0, weights = 0;
        for (int sensor = 0; sensor < ranges.length; sensor++) {
            int[] neighbours = frames.layout().neighbours()[sensor];
            if (neighbours.length > 0) {
                float correlation =
                        RowStats.correlation(frames.smooth(sensor), frames.smooth(neighbours[0]), run.from(), run.to());
                sum += ranges[sensor] * (1 - correlation);
                weights += ranges[sensor];
            }
        }
        return RowStats.log(sum / weights);
    }
}
