package org.nasion.analysis.spike.trace;

import org.nasion.base.scratch.Scratch;

/**
 * The size of {@link Background#prominence} along a piece of one row. The JIT vectorises a loop only if all its arrays are read at
 * one index, so the samples a lag before and after are first copied beside the piece.
 */
final class Prominences {
    private final float[] before;
    private final float[] after;
    private float[] row = new float[0];

    Prominences(int length) {
        before = Scratch.dirtyFloats(length);
        after = Scratch.dirtyFloats(length);
    }

    /** The piece must lie a lag from both ends of the row. */
    void turnTo(float[] row, int lag, int from, int to) {
        this.row = row;
        System.arraycopy(row, from - lag, before, from, to - from);
        System.arraycopy(row, from + lag, after, from, to - from);
    }

    /** Raises each of {@code most} to the size times the factor, in a part of the piece. */
    void raise(float[] most, float factor, int from, int to) {
        float[] own = row, earlier = before, later = after;
        for (int i = from; i < to; i++) {
            most[i] = Math.max(most[i], factor * Math.abs(own[i] - 0.5f * (earlier[i] + later[i])));
        }
    }

    /** {@link #raise}, and adds the size to the sum. */
    void raiseAndAdd(float[] most, float factor, float[] sum, int from, int to) {
        float[] own = row, earlier = before, later = after;
        for (int i = from; i < to; i++) {
            float size = Math.abs(own[i] - 0.5f * (earlier[i] + later[i]));
            most[i] = Math.max(most[i], factor * size);
            sum[i] += size;
        }
    }
}
