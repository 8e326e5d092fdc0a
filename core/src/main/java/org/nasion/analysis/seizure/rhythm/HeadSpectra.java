package org.nasion.analysis.seizure.rhythm;

import org.nasion.base.scratch.Scratch;

/**
 * The running spectra of all derivations up to 31 Hz, laid out so that one loop serves the whole head.
 *
 * @param byRow µV² by row, window and bin
 * @param lanes the same by window; within it by bin, then row
 */
public record HeadSpectra(int rows, float[][][] byRow, float[][] lanes) {
    static final int BINS = 62;

    /** From spectra by row, window and bin, of which there is at least one. The result is lent by {@link Scratch}. */
    public static HeadSpectra of(float[][][] power) {
        float[][] lanes = Scratch.dirtyRows(power[0].length, BINS * power.length);
        for (int window = 0; window < lanes.length; window++) {
            for (int row = 0; row < power.length; row++) {
                deal(power[row][window], lanes[window], row, power.length);
            }
        }
        return new HeadSpectra(power.length, power, lanes);
    }

    private static void deal(float[] bins, float[] lanes, int row, int rows) {
        for (int bin = 0, lane = row; bin < BINS; bin++, lane += rows) {
            lanes[lane] = bins[bin];
        }
    }

    public int windows() {
        return lanes.length;
    }

    public float at(int row, int window, int bin) {
        return lanes[window][bin * rows + row];
    }
}
