package org.nasion.analysis.seizure.score;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.nasion.analysis.Series;

/** Joins the blocks' parts of a series where no gap lies between them. */
public final class Unbroken {
    private Unbroken() {}

    public static List<Series> runsOf(List<Series> parts) {
        List<Series> runs = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= parts.size(); next++) {
            Series last = parts.get(next - 1);
            if (next == parts.size()
                    || parts.get(next).startMicros()
                            != last.spanOf(last.steps()).startMicros()) {
                runs.add(joined(parts.subList(first, next)));
                first = next;
            }
        }
        return runs;
    }

    private static Series joined(List<Series> parts) {
        float[] values =
                new float[parts.stream().mapToInt(part -> part.values().length).sum()];
        FloatBuffer buffer = FloatBuffer.wrap(values);
        parts.forEach(part -> buffer.put(part.values()));
        Series first = parts.get(0);
        return new Series(first.name(), first.startMicros(), first.stepMicros(), first.width(), values);
    }
}
