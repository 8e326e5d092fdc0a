package org.nasion.analysis.trend.curve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.signal.Spectra;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** The strongest rhythm of each side in 1-4, 4-9, 9-16 and 16-25 Hz: its frequency, and its height in decibels over the line that
 * fits the spectrum's background on logarithmic axes. A step's spectrum spans 4 s. */
final class Rhythmicity implements Trend {
    private static final int[] EDGES_HZ = {1, 4, 9, 16, 25};
    private static final int BANDS = Spectrogram.BANDS;
    private static final int FIRST_BIN = 2;
    private static final int END_BIN = 50;
    private static final double[] LOG_BIN =
            IntStream.range(0, END_BIN).mapToDouble(Math::log).toArray();
    private static final double LEAST_DECIBELS = 4;
    private static final double MOST_DECIBELS = 16;

    @Override
    public String name() {
        return "rhythmicity";
    }

    @Override
    public int columns() {
        return 2 * 2 * (EDGES_HZ.length - 1);
    }

    @Override
    public float[] measure(Steps steps) {
        Spectra spectra = steps.block().spectra();
        float[] values = new float[steps.count() * columns()];
        float[] decibels = new float[END_BIN];
        int at = 0;
        for (int step = 0; step < steps.count(); step++) {
            for (int[] rows : List.of(steps.sides().left(), steps.sides().right())) {
                Arrays.fill(decibels, 0);
                for (int window = Math.max(0, steps.window(step) - 1);
                        window <= Math.min(spectra.windows() - 1, steps.window(step) + 1);
                        window++) {
                    for (int row : rows) {
                        float[] bins = spectra.power()[row][window];
                        for (int bin = 0; bin < END_BIN; bin++) {
                            decibels[bin] += bins[bin];
                        }
                    }
                }
                overBackground(decibels);
                for (int band = 1; band < EDGES_HZ.length; band++) {
                    int peak = 2 * EDGES_HZ[band - 1];
                    for (int bin = peak; bin < 2 * EDGES_HZ[band]; bin++) {
                        peak = decibels[bin] > decibels[peak] ? bin : peak;
                    }
                    values[at++] = (float) (peak * Spectra.BIN_HZ);
                    values[at++] = decibels[peak];
                }
            }
        }
        return values;
    }

    /** From powers to decibels over the background. The second fit leaves out what stood above the first, so peaks do not lift it. */
    private static void overBackground(float[] bins) {
        for (int bin = FIRST_BIN; bin < END_BIN; bin++) {
            bins[bin] = (float) (10 / Math.log(10) * Math.log(bins[bin]));
        }
        subtractLine(bins, Float.POSITIVE_INFINITY);
        subtractLine(bins, 1.5f);
    }

    private static void subtractLine(float[] bins, float ceiling) {
        double count = 0, x = 0, y = 0, xx = 0, xy = 0;
        for (int bin = FIRST_BIN; bin < END_BIN; bin++) {
            if (bins[bin] <= ceiling) {
                count++;
                x += LOG_BIN[bin];
                y += bins[bin];
                xx += LOG_BIN[bin] * LOG_BIN[bin];
                xy += LOG_BIN[bin] * bins[bin];
            }
        }
        double slope = (count * xy - x * y) / (count * xx - x * x);
        for (int bin = FIRST_BIN; bin < END_BIN; bin++) {
            bins[bin] -= (float) ((y - slope * x) / count + slope * LOG_BIN[bin]);
        }
    }

    /** Each side's bands of 1 Hz, with the rhythms' heights at their frequencies and zero elsewhere. */
    @Override
    public float[] unpacked(float[] step) {
        float[] bands = new float[2 * BANDS];
        for (int at = 0; at < step.length; at += 2) {
            int side = 2 * at / step.length * BANDS;
            if (Float.isFinite(step[at + 1])) {
                bands[side + (int) step[at] - 1] = Math.max(0, step[at + 1]);
            } else {
                Arrays.fill(bands, side, side + BANDS, Float.NaN);
            }
        }
        return bands;
    }

    @Override
    public boolean keepsPeak(int column) {
        return true;
    }

    @Override
    public List<Plot> plots(float[][] columns, Grid grid, BitSet spoiled) {
        Plot.Scale scale = Plot.Scale.linear("dB", LEAST_DECIBELS, MOST_DECIBELS);
        return List.of(
                new Plot(
                        "rhythmicity_left",
                        "Rhythmicity, left",
                        Plot.Style.SPECTRUM,
                        scale,
                        Plot.bands(columns, 0, BANDS, Plot.Summary.PEAK),
                        spoiled),
                new Plot(
                        "rhythmicity_right",
                        "Rhythmicity, right",
                        Plot.Style.SPECTRUM,
                        scale,
                        Plot.bands(columns, BANDS, BANDS, Plot.Summary.PEAK),
                        spoiled));
    }
}
