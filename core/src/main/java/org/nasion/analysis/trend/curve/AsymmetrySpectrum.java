package org.nasion.analysis.trend.curve;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.nasion.signal.Rows;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** For each band of 1 Hz from 1 to 18 Hz, (right - left) / (right + left) of the amplitude, averaged over mirrored derivations. */
final class AsymmetrySpectrum implements Trend {
    private static final int BANDS = 17;
    private static final double FULL_SCALE = 0.5;
    private static final double SMOOTHED_SECONDS = 10;

    @Override
    public String name() {
        return "asymmetry spectrum";
    }

    @Override
    public int columns() {
        return BANDS;
    }

    @Override
    public float[] measure(Steps steps) {
        float[][][] power = steps.block().spectra().power();
        List<int[]> pairs = steps.sides().mirrored();
        float[] values = new float[steps.count() * BANDS];
        for (int step = 0; step < steps.count(); step++) {
            for (int[] pair : pairs) {
                float[] left = power[pair[0]][steps.window(step)];
                float[] right = power[pair[1]][steps.window(step)];
                for (int band = 0; band < BANDS; band++) {
                    float one = (float) Math.sqrt(left[2 * band + 2] + left[2 * band + 3]);
                    float other = (float) Math.sqrt(right[2 * band + 2] + right[2 * band + 3]);
                    values[step * BANDS + band] += (other - one) / (other + one);
                }
            }
        }
        Rows.scale(values, 1f / pairs.size());
        return values;
    }

    @Override
    public List<Plot> plots(float[][] columns, Grid grid, BitSet spoiled) {
        float[][] smooth = Stream.of(columns)
                .map(band -> grid.smoothed(band, SMOOTHED_SECONDS))
                .toArray(float[][]::new);
        return List.of(new Plot(
                "asymmetry_spectrum",
                "Asymmetry by frequency",
                Plot.Style.TWO_SIDED_SPECTRUM,
                Plot.Scale.linear("%", -FULL_SCALE, FULL_SCALE),
                Plot.bands(smooth, 0, BANDS, Plot.Summary.MEAN),
                spoiled));
    }
}
