package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.List;
import org.nasion.base.scratch.Scratch;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.Scalp;
import org.nasion.signal.Signals;

/** Finds where a signal stands still: flat lines, and waves cut off at an amplifier's rail. */
final class Plateaus {
    private static final float FLAT_MICROVOLTS = 0.5f;
    private static final int LEAST_FLAT_SAMPLES = Block.FAST_HZ * 3 / 4;

    private static final float LEAST_RAIL_MICROVOLTS = 40;
    /** A plateau is level to this share of the rail, which leaves room for the ripple that resampling adds. */
    private static final float RAIL_TOLERANCE = 0.003f;
    /** Nothing nearby passes a rail by more than this share of it. */
    private static final float MOST_OVERSHOOT = 0.08f;

    private static final int LEAST_RAIL_SAMPLES = 6;
    private static final int LONG_RAIL_SAMPLES = Block.FAST_HZ / 8;
    private static final int LEAST_REPEATS = 4;
    /** A clipped wave meets the rail at a corner: a few samples off, it is this share away. A rounded crest is a third as far. */
    private static final float CORNER_SHARE = 0.04f;

    private static final int CORNER_SAMPLES = 4;

    private Plateaus() {}

    static List<Fault> find(Block block) {
        return block.once(Plateaus.class, () -> search(block));
    }

    private static List<Fault> search(Block block) {
        Signals signals = block.recorded();
        List<Fault> faults = new ArrayList<>();
        for (int sensor = 0; sensor < signals.rows().length; sensor++) {
            List<String> name = List.of(signals.names().get(sensor));
            addTo(faults, signals, signals.rows()[sensor], name);
        }
        float[] difference = Scratch.dirtyFloats(signals.length());
        for (Scalp.Pair pair : block.scalp().pairs()) {
            if (!block.scalp().sensors().get(pair.first()).referential()) {
                System.arraycopy(signals.rows()[pair.first()], 0, difference, 0, difference.length);
                Rows.addScaled(difference, signals.rows()[pair.second()], -1);
                addTo(
                        faults,
                        signals,
                        difference,
                        List.of(
                                signals.names().get(pair.first()),
                                signals.names().get(pair.second())));
            }
        }
        return faults;
    }

    private static void addTo(List<Fault> faults, Signals signals, float[] row, List<String> names) {
        float centre = centreOf(row);
        List<Run> flat = flatRuns(row);
        flat.forEach(run -> faults.add(new Fault(Fault.Cause.FLAT, spanOf(signals, run), names, 0)));
        for (Run run : clipped(railRuns(row, centre))) {
            if (flat.stream().noneMatch(other -> other.from() <= run.from() && run.to() <= other.to())) {
                faults.add(new Fault(
                        Fault.Cause.CLIPPED, spanOf(signals, run), names, Math.abs(row[run.from()] - centre)));
            }
        }
    }

    /** The median level of evenly spaced frames. */
    private static float centreOf(float[] row) {
        int frames = row.length / Frames.SAMPLES;
        float[] levels = new float[Math.min(frames, RowStats.PROBES)];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = Frames.levelAt(row, i * frames / levels.length);
        }
        return RowStats.quantile(levels, 0.5);
    }

    private static Span spanOf(Signals signals, Run run) {
        return new Span(signals.microsOf(run.from()), signals.microsOf(run.to()));
    }

    /** A flat line through a probe reaches half its least length to one side. */
    private static List<Run> flatRuns(float[] row) {
        List<Run> runs = new ArrayList<>();
        int half = LEAST_FLAT_SAMPLES / 2, probe = 0;
        while (probe < row.length) {
            int end = probe + 1;
            if (Math.abs(RowStats.at(row, probe - half) - row[probe]) <= 2 * FLAT_MICROVOLTS
                    || Math.abs(RowStats.at(row, probe + half) - row[probe]) <= 2 * FLAT_MICROVOLTS) {
                Run run = levelAround(row, probe, 2 * FLAT_MICROVOLTS);
                if (run.length() >= LEAST_FLAT_SAMPLES) {
                    runs.add(run);
                }
                end = run.to();
            }
            probe = end + half;
        }
        return runs;
    }

    private static List<Run> railRuns(float[] row, float centre) {
        List<Run> runs = new ArrayList<>();
        int probe = nextStill(row, 0, centre);
        while (probe < row.length) {
            float rail = row[probe] - centre;
            Run run = levelAround(row, probe, RAIL_TOLERANCE * Math.abs(rail));
            if (Math.abs(rail) >= LEAST_RAIL_MICROVOLTS
                    && run.length() >= LEAST_RAIL_SAMPLES
                    && isRail(row, run, row[probe], rail)) {
                runs.add(run);
            }
            probe = nextStill(row, Math.max(probe + LEAST_RAIL_SAMPLES, run.to()), centre);
        }
        return runs;
    }

    /** The next probe that is at an end of the row, or is far from the centre and may lie on a plateau, which would reach half its least length to one side. */
    private static int nextStill(float[] row, int from, float centre) {
        int half = LEAST_RAIL_SAMPLES / 2, probe = from;
        if (from < half) {
            return from;
        }
        for (; probe < row.length - half; probe += LEAST_RAIL_SAMPLES) {
            float level = row[probe], rail = Math.abs(level - centre), tolerance = RAIL_TOLERANCE * rail;
            if ((Math.abs(row[probe - half] - level) <= tolerance || Math.abs(row[probe + half] - level) <= tolerance)
                    && rail >= LEAST_RAIL_MICROVOLTS) {
                break;
            }
        }
        return probe;
    }

    private static boolean isRail(float[] row, Run run, float level, float rail) {
        float before = (level - RowStats.at(row, run.from() - CORNER_SAMPLES)) / rail;
        float after = (level - RowStats.at(row, run.to() + CORNER_SAMPLES)) / rail;
        boolean cornered = run.length() >= LONG_RAIL_SAMPLES
                ? before + after >= CORNER_SHARE
                : Math.min(before, after) >= CORNER_SHARE;
        if (!cornered) {
            return false;
        }
        Run around = run.widened(Block.FAST_HZ / 2);
        float extreme = rail > 0
                ? RowStats.max(row, around.from(), around.to())
                : RowStats.min(row, around.from(), around.to());
        return (extreme - level) / rail <= MOST_OVERSHOOT;
    }

    private static Run levelAround(float[] row, int probe, float tolerance) {
        int from = probe, to = probe + 1;
        while (from > 0 && Math.abs(row[from - 1] - row[probe]) <= tolerance) {
            from--;
        }
        while (to < row.length && Math.abs(row[to] - row[probe]) <= tolerance) {
            to++;
        }
        return new Run(from, to);
    }

    /** Joins plateaus that follow closely. One long one, or several short ones, mean clipping. */
    private static List<Run> clipped(List<Run> plateaus) {
        List<Run> found = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= plateaus.size(); next++) {
            if (next == plateaus.size()
                    || plateaus.get(next).from() - plateaus.get(next - 1).to() > Block.FAST_HZ * 3 / 4) {
                List<Run> chain = plateaus.subList(first, next);
                if (chain.size() >= LEAST_REPEATS
                        || chain.stream().anyMatch(run -> run.length() >= LONG_RAIL_SAMPLES)) {
                    found.add(new Run(
                            chain.get(0).from(), chain.get(chain.size() - 1).to()));
                }
                first = next;
            }
        }
        return found;
    }
}
