package org.nasion.analysis.seizure.rhythm;

import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Rows;
import org.nasion.signal.lanes.Lanes;

/**
 * How far each bin of one window stands above both its flanks and its derivation's usual spectrum, from -0.3 to 1. Lanes run
 * by bin from {@link Ridges#FIRST_BIN}, then row.
 */
final class Contrast {
    private static final int FIRST_BIN = Ridges.FIRST_BIN;
    private static final int FIRST_BETA_BIN = 24;
    private static final int FLANK_BINS = 6;
    private static final int PEAK_REACH = 2;
    /** A peak counts from this multiple of the usual power. */
    private static final float LEAST_RISE = 1.5f;

    private static final float LEAST_CONTRAST = -0.3f;

    private final int rows;
    private final int endBin;
    private final float[] usual;
    /** These two start at bin 0: the multiple of the usual power, and the floor that it makes with the next bin. */
    private final float[] relative, pairs;
    /** The relative power from two bins below to two above. */
    private final float[][] near;

    private final float[] lowerFlank, upperFlank, leastRises, leastContrasts;

    Contrast(UsualSpectrum usual, int endBin) {
        this.usual = usual.lanes();
        this.endBin = endBin;
        rows = usual.rows();
        relative = Scratch.dirtyFloats((endBin + FLANK_BINS) * rows);
        pairs = Scratch.dirtyFloats(relative.length - rows);
        near = Scratch.dirtyRows(2 * PEAK_REACH + 1, laneOf(endBin));
        lowerFlank = Scratch.dirtyFloats(laneOf(endBin));
        upperFlank = Scratch.dirtyFloats(laneOf(endBin));
        leastRises = Lanes.filled(pairs.length, LEAST_RISE);
        leastContrasts = Lanes.filled(laneOf(endBin), LEAST_CONTRAST);
    }

    /** Fast rhythms are broader and glide faster, so their peak is wider and its flanks lie further off. */
    void measure(float[] power, float[] contrast) {
        Lanes.shift(relative, power, 0);
        Lanes.divide(relative, usual);
        Lanes.shift(pairs, relative, rows);
        Rows.addScaled(pairs, relative, 1);
        Rows.scale(pairs, 0.5f);
        Lanes.raise(pairs, leastRises);
        for (int by = -PEAK_REACH; by <= PEAK_REACH; by++) {
            Lanes.shift(near[by + PEAK_REACH], relative, (FIRST_BIN + by) * rows);
        }
        takeFlanks(FIRST_BIN, Ridges.FIRST_FAST_BIN, 2);
        takeFlanks(Ridges.FIRST_FAST_BIN, FIRST_BETA_BIN, 3);
        takeFlanks(FIRST_BETA_BIN, endBin, 5);
        weighPeaks(contrast, 0, laneOf(FIRST_BETA_BIN), 0.5f, 0.25f, 0);
        weighPeaks(contrast, laneOf(FIRST_BETA_BIN), contrast.length, 0.3f, 0.23f, 0.12f);
        Lanes.raise(lowerFlank, upperFlank);
        againstFloor(contrast, lowerFlank);
        Lanes.raise(contrast, leastContrasts);
    }

    private int laneOf(int bin) {
        return (Math.min(bin, endBin) - FIRST_BIN) * rows;
    }

    private void takeFlanks(int fromBin, int toBin, int off) {
        int from = laneOf(fromBin);
        int count = laneOf(toBin) - from;
        if (count > 0) {
            System.arraycopy(pairs, (fromBin - off - 1) * rows, lowerFlank, from, count);
            System.arraycopy(pairs, (fromBin + off) * rows, upperFlank, from, count);
        }
    }

    private void weighPeaks(float[] peaks, int from, int to, float own, float next, float outer) {
        float[] a = near[0], b = near[1], c = near[2], d = near[3], e = near[4];
        for (int i = from; i < to; i++) {
            peaks[i] = own * c[i] + next * (b[i] + d[i]) + outer * (a[i] + e[i]);
        }
    }

    private static void againstFloor(float[] peaks, float[] floor) {
        for (int i = 0; i < peaks.length; i++) {
            peaks[i] = (peaks[i] - floor[i]) / (peaks[i] + floor[i]);
        }
    }
}
