package org.nasion.analysis.seizure.rhythm;

import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Spectra;
import org.nasion.signal.lanes.Lanes;

/**
 * Follows, through each derivation's running spectrum, the rhythm that is new to it: a peak that stands above both its flanks
 * and the derivation's own usual spectrum, and glides from second to second. The person's alpha rhythm is thus no ridge.
 */
public final class Ridges {
    /** 1.5 Hz. */
    static final int FIRST_BIN = 3;
    /** Fast rhythms glide by two bins a second. */
    static final int FIRST_FAST_BIN = 16;
    /** How much less each further second counts. */
    private static final float FADING = 0.78f;

    private static final float STEP_COST = 0.12f;

    private final HeadSpectra spectra;
    private final UsualSpectrum usual;
    private final int rows;
    private final int endBin;
    /** By window, then by bin from the first, then row: the contrast, and its best fading sum from either end. */
    private final float[][] contrast, before, after;

    /** A place in one window. */
    public record Peak(int row, int window, int bin) {}

    /**
     * Its arrays are lent by {@link Scratch}.
     *
     * @param belowHz at most 26
     */
    public Ridges(HeadSpectra spectra, UsualSpectrum usual, double belowHz) {
        this.spectra = spectra;
        this.usual = usual;
        rows = spectra.rows();
        endBin = (int) (belowHz / Spectra.BIN_HZ);
        int windows = spectra.windows();
        int lanes = laneOf(0, endBin);
        contrast = Scratch.dirtyRows(windows, lanes);
        before = Scratch.dirtyRows(windows, lanes);
        after = Scratch.dirtyRows(windows, lanes);
        Contrast meter = new Contrast(usual, endBin);
        float[] none = Scratch.floats(lanes), below = Scratch.floats(lanes), above = Scratch.floats(lanes);
        for (int window = 0; window < windows; window++) {
            meter.measure(spectra.lanes()[window], contrast[window]);
            extend(window == 0 ? none : before[window - 1], contrast[window], before[window], below, above);
        }
        for (int window = windows - 1; window >= 0; window--) {
            extend(window == windows - 1 ? none : after[window + 1], contrast[window], after[window], below, above);
        }
    }

    /** The strongest of all rows and bins. */
    public Peak strongest(int window) {
        float[] earlier = before[window], later = after[window], own = contrast[window];
        float most = Float.NEGATIVE_INFINITY;
        int best = 0;
        for (int lane = 0; lane < own.length; lane++) {
            float sum = earlier[lane] + later[lane] - own[lane];
            if (sum > most) {
                most = sum;
                best = lane;
            }
        }
        return new Peak(best % rows, window, FIRST_BIN + best / rows);
    }

    /** Near 1 for a pure rhythm that lasts ten seconds or more, and about 0.3 by chance. */
    public float strength(int row, int window, int bin) {
        int lane = laneOf(row, bin);
        return (before[window][lane] + after[window][lane] - contrast[window][lane]) * ((1 - FADING) / (1 + FADING));
    }

    /** From -1 to 1: how far the bin stands out in this one window. */
    public float contrast(int row, int window, int bin) {
        return bin >= FIRST_BIN && bin < endBin ? contrast[window][laneOf(row, bin)] : 0;
    }

    /** The power as a multiple of the usual. */
    public float rise(int row, int window, int bin) {
        return spectra.at(row, window, bin) / usual.at(row, bin);
    }

    public double hertz(int row, int window, int bin) {
        int top = rise(row, window, bin - 1) > rise(row, window, bin) ? bin - 1 : bin;
        top = rise(row, window, bin + 1) > rise(row, window, top) ? bin + 1 : top;
        return Spectra.BIN_HZ
                * (top + offCentre(rise(row, window, top - 1), rise(row, window, top), rise(row, window, top + 1)));
    }

    /** The bins that the peak's ridge passes through, from one window to another, both included. */
    public int[] path(Peak peak, int first, int last) {
        int[] path = new int[last - first + 1];
        path[peak.window - first] = peak.bin;
        for (int earlier = peak.window - 1; earlier >= first; earlier--) {
            path[earlier - first] = next(before[earlier], peak.row, path[earlier - first + 1]);
        }
        for (int later = peak.window + 1; later <= last; later++) {
            path[later - first] = next(after[later], peak.row, path[later - first - 1]);
        }
        return path;
    }

    /** How many bins above the middle of three powers their peak lies; exact for one sine under a Hann window. */
    static double offCentre(float lower, float middle, float upper) {
        double below = Math.sqrt(lower);
        double above = Math.sqrt(upper);
        return 2 * (above - below) / (below + 2 * Math.sqrt(middle) + above + 1e-9);
    }

    private int laneOf(int row, int bin) {
        return (bin - FIRST_BIN) * rows + row;
    }

    /** The last two arrays are working space, whose outermost bin stays zero. */
    private void extend(float[] sums, float[] contrast, float[] extended, float[] below, float[] above) {
        Lanes.shift(below, sums, -rows);
        Lanes.shift(above, sums, rows);
        glide(extended, sums, below, above, 0);
        if (endBin > FIRST_FAST_BIN) {
            Lanes.shift(below, extended, -rows);
            Lanes.shift(above, extended, rows);
            glide(extended, extended, below, above, laneOf(0, FIRST_FAST_BIN));
        }
        fade(extended, contrast);
    }

    private static void glide(float[] best, float[] sums, float[] below, float[] above, int from) {
        for (int i = from; i < best.length; i++) {
            best[i] = Math.max(sums[i], Math.max(below[i], above[i]) - STEP_COST);
        }
    }

    private static void fade(float[] sums, float[] contrast) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = contrast[i] + FADING * sums[i];
        }
    }

    private int next(float[] sums, int row, int from) {
        int reach = from >= FIRST_FAST_BIN ? 2 : 1;
        int best = from;
        float most = sums[laneOf(row, from)];
        for (int bin = Math.max(FIRST_BIN, from - reach); bin <= Math.min(endBin - 1, from + reach); bin++) {
            float sum = sums[laneOf(row, bin)] - STEP_COST * Math.abs(bin - from);
            if (sum > most) {
                most = sum;
                best = bin;
            }
        }
        return best;
    }
}
