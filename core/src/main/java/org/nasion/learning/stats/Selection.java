package org.nasion.learning.stats;

/** Finds values by their rank in the order of {@link Double#compare}, in a fraction of the time that sorting takes. */
final class Selection {
    /** Whole numbers in the same order as the values. */
    private final long[] keys;

    Selection(double[] values) {
        keys = new long[values.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = mirrored(Double.doubleToLongBits(values[i]));
        }
    }

    private static long mirrored(long bits) {
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }

    double at(int rank) {
        int from = 0;
        int to = keys.length;
        while (from <= rank && to - from > 1) {
            long pivot = keys[(from + to) >>> 1];
            int below = partition(from, to, pivot);
            if (rank < below) {
                to = below;
            } else {
                // With nothing below the pivot, its equals are taken off instead.
                from = below > from ? below : partition(from, to, pivot + 1);
            }
        }
        return Double.longBitsToDouble(mirrored(keys[rank]));
    }

    /** The value of the next rank, right after a call of {@link #at}. */
    double after(int rank) {
        long least = Long.MAX_VALUE;
        for (int i = rank + 1; i < keys.length; i++) {
            least = Math.min(least, keys[i]);
        }
        return Double.longBitsToDouble(mirrored(least));
    }

    /** Moves the keys below the limit to the front. The sign of a difference, mended for overflow, stands in for a branch. */
    private int partition(int from, int to, long limit) {
        int place = from;
        for (int i = from; i < to; i++) {
            long key = keys[i];
            keys[i] = keys[place];
            keys[place] = key;
            long difference = key - limit;
            place += (int) ((difference ^ ((key ^ limit) & (difference ^ key))) >>> 63);
        }
        return place;
    }
}
