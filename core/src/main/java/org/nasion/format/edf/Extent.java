package org.nasion.format.edf;

import java.util.Arrays;

/** What values a channel takes in the exported stretches. */
final class Extent {
    private static final int MOST_STRETCHES_KEPT = 4096;

    private final float[] lows = new float[MOST_STRETCHES_KEPT];
    private final float[] highs = new float[MOST_STRETCHES_KEPT];
    private final int stretchSamples;
    private final long keepEvery;
    private long stretches;
    private int kept;
    private long seen;
    private long changes;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private boolean whole = true;

    Extent(double rateHz, long samples) {
        stretchSamples = (int) Math.max(1, Math.ceil(rateHz / 4));
        keepEvery = 2 * samples / stretchSamples / MOST_STRETCHES_KEPT + 1;
    }

    void add(float[] values) {
        seen += values.length;
        for (int from = 0; from < values.length; from += stretchSamples) {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (int i = from; i < Math.min(values.length, from + stretchSamples); i++) {
                low = Math.min(low, values[i]);
                high = Math.max(high, values[i]);
                whole &= values[i] == Math.rint(values[i]);
                changes += i > 0 && values[i] != values[i - 1] ? 1 : 0;
            }
            least = Math.min(least, low);
            most = Math.max(most, high);
            if (stretches++ % keepEvery == 0 && kept < MOST_STRETCHES_KEPT) {
                lows[kept] = low;
                highs[kept++] = high;
            }
        }
    }

    double least() {
        return least;
    }

    double most() {
        return most;
    }

    /** Whether the values stand still most of the time, as codes do and no measured signal does. */
    boolean isStepwise() {
        return 2 * changes < seen;
    }

    boolean allWhole() {
        return whole;
    }

    /** What three quarters of the quarter-seconds stay above. */
    double usualLeast() {
        Arrays.sort(lows, 0, kept);
        return lows[kept / 4];
    }

    /** What three quarters of the quarter-seconds stay below. */
    double usualMost() {
        Arrays.sort(highs, 0, kept);
        return highs[kept - 1 - kept / 4];
    }
}
