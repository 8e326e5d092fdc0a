package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.List;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Rows;

/** Finds sudden steps of one sensor against its neighbours. */
final class PopFinder {
    static final int FEATURES = 20;

    private static final float LEAST_MICROVOLTS = 16;
    private static final float LEAST_TIMES_BACKGROUND = 3.6f;
    private static final int PEAK_REACH = 5;
    private static final int LEAST_FRAMES = 4;
    private static final int MOST_FRAMES = 40;
    private static final float EDGE_SHARE = 0.2f;
    /** The samples read on each side of the step. */
    private static final int REACH = 48;
    /** How far from the frame's middle the steepest sample is sought. */
    private static final int SEARCH = 20;

    private final Frames frames;
    private final float[][] residuals;
    private final float[][] quickSteps;
    private final float[] backgrounds;
    /** The size in microvolts of each step that passes its sensor's thresholds, and 0 elsewhere. */
    private final float[][] sizes;
    /** For each sensor, the frames that have a size. */
    private final List<List<Run>> large = new ArrayList<>();

    private PopFinder(Frames frames) {
        this.frames = frames;
        residuals = new float[frames.sensors()][];
        quickSteps = new float[frames.sensors()][];
        backgrounds = new float[frames.sensors()];
        sizes = Scratch.rows(frames.sensors(), frames.count());
        float[] slowSteps = Scratch.dirtyFloats(frames.count()), excess = Scratch.dirtyFloats(frames.count());
        for (int sensor = 0; sensor < residuals.length; sensor++) {
            residuals[sensor] = frames.contrast(new int[] {sensor}, neighboursOf(sensor));
            quickSteps[sensor] = RowStats.lentSteps(residuals[sensor], 1);
            backgrounds[sensor] = RowStats.robustDeviation(quickSteps[sensor]);
            RowStats.smooth(quickSteps[sensor], slowSteps);
            large.add(keepLarge(sensor, slowSteps, excess));
        }
    }

    private int[] neighboursOf(int sensor) {
        return frames.layout().neighbours()[sensor];
    }

    /** Sets the sensor's sizes, and says where. */
    private List<Run> keepLarge(int sensor, float[] slow, float[] excess) {
        float[] quick = quickSteps[sensor];
        float leastQuick = least(backgrounds[sensor]), leastSlow = least(RowStats.robustDeviation(slow));
        writeExcess(quick, leastQuick, slow, leastSlow, excess);
        List<Run> runs = Run.reaching(excess, 0, 0);
        for (Run run : runs) {
            for (int frame = run.from(); frame < run.to(); frame++) {
                float one = Math.abs(quick[frame]), other = Math.abs(slow[frame]);
                sizes[sensor][frame] = Math.max(one >= leastQuick ? one : 0, other >= leastSlow ? other : 0);
            }
        }
        return runs;
    }

    private static float least(float background) {
        return Math.max(LEAST_MICROVOLTS, LEAST_TIMES_BACKGROUND * background);
    }

    private static void writeExcess(float[] quick, float leastQuick, float[] slow, float leastSlow, float[] excess) {
        for (int i = 0; i < excess.length; i++) {
            excess[i] = Math.max(Math.abs(quick[i]) - leastQuick, Math.abs(slow[i]) - leastSlow);
        }
    }

    static List<Candidate> find(Frames frames) {
        PopFinder finder = new PopFinder(frames);
        List<Candidate> found = new ArrayList<>();
        for (int sensor = 0; sensor < frames.sensors(); sensor++) {
            for (Run large : finder.large.get(sensor)) {
                for (int frame = large.from(); frame < large.to(); frame++) {
                    if (finder.isPeak(sensor, frame)) {
                        found.add(finder.describe(sensor, frame));
                    }
                }
            }
        }
        return found;
    }

    /** A pop shows, smaller and upside down, in its neighbours' residuals too. */
    private boolean isPeak(int sensor, int frame) {
        if (RowStats.largestAt(sizes[sensor], frame - PEAK_REACH, frame + PEAK_REACH + 1) != frame) {
            return false;
        }
        int before = Math.max(0, frame - 1), after = Math.min(frames.count() - 1, frame + 1);
        float larger = 1.1f * sizes[sensor][frame];
        for (float[] other : sizes) {
            if (other[before] > larger || other[frame] > larger || other[after] > larger) {
                return false;
            }
        }
        return true;
    }

