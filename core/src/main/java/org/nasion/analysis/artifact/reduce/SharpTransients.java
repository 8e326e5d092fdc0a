package org.nasion.analysis.artifact.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nasion.analysis.artifact.detect.Run;
import org.nasion.signal.Filter;
import org.nasion.signal.Ranks;
import org.nasion.signal.Rows;

/** Finds what may be a spike in signals that a reducer has cleaned, so that the reducer can spare it. */
final class SharpTransients {
    static final double REACH_SECONDS = 0.05;

    private static final double FROM_HZ = 6;
    /** A transient stands out so far in some channel, against the median size of the second around it. */
    private static final double LEAST_TIMES_MEDIAN = 4, AROUND_SECONDS = 0.5;

    private final double rateHz;
    private final float[][] cleaned;

    /** From rows that went through {@link #fast}. They are changed to be against their mean. */
    SharpTransients(float[][] cleaned, double rateHz) {
        this.cleaned = centred(cleaned);
        this.rateHz = rateHz;
    }

    /** Changes the rows to be against their mean, if they are more than two. */
    static float[][] centred(float[][] cleaned) {
        if (cleaned.length > 2) {
            float[] mean = new float[cleaned[0].length];
            Arrays.stream(cleaned).forEach(row -> Rows.addScaled(mean, row, 1f / cleaned.length));
            Arrays.stream(cleaned).forEach(row -> Rows.addScaled(row, mean, -1));
        }
        return cleaned;
    }

    static float[][] fast(float[][] rows, double rateHz) {
        return Filter.highPass(2, FROM_HZ, rateHz).applyZeroPhase(rows);
    }

    /** Each channel's value at a peak. */
    float[] field(int peak) {
        float[] field = new float[cleaned.length];
        for (int row = 0; row < field.length; row++) {
            field[row] = cleaned[row][peak];
        }
        return field;
    }

    List<Integer> peaks(int from, int to, double leastMicrovolts) {
        float[] largest = new float[cleaned[0].length];
        int[] where = new int[largest.length];
        for (int row = 0; row < cleaned.length; row++) {
            for (int i = 0; i < largest.length; i++) {
                if (Math.abs(cleaned[row][i]) > largest[i]) {
                    largest[i] = Math.abs(cleaned[row][i]);
                    where[i] = row;
                }
            }
        }
        List<Integer> peaks = new ArrayList<>();
        for (int i = from; i < to; i++) {
            if (largest[i] >= leastMicrovolts
                    && isPeak(largest, i)
                    && largest[i] >= LEAST_TIMES_MEDIAN * medianSize(cleaned[where[i]], i)) {
                peaks.add(i);
            }
        }
        return peaks;
    }

    private boolean isPeak(float[] values, int index) {
        Run near = around(index, REACH_SECONDS);
        for (int i = near.from(); i < near.to(); i++) {
            if (values[i] > values[index]) {
                return false;
            }
        }
        return true;
    }

    private float medianSize(float[] row, int index) {
        Run near = around(index, AROUND_SECONDS);
        float[] sizes = new float[near.length()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(row[near.from() + i]);
        }
        return Ranks.nth(sizes, sizes.length, sizes.length / 2);
    }

    Run around(int index, double seconds) {
        int reach = (int) Math.round(seconds * rateHz);
        return new Run(Math.max(0, index - reach), Math.min(cleaned[0].length, index + reach + 1));
    }
}
