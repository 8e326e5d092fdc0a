package org.nasion.analysis.trend.curve;

import java.util.BitSet;
import java.util.List;
import org.nasion.signal.Spectra;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** (right - left) / (right + left) of the 1-20 Hz amplitude over mirrored derivations, -1 to 1. */
public final class Asymmetry implements Trend {
    public static final String NAME = "asymmetry";

    private static final double TO_HZ = 20;
    private static final double FULL_SCALE = 0.35;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int columns() {
        return 1;
    }

    @Override
    public float[] measure(Steps steps) {
        Spectra spectra = steps.block().spectra();
        float[] values = new float[steps.count()];
        for (int step = 0; step < values.length; step++) {
            double left = 0;
            double right = 0;
            for (int[] pair : steps.sides().mirrored()) {
                left += Math.sqrt(spectra.band(pair[0], steps.window(step), 1, TO_HZ));
                right += Math.sqrt(spectra.band(pair[1], steps.window(step), 1, TO_HZ));
            }
            values[step] = (float) ((right - left) / (right + left));
        }
        return values;
    }

    @Override
    public List<Plot> plots(float[][] columns, Grid grid, BitSet spoiled) {
        return List.of(new Plot(
                NAME,
                "Asymmetry",
                Plot.Style.BALANCE,
                Plot.Scale.linear("%", -FULL_SCALE, FULL_SCALE),
                List.of(Plot.Row.of("", Plot.Tint.PLAIN, columns[0])),
                spoiled));
    }
}
