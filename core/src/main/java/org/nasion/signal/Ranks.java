package org.nasion.signal;

/** Order statistics of a few values. Sorting them costs several times as much, nearly all in mispredicted branches. */
@Deprecated
public final class Ranks {
    private Ranks() {}

    /** The value that sorting the first {@code count} would put at the index. Smaller ones end up before it. */
    public static float nth(float[] values, int count, int index) {
        int from = 0;
        int to = count;
        while (from <= index && to - from > 1) {
            int place = partition(values, from, to);
            if (place > index) {
                to = place;
            } else {
                from = place + 1;
                // Stepping over the pivot's equals keeps a flat line from taking quadratic time.
                while (from < to && values[from] == values[place]) {
                    from++;
                }
            }
        }
        return values[index];
    }

    /** Of the first {@code count} values, which it reorders. */
    public static float median(float[] values, int count) {
        float upper = nth(values, count, count / 2);
        return count % 2 == 1 ? upper : (nth(values, count / 2, count / 2 - 1) + upper) / 2;
    }

    /** Lomuto's partition about the middle value; the sign of a difference stands in for the branch. */
    private static int partition(float[] values, int from, int to) {
        int middle = (from + to) >>> 1;
        float pivot = values[middle];
        values[middle] = values[to - 1];
        int place = from;
        for (int i = from; i < to - 1; i++) {
            float value = values[i];
            values[i] = values[place];
            values[place] = value;
            place += Float.floatToRawIntBits(value - pivot) >>> 31;
        }
        values[to - 1] = values[place];
        values[place] = pivot;
        return place;
    }
}
