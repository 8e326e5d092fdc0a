package org.nasion.analysis.artifact.detect;

import java.util.Arrays;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Ranks;
import org.nasion.signal.Rows;

/** Statistics of a stretch of a row. A stretch is cut to the row, and keeps at least the nearest value. */
final class RowStats {
    /** Below any EEG amplifier's noise; it keeps ratios and logarithms finite on a flat line. */
    private static final float TINY = 1e-2f;
    /** The median absolute value of a normal variable, in standard deviations. */
    private static final float MEDIAN_DEVIATION = 0.6745f;
    /** A quantile of a long row is estimated from about this many evenly spaced values. */
    private static final int PROBES = 128;

    private RowStats() {}

    static float at(float[] row, int index) {
        return row[first(row, index)];
    }

    static float[] part(float[] row, Run run) {
        float[] part = new float[run.length()];
        for (int i = 0; i < part.length; i++) {
            part[i] = at(row, run.from() + i);
        }
        return part;
    }

    private static int first(float[] row, int from) {
        return Math.max(0, Math.min(row.length - 1, from));
    }

    private static int end(float[] row, int from, int to) {
        return Math.max(first(row, from) + 1, Math.min(row.length, to));
    }

    static float mean(float[] row, int from, int to) {
        return Stats.mean(row, first(row, from), end(row, from, to));
    }

    static float deviation(float[] row, int from, int to) {
        return Stats.deviation(row, first(row, from), end(row, from, to));
    }

    static float correlation(float[] one, float[] other, int from, int to) {
        return Stats.covariance(one, other, first(one, from), end(one, from, to))
                / (deviation(one, from, to) * deviation(other, from, to) + TINY);
    }

    static int largestAt(float[] row, int from, int to) {
        int best = first(row, from);
        for (int i = best + 1, end = end(row, from, to); i < end; i++) {
            best = row[i] > row[best] ? i : best;
        }
        return best;
    }

    static float max(float[] row, int from, int to) {
        return row[largestAt(row, from, to)];
    }

    static float min(float[] row, int from, int to) {
        float least = at(row, from);
        for (int i = first(row, from), end = end(row, from, to); i < end; i++) {
            least = row[i] < least ? row[i] : least;
        }
        return least;
    }

    static float range(float[] row, int from, int to) {
        return max(row, from, to) - min(row, from, to);
    }

    static float quantile(float[] row, double share) {
        float[] probes = probes(row);
        return Ranks.nth(probes, probes.length, (int) (share * (probes.length - 1) + 0.5));
    }

    /** The standard deviation of a row around zero, as it would be without its transients. */
    static float robustDeviation(float[] row) {
        float[] probes = absolute(probes(row));
        return Ranks.nth(probes, probes.length, probes.length / 2) / MEDIAN_DEVIATION + TINY;
    }

    private static float[] probes(float[] row) {
        float[] probes = new float[Math.min(row.length, PROBES)];
        for (int i = 0; i < probes.length; i++) {
            probes[i] = row[row.length < PROBES ? i : (int) ((long) i * row.length / PROBES)];
        }
        return probes;
    }

    /** For each index, the value {@code reach} later less the value {@code reach} earlier; 0 near the ends. */
    static float[] steps(float[] row, int reach) {
        float[] steps = new float[row.length];
        if (row.length > 2 * reach) {
            float[] later = Arrays.copyOfRange(row, 2 * reach, row.length);
            System.arraycopy(Rows.difference(later, row), 0, steps, reach, later.length);
        }
        return steps;
    }

    /** The row through a 1-2-1 window. */
    static float[] smoothed(float[] row) {
        float[] smooth = row.clone();
        for (int i = 1; i < row.length - 1; i++) {
            smooth[i] = 0.25f * (row[i - 1] + row[i + 1]) + 0.5f * row[i];
        }
        return smooth;
    }

    static float log(double value) {
        return (float) StrictMath.log(Math.max(0, value) + TINY);
    }

    static float logRatio(double value, double other) {
        return log(ratio(Math.abs(value), other));
    }

    /** A ratio held between -2 and 2. */
    static float share(float value, float whole) {
        return Math.max(-2, Math.min(2, ratio(value, whole)));
    }

    static float[] absolute(float[] values) {
        float[] result = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            result[i] = Math.abs(values[i]);
        }
        return result;
    }

    static float ratio(double value, double other) {
        return (float) (value / (Math.abs(other) + TINY));
    }
}
