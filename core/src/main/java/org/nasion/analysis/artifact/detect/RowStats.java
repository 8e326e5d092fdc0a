package org.nasion.analysis.artifact.detect;

import java.util.Arrays;
import org.nasion.base.scratch.Scratch;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Ranks;

/** Statistics of a stretch of a row. A stretch is cut to the row, and keeps at least the nearest value. */
final class RowStats {
    /** Below any EEG amplifier's noise; it keeps ratios and logarithms finite on a flat line. */
    private static final float TINY = 1e-2f;
    /** The median absolute value of a normal variable, in standard deviations. */
    private static final float MEDIAN_DEVIATION = 0.6745f;
    /** A quantile of a long row is estimated from about this many evenly spaced values. */
    static final int PROBES = 128;

    private RowStats() {}

    static float at(float[] row, int index) {
        return row[first(row, index)];
    }

    /** Adds the row from that index on, times the weight. Beyond its ends, their values are repeated. */
    static void addPart(float[] sum, float[] row, int from, float weight) {
        if (from >= 0 && from + sum.length <= row.length) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weight * row[from + i];
            }
        } else {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weight * at(row, from + i);
            }
        }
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
        return (float) Math.sqrt(variance(row, first(row, from), end(row, from, to)));
    }

    /** In one pass and two lanes. The sums are taken about the first value, so that an offset costs no precision. */
    static float variance(float[] row, int from, int to) {
        float origin = row[from], even = 0, odd = 0, evenSquares = 0, oddSquares = 0;
        for (int i = from + (to - from) % 2; i < to - 1; i += 2) {
            float one = row[i] - origin, other = row[i + 1] - origin;
            even += one;
            odd += other;
            evenSquares += one * one;
            oddSquares += other * other;
        }
        float mean = (even + odd) / (to - from);
        return Math.max(0, (evenSquares + oddSquares) / (to - from) - mean * mean);
    }

    static float correlation(float[] one, float[] other, int from, int to) {
        int first = first(one, from), end = end(one, from, to);
        float oneOrigin = one[first], otherOrigin = other[first];
        float x = 0, y = 0, xx = 0, yy = 0, xy = 0;
        for (int i = first; i < end; i++) {
            float a = one[i] - oneOrigin, b = other[i] - otherOrigin;
            x += a;
            y += b;
            xx += a * a;
            yy += b * b;
            xy += a * b;
        }
        int count = end - first;
        double spread = Math.sqrt(Math.max(0, (double) (xx - x * x / count) * (yy - y * y / count)));
        return (float) ((xy - x * y / count) / (spread + count * TINY));
    }

    static int largestAt(float[] row, int from, int to) {
        int best = first(row, from);
        float largest = row[best];
        for (int i = best + 1, end = end(row, from, to); i < end; i++) {
            if (row[i] > largest) {
                largest = row[i];
                best = i;
            }
        }
        return best;
    }

    static float max(float[] row, int from, int to) {
        int most = Integer.MIN_VALUE;
        for (int i = first(row, from), end = end(row, from, to); i < end; i++) {
            most = Math.max(most, ordered(Float.floatToRawIntBits(row[i])));
        }
        return Float.intBitsToFloat(ordered(most));
    }

    static float min(float[] row, int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int i = first(row, from), end = end(row, from, to); i < end; i++) {
            least = Math.min(least, ordered(Float.floatToRawIntBits(row[i])));
        }
        return Float.intBitsToFloat(ordered(least));
    }

    /** Turns a float's bits into an int of the same order, and back. Ints are compared without a branch to mispredict. */
    static int ordered(int bits) {
        return bits ^ ((bits >> 31) >>> 1);
    }

    static float range(float[] row, int from, int to) {
        return max(row, from, to) - min(row, from, to);
    }

    static float quantile(float[] row, double share) {
        float[] probes = probes(row);
        return Ranks.nth(probes, probes.length, (int) (share * (probes.length - 1) + 0.5));
    }

    /** Of an odd number of values. Counting is much quicker than finding the median. */
    static boolean isMedianBelow(float[] values, float limit) {
        int below = 0;
        for (float value : values) {
            below += Float.floatToRawIntBits(value - limit) >>> 31;
        }
        return 2 * below > values.length;
    }

    /** The standard deviation of a row around zero, as it would be without its transients. */
    static float robustDeviation(float[] row) {
        float[] probes = probes(row);
        for (int i = 0; i < probes.length; i++) {
            probes[i] = Math.abs(probes[i]);
        }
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
        for (int i = reach; i < row.length - reach; i++) {
            steps[i] = row[i + reach] - row[i - reach];
        }
        return steps;
    }

    /** The same for a whole block's row, in a lent array. Shifted copies let the loop read one index, and so be vectorised. */
    static float[] lentSteps(float[] row, int reach) {
        int count = row.length - 2 * reach;
        if (count <= 0) {
            return new float[row.length];
        }
        float[] steps = Scratch.dirtyFloats(row.length);
        System.arraycopy(row, 2 * reach, steps, 0, count);
        for (int i = 0; i < count; i++) {
            steps[i] -= row[i];
        }
        System.arraycopy(steps, 0, steps, reach, count);
        Arrays.fill(steps, 0, reach, 0);
        Arrays.fill(steps, reach + count, steps.length, 0);
        return steps;
    }

    /** Writes the row through a 1-2-1 window, by shifted copies too. Its two ends stay as they are. */
    static void smooth(float[] row, float[] smooth) {
        int count = Math.max(0, row.length - 2), last = row.length - 1;
        System.arraycopy(row, row.length - count, smooth, 0, count);
        for (int i = 0; i < count; i++) {
            smooth[i] += row[i];
        }
        System.arraycopy(smooth, 0, smooth, 1, count);
        for (int i = 1; i < last; i++) {
            smooth[i] = 0.25f * smooth[i] + 0.5f * row[i];
        }
        smooth[0] = row[0];
        smooth[last] = row[last];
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