    private Candidate describe(int sensor, int frame) {
        int middle = frame * Frames.SAMPLES + Frames.SAMPLES / 2;
        float[] wave = frames.contrastSamples(
                new int[] {sensor}, neighboursOf(sensor), new Run(middle, middle).widened(REACH));
        float[] slopes = RowStats.steps(wave, 1);
        int up = RowStats.largestAt(slopes, REACH - SEARCH, REACH + SEARCH);
        float sign = slopes[up] >= -RowStats.min(slopes, REACH - SEARCH, REACH + SEARCH) ? 1 : -1;
        Rows.scale(wave, sign);
        Rows.scale(slopes, sign);
        int edge = RowStats.largestAt(slopes, REACH - SEARCH, REACH + SEARCH);
        float base = RowStats.mean(wave, edge - 10, edge - 3);
        float size = RowStats.max(wave, edge, edge + 8) - base;
        int onset = Math.max(0, Math.min(frames.count() - 1, (middle - REACH + edge) / Frames.SAMPLES));
        float[] field = field(onset, sign);
        float[] residual = residuals[sensor];
        float[] features = {
            RowStats.log(size),
            RowStats.logRatio(size, backgrounds[sensor]),
            RowStats.ratio(slopes[edge], size),
            RowStats.ratio(RowStats.min(slopes, edge - SEARCH, edge + SEARCH), slopes[edge]),
            RowStats.share(RowStats.mean(wave, edge - 24, edge - 10) - base, size),
            RowStats.share(RowStats.mean(wave, edge + 4, edge + 10) - base, size),
            RowStats.share(RowStats.mean(wave, edge + 10, edge + 24) - base, size),
            RowStats.share(sign * RowStats.mean(residual, onset + 3, onset + 6) - base, size),
            RowStats.share(sign * RowStats.mean(residual, onset + 6, onset + 12) - base, size),
            RowStats.share(sign * RowStats.mean(residual, onset - 8, onset - 3) - base, size),
            RowStats.logRatio(RowStats.deviation(slopes, 1, edge - 6), size),
            RowStats.logRatio(RowStats.deviation(slopes, edge + 8, slopes.length - 1), size),
            RowStats.logRatio(RowStats.deviation(quickSteps[sensor], onset - Frames.PER_SECOND, onset - 2), size),
            RowStats.logRatio(RowStats.deviation(quickSteps[sensor], onset + 4, onset + Frames.PER_SECOND), size),
            RowStats.share(Layout.meanAt(field, neighboursOf(sensor)), field[sensor]),
            RowStats.share(Layout.maxAt(field, neighboursOf(sensor)), field[sensor]),
            RowStats.share(field[sensor], size),
            RowStats.log(frames.sensors()),
            RowStats.logRatio(slopes[edge], RowStats.robustDeviation(slopes)),
            RowStats.logRatio(
                    RowStats.max(frames.fastPower(sensor), onset - 1, onset + 2), neighbouringFastPower(sensor, onset))
        };
        field[sensor] = Math.max(Math.abs(size), Math.nextUp(RowStats.max(field, 0, field.length)));
        Run run = new Run(onset - 1, end(residual, onset, sign, base + EDGE_SHARE * size));
        return new Candidate(Transient.POP, frames.span(run), features, field);
    }

    private float neighbouringFastPower(int sensor, int onset) {
        float most = Float.NaN;
        for (int other : neighboursOf(sensor)) {
            float power = RowStats.max(frames.fastPower(other), onset - 1, onset + 2);
            most = most >= power ? most : power;
        }
        return most;
    }

    /** Each sensor's step, against the median step when there are enough sensors to have one. */
    private float[] field(int onset, float sign) {
        float[] steps = new float[frames.sensors()];
        for (int sensor = 0; sensor < steps.length; sensor++) {
            float[] level = frames.level(sensor);
            steps[sensor] = sign * (RowStats.at(level, onset + 1) - RowStats.at(level, onset - 1));
        }
        float common = steps.length > 2 ? RowStats.quantile(steps, 0.5) : 0;
        for (int sensor = 0; sensor < steps.length; sensor++) {
            steps[sensor] -= common;
        }
        return steps;
    }

    private static int end(float[] residual, int onset, float sign, float settled) {
        int end = onset + LEAST_FRAMES;
        while (end < onset + MOST_FRAMES && sign * RowStats.mean(residual, end - 1, end + 2) > settled) {
            end++;
        }
        return end;
    }
}
