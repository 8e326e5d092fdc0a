package org.nasion.analysis.trend.curve;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.nasion.signal.Ranks;
import org.nasion.signal.Spectra;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** Each side's power at 8-13 Hz over that at 1-4 Hz, both averaged over two minutes. The median derivation stands for the side, so blinks and one bad electrode do not count. */
final class AlphaToDelta implements Trend {
    private static final double SMOOTHED_SECONDS = 120;

    @Override
    public String name() {
        return "alpha and delta";
    }

    @Override
    public int columns() {
        return 4;
    }

    @Override
    public float[] measure(Steps steps) {
        float[] values = new float[steps.count() * columns()];
        float[] powers = new float[steps.block().spectra().power().length];
        int at = 0;
        for (int step = 0; step < steps.count(); step++) {
            for (int[] rows : List.of(steps.sides().left(), steps.sides().right())) {
                values[at++] = median(steps.block().spectra(), rows, steps.window(step), 8, 13, powers);
                values[at++] = median(steps.block().spectra(), rows, steps.window(step), 1, 4, powers);
            }
        }
        return values;
    }

    private static float median(Spectra spectra, int[] rows, int window, double fromHz, double toHz, float[] powers) {
        for (int i = 0; i < rows.length; i++) {
            powers[i] = spectra.band(rows[i], window, fromHz, toHz);
        }
        return rows.length == 0 ? Float.NaN : Ranks.median(powers, rows.length);
    }

    @Override
    public List<Plot> plots(float[][] columns, Grid grid, BitSet spoiled) {
        float[][] means = Stream.of(columns)
                .map(powers -> {
                    float[] clean = powers.clone();
                    spoiled.stream().forEach(step -> clean[step] = Float.NaN);
                    return grid.smoothed(clean, SMOOTHED_SECONDS);
                })
                .toArray(float[][]::new);
        for (int step = 0; step < grid.steps(); step++) {
            means[0][step] /= means[1][step];
            means[2][step] /= means[3][step];
        }
        Plot.Scale scale = new Plot.Scale("to 1", List.of(0.01, 0.1, 1.0, 10.0), ratio -> (Math.log10(ratio) + 2) / 3);
        return List.of(new Plot(
                "alpha_delta",
                "Alpha to delta",
                Plot.Style.LINES,
                scale,
                List.of(Plot.Row.of("Left", Plot.Tint.LEFT, means[0]), Plot.Row.of("Right", Plot.Tint.RIGHT, means[2])),
                spoiled));
    }
}
