package org.nasion.analysis.change.detect;

import java.util.Arrays;
import org.nasion.analysis.change.common.ChangeRows;
import org.nasion.signal.Spectra;

/**
 * The logarithm of the power in overlapping bands, for each row and each 2 s window. It costs little, because the spectra
 * are shared, and it tells where the eigenspaces are worth comparing. A border is a whole second of the block.
 */
public final class BandLevels {
    private static final double[] CENTRES_HZ = {
        2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 24, 26
    };

    /** Bands 0 up to this one are narrow. */
    static final int NARROW = CENTRES_HZ.length;

    /** 30 to 45 Hz. */
    static final int MUSCLE = NARROW;

    /** The mean of the narrow bands' levels, in which no single rhythm dominates. */
    static final int BROAD = NARROW + 1;

    /** Keeps the leakage of a pure tone, and rounding in a flat channel, from counting as signal. */
    private static final float FLOOR_SHARE = 1e-4f;

    private static final float FLOOR_POWER = 1e-4f;

    /** The mean of all electrodes is next to nothing in an average-referenced file. */
    private static final float WHOLE_HEAD_FLOOR_SHARE = 0.05f;

    private final float[][][] levels;

    BandLevels(ChangeRows rows) {
        levels = new float[rows.windows()][rows.count()][BROAD + 1];
        float[] total = new float[BROAD];
        for (int window = 0; window < levels.length; window++) {
            Arrays.fill(total, 0);
            for (int row = 0; row < rows.count(); row++) {
                float[] bands = levels[window][row];
                sumBands(rows.power()[row][window], bands);
                float share = rows.isWholeHead(row) ? WHOLE_HEAD_FLOOR_SHARE / row : 0;
                for (int band = 0; band < BROAD; band++) {
                    bands[band] += share * total[band];
                    total[band] += bands[band];
                }
                takeLogarithms(bands);
            }
        }
    }

    static double centreHz(int band) {
        return CENTRES_HZ[band];
    }

    /** The borders with at least two windows on each side run from this to {@link #lastBorder()}. */
    int firstBorder() {
        return 3;
    }

    int lastBorder() {
        return levels.length - 2;
    }

    /** The bands of a row in one window beside a border. */
    float[] at(int row, int border, int side, int nth) {
        return levels[ChangeRows.windowOf(border, side, nth, levels.length)][row];
    }

    /** Fills in each band's mean level after the border less that before it. */
    void rise(int row, int border, float[] rise) {
        float[] a = at(row, border, 1, 0), b = at(row, border, 1, 1), c = at(row, border, 1, 2);
        float[] x = at(row, border, -1, 0), y = at(row, border, -1, 1), z = at(row, border, -1, 2);
        for (int band = 0; band <= BROAD; band++) {
            rise[band] = (a[band] + b[band] + c[band] - x[band] - y[band] - z[band]) * (1f / ChangeRows.SIDE);
        }
    }

    private static void sumBands(float[] bins, float[] bands) {
        for (int band = 0; band < NARROW; band++) {
            int centre = (int) (CENTRES_HZ[band] / Spectra.BIN_HZ);
            bands[band] =
                    bins[centre - 1] + bins[centre] + bins[centre + 1] + 0.5f * (bins[centre - 2] + bins[centre + 2]);
        }
        float muscle = 0;
        for (int bin = (int) (30 / Spectra.BIN_HZ); bin < (int) (45 / Spectra.BIN_HZ); bin += 2) {
            muscle += bins[bin] + bins[bin + 1];
        }
        bands[MUSCLE] = muscle;
    }

    private static void takeLogarithms(float[] bands) {
        float total = 0;
        for (int band = 0; band < BROAD; band++) {
            total += bands[band];
        }
        float floor = FLOOR_POWER + FLOOR_SHARE * total;
        float sum = 0;
        for (int band = 0; band < BROAD; band++) {
            bands[band] = quickLog(bands[band] + floor);
            sum += bands[band];
        }
        bands[BROAD] = (sum - bands[MUSCLE]) / NARROW;
    }

    /** The natural logarithm within 0.006: the float's exponent, and a parabola for its fraction. */
    static float quickLog(float value) {
        int bits = Float.floatToRawIntBits(value);
        float fraction = (bits & 0x7FFFFF) * 0x1p-23f;
        return 0.6931472f * ((bits >> 23) - 127 + fraction + 0.3466f * fraction * (1 - fraction));
    }
}
