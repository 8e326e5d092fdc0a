package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Consecutive frames or samples, from {@code from} up to but without {@code to}. */
public record Run(int from, int to) {
    /** The stretches of 0 to {@code count} where the test holds, bridging lapses of up to {@code gap}. */
    public static List<Run> where(int count, int gap, IntPredicate test) {
        List<Run> runs = new ArrayList<>();
        int start = -1;
        int end = -1;
        for (int index = 0; index < count; index++) {
            if (test.test(index)) {
                if (start >= 0 && index - end > gap) {
                    runs.add(new Run(start, end));
                    start = -1;
                }
                start = start < 0 ? index : start;
                end = index + 1;
            }
        }
        if (start >= 0) {
            runs.add(new Run(start, end));
        }
        return runs;
    }

    /** The stretches of values that reach the limit, bridging lapses of up to {@code gap}. */
    static List<Run> reaching(float[] values, float limit, int gap) {
        List<Run> runs = new ArrayList<>();
        int from = next(values, 0, limit);
        while (from < values.length) {
            int last = from, next = next(values, from + 1, limit);
            while (next < values.length && next - last - 1 <= gap) {
                last = next;
                next = next(values, next + 1, limit);
            }
            runs.add(new Run(from, last + 1));
            from = next;
        }
        return runs;
    }

    private static int next(float[] values, int from, float limit) {
        int index = from;
        while (index < values.length && !(values[index] >= limit)) {
            index++;
        }
        return index;
    }

    public int length() {
        return to - from;
    }

    Run widened(int margin) {
        return new Run(from - margin, to + margin);
    }
}
