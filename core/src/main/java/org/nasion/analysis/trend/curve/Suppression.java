package org.nasion.analysis.trend.curve;

import java.util.BitSet;
import java.util.List;
import org.nasion.signal.Block;
import org.nasion.signal.Signals;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** The share of the time in runs of over half a second in which four derivations in five stay within 10 µV from peak to peak,
 * averaged over a minute. A line with no noise at all is a lost signal and no suppression. */
final class Suppression implements Trend {
    private static final float LIMIT_MICROVOLTS = 10;
    private static final float DEAD_MICROVOLTS = 0.02f;
    private static final int PIECE = Block.SLOW_HZ / 16;
    private static final int RUN_PIECES = 9;
    private static final int STEP_PIECES = STEP_SECONDS * 16;
    private static final double SMOOTHED_SECONDS = 60;

    /** Between two taps of 1, this cancels mains at 50 Hz and nearly at 60 Hz, and leaves 93% of 10 Hz. */
    private static final float MIDDLE_TAP = 1.55f;

    @Override
    public String name() {
        return "suppression";
    }

    @Override
    public int columns() {
        return 1;
    }

    @Override
    public float[] measure(Steps steps) {
        Signals signals = steps.block().slowBipolar();
        int first = signals.sampleAt(steps.block().core().startMicros());
        int pieces = steps.count() * STEP_PIECES;
        BitSet suppressed = new BitSet();
        int[] loudAt = new int[signals.rows().length];
        for (int piece = 1 - RUN_PIECES; piece < pieces; piece++) {
            int from = first + piece * PIECE;
            if (from >= 0
                    && from + RUN_PIECES * PIECE <= signals.length()
                    && mostlyWithin(signals.rows(), from, RUN_PIECES * PIECE, LIMIT_MICROVOLTS, loudAt)) {
                suppressed.set(Math.max(0, piece), piece + RUN_PIECES);
            }
        }
        float[] shares = new float[steps.count()];
        for (int step = 0; step < shares.length; step++) {
            int count =
                    suppressed.get(step * STEP_PIECES, (step + 1) * STEP_PIECES).cardinality();
            shares[step] =
                    count == STEP_PIECES && isDead(steps.block(), step) ? Float.NaN : (float) count / STEP_PIECES;
        }
        return shares;
    }

    /** By the unfiltered signal, since a filter rings on after the signal is lost. */
    private static boolean isDead(Block block, int step) {
        Signals recorded = block.recorded();
        int length = STEP_SECONDS * Block.FAST_HZ;
        int from = recorded.sampleAt(block.core().startMicros()) + step * length;
        return mostlyWithin(
                recorded.rows(),
                from,
                Math.min(length, recorded.length() - from),
                DEAD_MICROVOLTS,
                new int[recorded.rows().length]);
    }

    /**
     * For stretches that move forwards.
     *
     * @param loudAt for each row, what {@link #latestLoud} last gave: a stretch that begins before it need not be looked at
     */
    private static boolean mostlyWithin(float[][] rows, int from, int length, float microvolts, int[] loudAt) {
        int spare = rows.length / 5;
        for (int row = 0; row < rows.length && spare >= 0; row++) {
            if (loudAt[row] <= from) {
                loudAt[row] = latestLoud(rows[row], from, from + length, microvolts * (2 + MIDDLE_TAP));
            }
            spare -= loudAt[row] > from ? 1 : 0;
        }
        return spare >= 0;
    }

    /** The last sample from which the rest of the stretch spans the limit; its start if there is none. */
    private static int latestLoud(float[] row, int from, int to, float limit) {
        float least = Float.MAX_VALUE;
        float most = -Float.MAX_VALUE;
        for (int i = to - 2; i > from; i--) {
            float value = row[i - 1] + MIDDLE_TAP * row[i] + row[i + 1];
            least = value < least ? value : least;
            most = value > most ? value : most;
            if (most - least >= limit) {
                return i;
            }
        }
        return from;
    }

    @Override
    public List<Plot> plots(float[][] columns, Grid grid, BitSet spoiled) {
        return List.of(Plot.of(
                "suppression_ratio",
                "Suppression, under 10 µV",
                Plot.Style.LINES,
                Plot.Scale.linear("%", 0, 1),
                List.of(Plot.Row.of("", Plot.Tint.PLAIN, grid.smoothed(columns[0], SMOOTHED_SECONDS)))));
    }
}
