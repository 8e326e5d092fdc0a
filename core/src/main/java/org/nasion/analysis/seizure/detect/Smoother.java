package org.nasion.analysis.seizure.detect;

import java.util.Arrays;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Rows;
import org.nasion.signal.lanes.Lanes;

/** Averages each value with its row's in the windows within a reach, as far as there are any. Lanes run by window, then row. */
final class Smoother {
    private final int rows;
    private final int reach;
    /** The values moved by each number of windows. What would come from beyond the ends stays zero. */
    private final float[][] moved;

    private final float[] ones;
    private final float[] shares;

    Smoother(int rows, int windows, int reach) {
        this.rows = rows;
        this.reach = reach;
        moved = Scratch.rows(2 * reach + 1, rows * windows);
        ones = new float[moved.length];
        Arrays.fill(ones, 1);
        shares = Scratch.dirtyFloats(rows * windows);
        for (int window = 0; window < windows; window++) {
            int count = Math.min(windows, window + reach + 1) - Math.max(0, window - reach);
            Arrays.fill(shares, window * rows, (window + 1) * rows, 1f / count);
        }
    }

    /** Changes the values, and returns them. */
    float[] smooth(float[] values) {
        for (int by = -reach; by <= reach; by++) {
            Lanes.shift(moved[by + reach], values, by * rows);
        }
        Rows.mix(values, moved, ones);
        Lanes.multiply(values, shares);
        return values;
    }
}
