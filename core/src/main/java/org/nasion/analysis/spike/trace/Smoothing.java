package org.nasion.analysis.spike.trace;

import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Block;
import org.nasion.signal.Halver;
import org.nasion.signal.Rows;

/** Gives rows at 128 Hz with no delay, through a filter that is level to 25 Hz, half at 35 Hz, and zero at 50 and 60 Hz. */
final class Smoothing {
    /** Half of a symmetric least-squares filter. */
    private static final Halver FROM_FAST =
            Halver.symmetric(0.282879f, 0.242543f, 0.149388f, 0.05418f, -0.011861f, -0.042341f, -0.03447f, 0.001122f);

    /** By least squares, what turns the block's own low-pass into that filter, to within 1% up to 30 Hz. */
    private static final float[] FROM_SLOW = {
        -0.039431f, -0.028775f, 0.279975f, 0.555493f, 0.336742f, -0.03454f, -0.079997f, 0.010431f
    };

    private static final int TAPS_BEFORE = 2;

    /** A shifted copy of this length for each tap fits the first-level cache. */
    private static final int PIECE = 600;

    private Smoothing() {}

    /** Of a row at 256 Hz. */
    static float[] ofFast(float[] row) {
        return FROM_FAST.applyLent(new float[][] {row})[0];
    }

    /** Of rows of {@link Block#slowReferential}, which spares halving them again. */
    static float[][] ofSlow(float[][] rows) {
        int length = rows[0].length;
        float[][] smoothed = Scratch.dirtyRows(rows.length, length);
        float[][] shifted = Scratch.dirtyRows(FROM_SLOW.length, PIECE);
        float[] sum = Scratch.dirtyFloats(PIECE);
        for (int row = 0; row < rows.length; row++) {
            for (int from = 0; from < length; from += PIECE) {
                for (int tap = 0; tap < shifted.length; tap++) {
                    Traces.copy(rows[row], from + tap - TAPS_BEFORE, shifted[tap]);
                }
                Rows.mix(sum, shifted, FROM_SLOW);
                System.arraycopy(sum, 0, smoothed[row], from, Math.min(PIECE, length - from));
            }
        }
        return smoothed;
    }
}
