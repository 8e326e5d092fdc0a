package org.nasion.signal;

import java.util.Arrays;
import org.nasion.base.Internal;
import org.nasion.base.scratch.Scratch;

/** Arithmetic on whole rows, in loops plain enough for the JIT to vectorise. */
@Deprecated
public final class Rows {
    private Rows() {}

    public static void addScaled(float[] sum, float[] row, float factor) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * row[i];
        }
    }

    public static void scale(float[] row, float factor) {
        for (int i = 0; i < row.length; i++) {
            row[i] *= factor;
        }
    }

    public static float[] difference(float[] first, float[] second) {
        return subtract(first, second, new float[first.length]);
    }

    /** The same in an array from {@link Scratch}. */
    @Internal
    public static float[] lentDifference(float[] first, float[] second) {
        return subtract(first, second, Scratch.dirtyFloats(first.length));
    }

    private static float[] subtract(float[] first, float[] second, float[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = first[i] - second[i];
        }
        return result;
    }

    /** The mean of some of the rows, summed in their order, in an array from {@link Scratch}. */
    @Internal
    public static float[] lentMean(float[][] rows, int[] members) {
        float[] mean = Scratch.floats(rows[members[0]].length);
        float[][] chosen = new float[members.length][];
        for (int at = 0; at < chosen.length; at++) {
            chosen[at] = rows[members[at]];
        }
        float[] shares = new float[chosen.length];
        Arrays.fill(shares, 1f / chosen.length);
        int at = 0;
        for (; at + 3 < chosen.length; at += 4) {
            addInTurn(mean, chosen, at, shares, at, 1);
        }
        for (; at < chosen.length; at++) {
            addScaled(mean, chosen[at], shares[at]);
        }
        return mean;
    }

    /** Adds four rows that lie a step apart, with the very bits that {@link #addScaled} gives for one after the other. */
    static void addInTurn(float[] sum, float[][] rows, int row, float[] weights, int weight, int step) {
        float[] p = rows[row], q = rows[row + step], r = rows[row + 2 * step], s = rows[row + 3 * step];
        float a = weights[weight], b = weights[weight + step];
        float c = weights[weight + 2 * step], d = weights[weight + 3 * step];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = sum[i] + a * p[i] + b * q[i] + c * r[i] + d * s[i];
        }
    }

    /** Sets the sum to that of the rows, each times its weight. */
    public static void mix(float[] sum, float[][] rows, float[] weights) {
        Arrays.fill(sum, 0);
        int row = 0;
        for (; row + 3 < weights.length; row += 4) {
            addFour(sum, sum.length, rows, row, weights, row);
        }
        for (; row < weights.length; row++) {
            addScaled(sum, rows[row], weights[row]);
        }
    }

    /** Four rows a pass, because the sum's trips through memory cost more than the arithmetic. */
    static void addFour(float[] sum, int count, float[][] rows, int row, float[] weights, int weight) {
        float[] p = rows[row], q = rows[row + 1], r = rows[row + 2], s = rows[row + 3];
        float a = weights[weight], b = weights[weight + 1], c = weights[weight + 2], d = weights[weight + 3];
        for (int i = 0; i < count; i++) {
            sum[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
        }
    }
}
