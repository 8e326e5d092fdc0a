package org.nasion.signal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.nasion.base.Internal;
import org.nasion.base.scratch.Scratch;

/**
 * A finite filter that keeps every other sample. Beyond a row, its edge values are repeated. It keeps no state.
 *
 * <p>The JIT vectorises a loop only if all its arrays are read at one index. So the row is dealt into its even and odd
 * samples, and between passes of four taps the sum is shifted against them, a piece at a time so that all stays in the cache.
 */
@Deprecated
public final class Halver {
    /** The five working rows of this length fit a first-level cache of 32 KB. */
    private static final int PIECE = 1000;

    private static final int TAPS_A_PASS = 4;

    /** In the order of the samples that they weigh. */
    private final float[] taps;

    /** How many taps lie before the output's own sample. */
    private final int before;

    private Halver(float[] taps, int before) {
        this.taps = Arrays.copyOf(taps, (taps.length + TAPS_A_PASS - 1) / TAPS_A_PASS * TAPS_A_PASS);
        this.before = before;
    }

    /** A filter with no delay, from its middle tap and those on one side. */
    public static Halver symmetric(float... half) {
        float[] taps = new float[2 * half.length - 1];
        for (int tap = 0; tap < taps.length; tap++) {
            taps[tap] = half[Math.abs(tap - half.length + 1)];
        }
        return new Halver(taps, half.length - 1);
    }

    /** Stands in for a causal filter whose response dies out within so many samples. */
    static Halver like(Filter filter, int samples) {
        float[] impulse = new float[samples + 1];
        impulse[1] = 1;
        float[] response = filter.apply(impulse);
        float[] taps = new float[samples];
        for (int tap = 0; tap < samples; tap++) {
            taps[tap] = response[samples - tap];
        }
        return new Halver(taps, samples - 1);
    }

    public float[] apply(float[] row) {
        return apply(new float[][] {row})[0];
    }

    public float[][] apply(float[][] rows) {
        return apply(rows, float[]::new);
    }

    /** The same in arrays from {@link Scratch}. */
    @Internal
    public float[][] applyLent(float[][] rows) {
        return apply(rows, Scratch::dirtyFloats);
    }

    private float[][] apply(float[][] rows, IntFunction<float[]> arrays) {
        int reach = taps.length / 2;
        float[][] dealt = new float[TAPS_A_PASS][PIECE + reach];
        float[] sum = new float[PIECE + reach];
        float[][] halved = new float[rows.length][];
        for (int row = 0; row < rows.length; row++) {
            halved[row] = arrays.apply((rows[row].length + 1) / 2);
            for (int from = 0; from < halved[row].length; from += PIECE) {
                int count = Math.min(PIECE, halved[row].length - from);
                deal(rows[row], 2 * from - before, count + reach, dealt[0], dealt[1]);
                convolve(dealt, sum, count + reach - 2);
                System.arraycopy(sum, reach - 2, halved[row], from, count);
            }
        }
        return halved;
    }

    private static void deal(float[] row, int first, int pairs, float[] even, float[] odd) {
        int inside = Math.min(pairs, Math.max(0, (1 - first) / 2));
        int beyond = Math.max(inside, Math.min(pairs, (row.length - first) / 2));
        Arrays.fill(even, 0, inside, row[0]);
        Arrays.fill(odd, 0, inside, row[0]);
        for (int i = inside; i < beyond; i++) {
            even[i] = row[first + 2 * i];
            odd[i] = row[first + 2 * i + 1];
        }
        Arrays.fill(even, beyond, pairs, row[row.length - 1]);
        Arrays.fill(odd, beyond, pairs, row[row.length - 1]);
    }

    private void convolve(float[][] dealt, float[] sum, int count) {
        System.arraycopy(dealt[0], 1, dealt[2], 0, count);
        System.arraycopy(dealt[1], 1, dealt[3], 0, count);
        Arrays.fill(sum, 0);
        for (int first = 0; first < taps.length; first += TAPS_A_PASS) {
            if (first > 0) {
                System.arraycopy(sum, 0, sum, 2, count);
            }
            Rows.addFour(sum, count, dealt, 0, taps, first);
        }
    }
}
