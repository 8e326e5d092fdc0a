package org.nasion.analysis.seizure.plain;

import org.nasion.signal.Ranks;
import org.nasion.signal.Rows;

/** One derivation's own background: the power that each frequency has most of the time. */
public final class PlainUsualSpectrum {
    private static final int BINS = 62;
    private static final int CHUNK_WINDOWS = 6;
    /** Below the median, so that a seizure may fill over half of the time. */
    private static final double QUANTILE = 0.4;
    /** A peak in less time than this may be the seizure itself; from the second length on, it is the person's own. */
    private static final double NO_PEAKS_SECONDS = 20, WHOLE_PEAKS_SECONDS = 110;

    private static final float SHARE_UNDER_A_SEIZURE = 0.4f;
    private static final int PEAK_REACH = 4;
    private static final float FLOOR = 1e-4f;

    private PlainUsualSpectrum() {}

    /** From spectra by window and bin, of which there is at least one. */
    public static float[] of(float[][] power) {
        return of(power, (power.length - NO_PEAKS_SECONDS) / (WHOLE_PEAKS_SECONDS - NO_PEAKS_SECONDS));
    }

    /** For a stretch that may be a seizure throughout: a level below its spectrum, without the peaks. */
    public static float[] under(float[][] power) {
        float[] usual = of(power, 0);
        Rows.scale(usual, SHARE_UNDER_A_SEIZURE);
        return usual;
    }

    /** Keeps a share of the peaks: from 0, which leaves only the slope under them, to 1. */
    public static float[] of(float[][] power, double peaksKept) {
        int chunks = Math.max(1, power.length / CHUNK_WINDOWS);
        float[][] means = new float[chunks][BINS];
        int each = Math.min(CHUNK_WINDOWS, power.length);
        for (int window = 0; window < chunks * each; window++) {
            Rows.addScaled(means[window / each], power[window], 1f / each);
        }
        float[] level = new float[BINS];
        float[] column = new float[chunks];
        for (int bin = 0; bin < BINS; bin++) {
            for (int chunk = 0; chunk < chunks; chunk++) {
                column[chunk] = means[chunk][bin];
            }
            level[bin] = FLOOR + Ranks.nth(column, chunks, (int) (QUANTILE * chunks));
        }
        float[] usual = level.clone();
        for (int bin = 2; bin < BINS - 1; bin++) {
            usual[bin] = (level[bin - 1] + 4 * level[bin] + level[bin + 1]) / 6;
        }
        return peaksKept >= 1 ? usual : flattened(usual, Math.max(0, peaksKept));
    }

    private static float[] flattened(float[] usual, double peaksKept) {
        float[] result = usual.clone();
        for (int bin = 2; bin < BINS - PEAK_REACH; bin++) {
            int reach = Math.min(PEAK_REACH, bin - 1);
            double under = Math.min(usual[bin], Math.sqrt(usual[bin - reach] * usual[bin + reach]));
            result[bin] = (float) (under * Math.pow(usual[bin] / under, peaksKept));
        }
        return result;
    }
}
