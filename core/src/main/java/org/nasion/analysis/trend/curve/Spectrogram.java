package org.nasion.analysis.trend.curve;

import java.util.BitSet;
import java.util.List;
import org.nasion.signal.Spectra;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** Each side's power in decibels over 1 µV²/Hz, in bands of 1 Hz from 1 Hz up: the left side's, then the right's. */
public final class Spectrogram implements Trend {
    public static final String NAME = "spectrogram";
    public static final int BANDS = 24;

    private static final float FLOOR_POWER = 1e-3f;
    private static final double LEAST_DECIBELS = -14;
    private static final double MOST_DECIBELS = 22;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int columns() {
        return 2 * BANDS;
    }

    @Override
    public float[] measure(Steps steps) {
        float[] values = new float[steps.count() * 2 * BANDS];
        Spectra spectra = steps.block().spectra();
        for (int step = 0; step < steps.count(); step++) {
            decibels(spectra, steps.sides().left(), steps.window(step), values, step * 2 * BANDS);
            decibels(spectra, steps.sides().right(), steps.window(step), values, step * 2 * BANDS + BANDS);
        }
        return values;
    }

    private static void decibels(Spectra spectra, int[] rows, int window, float[] into, int offset) {
        for (int row : rows) {
            float[] bins = spectra.power()[row][window];
            for (int band = 0; band < BANDS; band++) {
                into[offset + band] += bins[2 * band + 2] + bins[2 * band + 3];
            }
        }
        for (int i = offset; i < offset + BANDS; i++) {
            into[i] = (float) (10 * Math.log10(FLOOR_POWER + into[i] / rows.length));
        }
    }

    @Override
    public List<Plot> plots(float[][] columns, Grid grid, BitSet spoiled) {
        Plot.Scale scale = Plot.Scale.linear("dB", LEAST_DECIBELS, MOST_DECIBELS);
        return List.of(
                new Plot(
                        "power_left",
                        "Power, left",
                        Plot.Style.SPECTRUM,
                        scale,
                        Plot.bands(columns, 0, BANDS, Plot.Summary.MEAN),
                        spoiled),
                new Plot(
                        "power_right",
                        "Power, right",
                        Plot.Style.SPECTRUM,
                        scale,
                        Plot.bands(columns, BANDS, BANDS, Plot.Summary.MEAN),
                        spoiled));
    }
}
