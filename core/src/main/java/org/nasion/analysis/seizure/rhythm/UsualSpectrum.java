package org.nasion.analysis.seizure.rhythm;

import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Rows;
import org.nasion.signal.lanes.Lanes;

/**
 * Each derivation's own background: the power that each frequency has most of the time.
 *
 * @param lanes µV² by bin, then row
 */
public record UsualSpectrum(int rows, float[] lanes) {
    private static final int BINS = HeadSpectra.BINS;
    private static final int CHUNK_WINDOWS = 6;
    /** Below the median, so that a seizure may fill over half of the time. */
    private static final double QUANTILE = 0.4;
    /** A peak in less time than this may be the seizure itself; from the second length on, it is the person's own. */
    private static final double NO_PEAKS_SECONDS = 20, WHOLE_PEAKS_SECONDS = 110;

    private static final float SHARE_UNDER_A_SEIZURE = 0.4f;
    private static final int PEAK_REACH = 4;
    private static final float FLOOR = 1e-4f;

    /** Of so many of the first windows, at least one, with all its peaks. The result is lent by {@link Scratch}. */
    public static UsualSpectrum of(HeadSpectra spectra, int windows) {
        int rows = spectra.rows();
        int chunks = Math.max(1, windows / CHUNK_WINDOWS);
        int each = Math.min(CHUNK_WINDOWS, windows);
        float[][] means = Scratch.rows(chunks, BINS * rows);
        for (int window = 0; window < chunks * each; window++) {
            Rows.addScaled(means[window / each], spectra.lanes()[window], 1f / each);
        }
        Lanes.sort(means);
        float[] level = Lanes.filled(BINS * rows, FLOOR);
        Rows.addScaled(level, means[(int) (QUANTILE * chunks)], 1);
        float[] usual = Scratch.copyOf(level);
        for (int lane = 2 * rows; lane < (BINS - 1) * rows; lane++) {
            usual[lane] = (level[lane - rows] + 4 * level[lane] + level[lane + rows]) / 6;
        }
        return new UsualSpectrum(rows, usual);
    }

    public float at(int row, int bin) {
        return lanes[bin * rows + row];
    }

    /** With as much of its peaks as can be called the person's own after so long. */
    public UsualSpectrum knownFor(double seconds) {
        double peaksKept = (seconds - NO_PEAKS_SECONDS) / (WHOLE_PEAKS_SECONDS - NO_PEAKS_SECONDS);
        return peaksKept >= 1 ? this : flattened(peaksKept);
    }

    /** For a stretch that may be a seizure throughout: a level below its spectrum, without the peaks. */
    public UsualSpectrum under() {
        UsualSpectrum under = flattened(0);
        Rows.scale(under.lanes, SHARE_UNDER_A_SEIZURE);
        return under;
    }

    /** Keeps a share of the peaks: from 0, which leaves only the slope under them, to 1. */
    private UsualSpectrum flattened(double peaksKept) {
        float[] result = Scratch.copyOf(lanes);
        for (int lane = 2 * rows; lane < (BINS - PEAK_REACH) * rows; lane++) {
            int reach = rows * Math.min(PEAK_REACH, lane / rows - 1);
            double under = Math.min(lanes[lane], Math.sqrt(lanes[lane - reach] * lanes[lane + reach]));
            result[lane] = (float) (peaksKept <= 0 ? under : under * Math.pow(lanes[lane] / under, peaksKept));
        }
        return new UsualSpectrum(rows, result);
    }
}
