package org.nasion.signal.lanes;

import java.util.Arrays;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Rows;

/**
 * Arithmetic on arrays of equal length, each index of which is a lane with a sum of its own. The first array is changed;
 * one that is returned is lent by {@link Scratch}. A few loops serve for everything, since each costs time to compile.
 */
public final class Lanes {
    private Lanes() {}

    public static float[] filled(int length, float value) {
        float[] lanes = Scratch.dirtyFloats(length);
        Arrays.fill(lanes, value);
        return lanes;
    }

    /** The sum of the arrays from one index up to, but without, another. */
    public static float[] sum(float[][] arrays, int from, int to) {
        float[] sum = Scratch.copyOf(arrays[from]);
        for (int index = from + 1; index < to; index++) {
            Rows.addScaled(sum, arrays[index], 1);
        }
        return sum;
    }

    public static float[] difference(float[] first, float[] second) {
        float[] difference = Scratch.copyOf(first);
        Rows.addScaled(difference, second, -1);
        return difference;
    }

    public static void multiply(float[] lanes, float[] factors) {
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] *= factors[i];
        }
    }

    public static void divide(float[] lanes, float[] divisors) {
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] /= divisors[i];
        }
    }

    /** Keeps the greater of each lane's two values. */
    public static void raise(float[] lanes, float[] others) {
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] = Math.max(lanes[i], others[i]);
        }
    }

    /** The same with the other values times a factor. The first array may be the longer. */
    public static void raise(float[] lanes, float[] others, float factor) {
        for (int i = 0; i < others.length; i++) {
            lanes[i] = Math.max(lanes[i], factor * others[i]);
        }
    }

    /** Leaves the lesser of each lane's two values in the first array, and the greater in the second. */
    public static void order(float[] lesser, float[] greater) {
        for (int i = 0; i < lesser.length; i++) {
            float first = lesser[i], second = greater[i];
            lesser[i] = Math.min(first, second);
            greater[i] = Math.max(first, second);
        }
    }

    /** Sorts each lane across the arrays, by Batcher's merge exchange, whose comparisons do not depend on the values. */
    public static void sort(float[][] arrays) {
        int widest = Integer.highestOneBit(Math.max(0, arrays.length - 1));
        for (int bit = widest; bit > 0; bit /= 2) {
            exchange(arrays, bit, 0, bit);
            for (int span = widest; span > bit; span /= 2) {
                exchange(arrays, bit, bit, span - bit);
            }
        }
    }

    private static void exchange(float[][] arrays, int bit, int wanted, int distance) {
        for (int index = 0; index + distance < arrays.length; index++) {
            if ((index & bit) == wanted) {
                order(arrays[index], arrays[index + distance]);
            }
        }
    }

    /** Sets each lane to the value so many lanes further on in the source. Lanes that have none there stay as they are. */
    public static void shift(float[] lanes, float[] source, int by) {
        int from = Math.max(0, -by);
        int count = Math.min(lanes.length, source.length - by) - from;
        if (count > 0) {
            System.arraycopy(source, from + by, lanes, from, count);
        }
    }
}
