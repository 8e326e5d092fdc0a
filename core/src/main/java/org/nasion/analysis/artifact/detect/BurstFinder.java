package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.lanes.Lanes;

/** Finds bursts of activity above about 30 Hz, against each sensor's own quiet level. */
final class BurstFinder {
    static final int FEATURES = 12;

    private static final float LEAST_MICROVOLTS = 2.5f;
    private static final float LEAST_TIMES_BACKGROUND = 2.4f;
    /** Activity above this is a burst even where it never stops. */
    private static final float ALWAYS_MICROVOLTS = 20;
    /** Below this the EEG can be read through it, unless it dwarfs the quiet level, as behind a low-pass filter. */
    private static final float MILD_MICROVOLTS = 12, MILD_TIMES_BACKGROUND = 4.5f;
    /** Large mains leaves up to this share behind the notch, in skirts and harmonics. */
    private static final float MAINS_REMAINDER = 0.125f;

    private static final double QUIET_QUANTILE = 0.3;
    /** The mark ends where the power falls below this share of the burst's own, so a strong one has no long skirts. */
    private static final float EDGE_SHARE = 0.01f;

    private static final int GAP_FRAMES = 3;
    private static final int LEAST_FRAMES = 4;
    /** A burst that does not dwarf the quiet level holds the power of so many frames at the threshold; less is a flicker of steady, mild muscle. */
    private static final int LEAST_WEIGHT_FRAMES = Frames.PER_SECOND;

    private static final int MOST_FRAMES = 5 * Frames.PER_SECOND;
    /** The spectrum's shape is read from this much of a long burst. */
    private static final int MOST_FRAMES_READ = 48;

    private final Frames frames;
    private final float[] quietPower;
    /** The greatest power of any sensor, in multiples of that sensor's threshold. */
    private final float[] excess;

    private BurstFinder(Frames frames, Mains mains) {
        this.frames = frames;
        quietPower = new float[frames.sensors()];
        excess = Scratch.floats(frames.count());
        float[] power = Scratch.dirtyFloats(frames.count());
        for (int sensor = 0; sensor < quietPower.length; sensor++) {
            RowStats.smooth(frames.fastPower(sensor), power);
            quietPower[sensor] = RowStats.quantile(power, QUIET_QUANTILE);
            double quiet = Math.sqrt(quietPower[sensor]);
            double mild = Math.max(LEAST_MICROVOLTS, Math.min(MILD_MICROVOLTS, MILD_TIMES_BACKGROUND * quiet));
            double limit = Math.max(mild, LEAST_TIMES_BACKGROUND * quiet);
            float scale = (float) Math.pow(
                    Math.max(MAINS_REMAINDER * mains.usualMicrovolts(sensor), Math.min(ALWAYS_MICROVOLTS, limit)), -2);
            Lanes.raise(excess, power, scale);
        }
    }

    static List<Candidate> find(Frames frames, Mains mains) {
        BurstFinder finder = new BurstFinder(frames, mains);
        List<Candidate> found = new ArrayList<>();
        for (Run run : Run.reaching(finder.excess, 1, GAP_FRAMES)) {
            if (run.length() >= LEAST_FRAMES && !finder.isFlicker(run)) {
                finder.addPieces(finder.trimmed(run), found);
            }
        }
        return found;
    }

    /** A long run may hold discharges here and muscle there, so it is judged a few seconds at a time. */
    private void addPieces(Run run, List<Candidate> found) {
        int count = (run.length() + MOST_FRAMES - 1) / MOST_FRAMES;
        for (int piece = 0; piece < count; piece++) {
            found.add(describe(new Run(
                    run.from() + run.length() * piece / count, run.from() + run.length() * (piece + 1) / count)));
        }
    }

    private boolean isFlicker(Run run) {
        for (int sensor = 0; sensor < quietPower.length; sensor++) {
            float dwarfing = Math.max(
                    LEAST_MICROVOLTS * LEAST_MICROVOLTS,
                    MILD_TIMES_BACKGROUND * MILD_TIMES_BACKGROUND * quietPower[sensor]);
            if (RowStats.mean(frames.fastPower(sensor), run.from(), run.to()) >= dwarfing) {
                return false;
            }
        }
        return run.length() * RowStats.mean(excess, run.from(), run.to()) < LEAST_WEIGHT_FRAMES;
    }

    private Run trimmed(Run run) {
        float edge = EDGE_SHARE * RowStats.mean(excess, run.from(), run.to());
        int from = run.from(), to = run.to();
        while (excess[from] < edge && to - from > LEAST_FRAMES) {
            from++;
        }
        while (excess[to - 1] < edge && to - from > LEAST_FRAMES) {
            to--;
        }
        return new Run(from, to);
    }

    private Candidate describe(Run run) {
        float[] added = new float[frames.sensors()];
        for (int sensor = 0; sensor < added.length; sensor++) {
            float quiet = Math.min(quietPower[sensor], ALWAYS_MICROVOLTS * ALWAYS_MICROVOLTS / 4);
            added[sensor] = (float)
                    Math.sqrt(Math.max(0, RowStats.mean(frames.fastPower(sensor), run.from(), run.to()) - quiet));
        }
        int sensor = RowStats.largestAt(added, 0, added.length);
        float size = added[sensor];
        int start = Math.max(run.from(), (run.from() + run.to() - MOST_FRAMES_READ) / 2);
        Run read = new Run(start, Math.min(run.to(), start + MOST_FRAMES_READ));
        float[] fast = frames.fastSamples(sensor, read);
        float fastSize = RowStats.deviation(fast, 0, fast.length);
        float[] wave =
                Arrays.copyOfRange(frames.samples(sensor), read.from() * Frames.SAMPLES, read.to() * Frames.SAMPLES);
        float[] slopes = RowStats.steps(wave, 1);
        float[] bends = RowStats.steps(slopes, 1);
        int[] neighbours = frames.layout().neighbours()[sensor];
        float[] power = Arrays.copyOfRange(frames.fastPower(sensor), run.from(), run.to());
        float[] features = {
            RowStats.log(size),
            RowStats.logRatio(size, Math.sqrt(quietPower[sensor])),
            RowStats.log(Math.min(run.length(), 4 * Frames.PER_SECOND)),
            RowStats.logRatio(fastSize, RowStats.deviation(wave, 0, wave.length)),
            RowStats.logRatio(fastSize, RowStats.deviation(slopes, 0, slopes.length)),
            RowStats.logRatio(fastSize, RowStats.deviation(bends, 0, bends.length)),
            RowStats.logRatio(RowStats.range(fast, 0, fast.length), fastSize),
            RowStats.logRatio(RowStats.robustDeviation(fast), fastSize),
            RowStats.logRatio(RowStats.quantile(power, 0.3), RowStats.mean(power, 0, power.length)),
            RowStats.logRatio(RowStats.range(frames.smooth(sensor), run.from(), run.to() + 2 * GAP_FRAMES), size),
            RowStats.ratio(Layout.maxAt(added, neighbours), size),
            neighbours.length == 0
                    ? Float.NaN
                    : Math.abs(RowStats.correlation(fast, frames.fastSamples(neighbours[0], read), 0, fast.length))
        };
        return new Candidate(Transient.BURST, frames.span(run), features, added);
    }
}
