package org.nasion.signal;

/**
 * Folds a row into a table and back. The JIT vectorises a loop only if all its arrays are read at one index, which the taps
 * of a filter are not. In the table, a lane holds one stretch of the row and each tap has an array of its own.
 */
final class Folding {
    private Folding() {}

    /** Sets {@code table[k][lane]} to {@code row[first + lane * stride + k]}. Beyond the row, its edge values are repeated. */
    static void fold(float[] row, int first, int stride, float[][] table) {
        int lanes = table[0].length;
        int own = Math.min(stride, table.length);
        int inside = Math.min(lanes, Math.max(0, (stride - 1 - first) / stride));
        int beyond = Math.max(inside, Math.min(lanes, (row.length - first) / stride));
        for (int k = 0; k < own; k += 4) {
            foldFour(row, first, stride, table, Math.min(k, own - 4), inside, beyond);
        }
        for (int k = 0; k < table.length; k++) {
            if (k < own) {
                foldEdge(row, first + k, stride, table[k], 0, inside);
                foldEdge(row, first + k, stride, table[k], beyond, lanes);
            } else {
                System.arraycopy(table[k - stride], 1, table[k], 0, lanes - 1);
                foldEdge(row, first + k, stride, table[k], lanes - 1, lanes);
            }
        }
    }

    private static void foldFour(float[] row, int first, int stride, float[][] table, int k, int from, int to) {
        float[] p = table[k], q = table[k + 1], r = table[k + 2], s = table[k + 3];
        for (int lane = from, at = first + k + from * stride; lane < to; lane++, at += stride) {
            p[lane] = row[at];
            q[lane] = row[at + 1];
            r[lane] = row[at + 2];
            s[lane] = row[at + 3];
        }
    }

    private static void foldEdge(float[] row, int first, int stride, float[] lanes, int from, int to) {
        for (int lane = from; lane < to; lane++) {
            lanes[lane] = row[Math.max(0, Math.min(row.length - 1, first + lane * stride))];
        }
    }

    /** Sets {@code row[first + lane * stride + k]} to {@code four[k][lane]}, for the places before the end. */
    static void unfold(float[][] four, float[] row, int first, int stride, int end) {
        float[] p = four[0], q = four[1], r = four[2], s = four[3];
        int whole = Math.min(p.length, (end - first + stride - 4) / stride);
        int at = first;
        for (int lane = 0; lane < whole; lane++, at += stride) {
            row[at] = p[lane];
            row[at + 1] = q[lane];
            row[at + 2] = r[lane];
            row[at + 3] = s[lane];
        }
        for (int k = 0; whole < p.length && at + k < end; k++) {
            row[at + k] = four[k][whole];
        }
    }
}
