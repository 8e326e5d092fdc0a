package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.List;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Rows;

/** Finds sideways eye movements: steps that take F7 and F8 opposite ways. */
final class GazeFinder {
    static final int FEATURES = 11;

    private static final float LEAST_MICROVOLTS = 40;
    private static final float LEAST_TIMES_BACKGROUND = 3.5f;
    private static final int STEP_REACH = 3;
    private static final int PEAK_REACH = 6;
    private static final int HOLD_FRAMES = 10;

    private final Frames frames;
    private final int left;
    private final int right;
    private final float[] trace;
    private final float[] steps;
    private final float background;

    private GazeFinder(Frames frames) {
        this.frames = frames;
        left = frames.layout().temples()[0];
        right = frames.layout().temples()[1];
        trace = Scratch.copyOf(frames.smooth(left));
        Rows.addScaled(trace, frames.smooth(right), -1);
        steps = RowStats.lentSteps(trace, STEP_REACH);
        background = RowStats.robustDeviation(steps);
    }

    static List<Candidate> find(Frames frames) {
        return frames.layout().temples().length == 0 ? List.of() : new GazeFinder(frames).candidates();
    }

    private List<Candidate> candidates() {
        List<Candidate> found = new ArrayList<>();
        float least = Math.max(LEAST_MICROVOLTS, LEAST_TIMES_BACKGROUND * background);
        float[] sizes = Scratch.dirtyFloats(steps.length);
        for (int frame = 0; frame < sizes.length; frame++) {
            sizes[frame] = Math.abs(steps[frame]);
        }
        for (int frame = 0; frame < sizes.length; frame++) {
            if (sizes[frame] >= least && RowStats.largestAt(sizes, frame - PEAK_REACH, frame + PEAK_REACH) == frame) {
                found.add(describe(frame));
            }
        }
        return found;
    }

    private Candidate describe(int frame) {
        float step = steps[frame];
        float sign = Math.signum(step);
        float[] changes = new float[frames.sensors()];
        for (int sensor = 0; sensor < changes.length; sensor++) {
            float[] row = frames.smooth(sensor);
            changes[sensor] = sign * (row[frame + STEP_REACH] - row[frame - STEP_REACH]);
        }
        float[] field = frames.layout().againstBack(changes);
        float imbalance = Math.abs(field[left] + field[right]);
        float frontal = Math.abs(Layout.meanAt(field, frames.layout().front()));
        field = RowStats.absolute(field);
        Run run = new Run(frame - STEP_REACH, frame + HOLD_FRAMES);
        float[] features = {
            RowStats.log(Math.abs(step)),
            RowStats.logRatio(step, background),
            Math.min(2, RowStats.ratio(imbalance, step)),
            Math.min(2, RowStats.ratio(frontal, step)),
            Math.min(2, RowStats.ratio(Layout.maxAt(field, frames.layout().back()), step)),
            (RowStats.mean(trace, frame + STEP_REACH, run.to()) - trace[frame - STEP_REACH]) / step,
            (trace[frame + STEP_REACH] - RowStats.mean(trace, frame - HOLD_FRAMES, run.from())) / step,
            (trace[frame + 1] - trace[frame - 1]) / step,
            RowStats.logRatio(RowStats.deviation(steps, frame - Frames.PER_SECOND, frame - PEAK_REACH), step),
            RowStats.logRatio(RowStats.deviation(steps, frame + PEAK_REACH, frame + Frames.PER_SECOND), step),
            RowStats.correlation(frames.level(left), frames.level(right), frame - PEAK_REACH, frame + PEAK_REACH)
        };
        return new Candidate(Transient.GAZE, frames.span(run), features, field);
    }
}
