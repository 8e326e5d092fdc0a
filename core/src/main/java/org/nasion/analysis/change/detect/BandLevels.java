package org.nasion.analysis.change.detect;

import java.util.Arrays;
import java.util.function.Consumer;
import org.nasion.analysis.change.common.ChangeRows;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Rows;
import org.nasion.signal.Spectra;
import org.nasion.signal.lanes.Lanes;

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

    /** The numbers of one row in one window. */
    static final int BANDS = BROAD + 1;

    private static final int[] CENTRE_BINS = Arrays.stream(CENTRES_HZ)
            .mapToInt(hertz -> (int) (hertz / Spectra.BIN_HZ))
            .toArray();
    private static final int MUSCLE_FROM_BIN = 60, MUSCLE_TO_BIN = 90;

    private final int windows;
    /** By row; then by window and band, with the first and the last window twice. Lent by {@link Scratch}. */
    private final float[][] levels;

    BandLevels(ChangeRows rows) {
        windows = rows.windows();
        levels = Scratch.dirtyRows(rows.count(), (windows + 2) * BANDS);
        float[] total = Scratch.floats((windows + 2) * BANDS);
        for (int row = 0; row < levels.length; row++) {
            float[] bands = levels[row];
            for (int window = -1; window <= windows && windows > 0; window++) {
                sumBands(rows.power()[row][Math.max(0, Math.min(windows - 1, window))], bands, placeOf(window));
            }
            if (rows.isWholeHead(row)) {
                Rows.addScaled(bands, total, WHOLE_HEAD_FLOOR_SHARE / row);
            }
            Rows.addScaled(total, bands, 1);
            for (int from = 0; from < bands.length; from += BANDS) {
                takeLogarithms(bands, from);
            }
        }
    }

    static double centreHz(int band) {
        return CENTRES_HZ[band];
    }

    int rows() {
        return levels.length;
    }

    /** The borders with at least two windows on each side run from this to {@link #lastBorder()}. */
    int firstBorder() {
        return 3;
    }

    int lastBorder() {
        return windows - 2;
    }

    int borders() {
        return Math.max(0, lastBorder() - firstBorder() + 1);
    }

    /** A row's level in one window beside a border. */
    float at(int row, int border, int side, int nth, int band) {
        return levels[row][placeOf(ChangeRows.windowOf(border, side, nth, windows)) + band];
    }

    /** The mean level after the border less that before it. */
    float rise(int row, int border, int band) {
        float[] all = levels[row];
        int after = placeOf(border) + band, before = placeOf(border - 2) + band;
        return (all[after]
                        + all[after + BANDS]
                        + all[after + 2 * BANDS]
                        - all[before]
                        - all[before - BANDS]
                        - all[before - 2 * BANDS])
                * (1f / ChangeRows.SIDE);
    }

    /** Fills in each row's {@link #rise}s in turn, by border from the first and then band, and passes them on. */
    void forEachRises(Consumer<float[]> user) {
        float[] sums = Scratch.dirtyFloats((windows + 2) * BANDS);
        float[] moved = Scratch.floats(sums.length);
        float[] rises = Scratch.dirtyFloats(borders() * BANDS);
        for (float[] row : levels) {
            Lanes.shift(sums, row, 0);
            for (int nth = 1; nth < ChangeRows.SIDE; nth++) {
                Lanes.shift(moved, row, nth * BANDS);
                Rows.addScaled(sums, moved, 1);
            }
            // The windows before the first border are the first that are kept.
            Lanes.shift(rises, sums, placeOf(firstBorder()));
            Rows.addScaled(rises, sums, -1);
            Rows.scale(rises, 1f / ChangeRows.SIDE);
            user.accept(rises);
        }
    }

    private static int placeOf(int window) {
        return (window + 1) * BANDS;
    }

    private static void sumBands(float[] bins, float[] bands, int from) {
        for (int band = 0; band < NARROW; band++) {
            int centre = CENTRE_BINS[band];
            bands[from + band] =
                    bins[centre - 1] + bins[centre] + bins[centre + 1] + 0.5f * (bins[centre - 2] + bins[centre + 2]);
        }
        float muscle = 0;
        for (int bin = MUSCLE_FROM_BIN; bin < MUSCLE_TO_BIN; bin += 2) {
            muscle += bins[bin] + bins[bin + 1];
        }
        bands[from + MUSCLE] = muscle;
        bands[from + BROAD] = 0;
    }

    private static void takeLogarithms(float[] bands, int from) {
        float total = 0;
        for (int band = from; band < from + BROAD; band++) {
            total += bands[band];
        }
        float floor = FLOOR_POWER + FLOOR_SHARE * total;
        float sum = 0;
        for (int band = from; band < from + BROAD; band++) {
            bands[band] = quickLog(bands[band] + floor);
            sum += bands[band];
        }
        bands[from + BROAD] = (sum - bands[from + MUSCLE]) / NARROW;
    }

    /** The natural logarithm within 0.006: the float's exponent, and a parabola for its fraction. */
    static float quickLog(float value) {
        int bits = Float.floatToRawIntBits(value);
        float fraction = (bits & 0x7FFFFF) * 0x1p-23f;
        return 0.6931472f * ((bits >> 23) - 127 + fraction + 0.3466f * fraction * (1 - fraction));
    }
}
