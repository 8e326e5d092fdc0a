package org.nasion.analysis.trend.curve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Signals;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/**
 * Amplitude-integrated EEG: the least and the greatest peak-to-peak amplitude of the 2-15 Hz band among the half seconds of
 * each step, from C3-P3 and C4-P4 or else the side's first row. The band is flat, without a bedside monitor's tilt.
 */
public final class IntegratedAmplitude implements Trend {
    public static final String NAME = "amplitude";

    private static final int COLUMNS = 4;

    private static final Filter BAND = Filter.highPass(2, 2, Block.SLOW_HZ).then(Filter.lowPass(2, 15, Block.SLOW_HZ));
    private static final int PIECE = Block.SLOW_HZ / 2;
    private static final int STEP = STEP_SECONDS * Block.SLOW_HZ;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int columns() {
        return COLUMNS;
    }

    @Override
    public float[] measure(Steps steps) {
        float[] margins = new float[steps.count() * COLUMNS];
        Arrays.fill(margins, Float.NaN);
        fill(steps.block(), steps.sides().left(), "C3-P3", margins, 0);
        fill(steps.block(), steps.sides().right(), "C4-P4", margins, 2);
        return margins;
    }

    /** The customary scale: linear to 10 µV in the lower half, logarithmic from there to 100 µV. */
    @Override
    public List<Plot> plots(float[][] columns, Grid grid, BitSet spoiled) {
        Plot.Scale scale = new Plot.Scale(
                "µV",
                List.of(0.0, 10.0, 100.0),
                microvolts -> microvolts <= 10 ? microvolts / 20 : Math.log10(microvolts) / 2);
        List<Plot.Row> margins = List.of(
                Plot.Row.of("Left lower", Plot.Tint.LEFT, columns[0]),
                Plot.Row.of("Left upper", Plot.Tint.LEFT, columns[1]),
                Plot.Row.of("Right lower", Plot.Tint.RIGHT, columns[2]),
                Plot.Row.of("Right upper", Plot.Tint.RIGHT, columns[3]));
        return List.of(new Plot("aeeg", "aEEG", Plot.Style.BANDS, scale, margins, spoiled));
    }

    private static void fill(Block block, int[] rows, String preferred, float[] margins, int column) {
        if (rows.length == 0) {
            return;
        }
        Signals bipolar = block.slowBipolar();
        int named = bipolar.names().indexOf(preferred);
        float[] band = BAND.applyLent(new float[][] {bipolar.rows()[named >= 0 ? named : rows[0]]})[0];
        int from = bipolar.sampleAt(block.core().startMicros());
        for (int at = column; at < margins.length; at += COLUMNS, from += STEP) {
            margins[at] = Float.MAX_VALUE;
            margins[at + 1] = 0;
            for (int piece = from; piece < from + STEP; piece += PIECE) {
                float amplitude = peakToPeak(band, piece);
                margins[at] = Math.min(margins[at], amplitude);
                margins[at + 1] = Math.max(margins[at + 1], amplitude);
            }
        }
    }

    private static float peakToPeak(float[] row, int from) {
        float least = row[from];
        float most = least;
        for (int i = from; i < from + PIECE; i++) {
            least = row[i] < least ? row[i] : least;
            most = row[i] > most ? row[i] : most;
        }
        return most - least;
    }
}
