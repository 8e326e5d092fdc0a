package org.nasion.trend.plot;

import java.util.Arrays;
import java.util.List;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** Even steps of time from a recording's first sample, gaps included. */
public record Grid(long stepMicros, int steps) {
    public static Grid of(long durationMicros, long stepMicros) {
        return new Grid(stepMicros, (int) Math.max(1, (durationMicros + stepMicros - 1) / stepMicros));
    }

    public int stepAt(long micros) {
        return (int) Math.max(0, Math.min(steps - 1, micros / stepMicros));
    }

    public Span spanOf(int step) {
        return new Span(step * stepMicros, (step + 1) * stepMicros);
    }

    /** A row in which nothing is known yet. */
    public float[] unknown() {
        float[] row = new float[steps];
        Arrays.fill(row, Float.NaN);
        return row;
    }

    /** The share of each step that the spans cover. */
    public float[] covered(List<Span> spans) {
        float[] shares = new float[steps];
        for (Span span : Span.union(spans)) {
            for (int step = stepAt(span.startMicros()); step <= stepAt(span.endMicros()); step++) {
                shares[step] += (float) span.overlapMicros(spanOf(step)) / (float) stepMicros;
            }
        }
        return shares;
    }

    /** The mean of the known values over so many seconds around each known step. */
    public float[] smoothed(float[] values, double seconds) {
        int width = (int) Math.max(1, Math.round((double) Times.micros(seconds) / (double) stepMicros));
        double[] sums = new double[steps + 1];
        int[] counts = new int[steps + 1];
        for (int step = 0; step < steps; step++) {
            boolean known = !Float.isNaN(values[step]);
            sums[step + 1] = sums[step] + (known ? values[step] : 0);
            counts[step + 1] = counts[step] + (known ? 1 : 0);
        }
        float[] means = unknown();
        for (int step = 0; step < steps; step++) {
            int from = Math.max(0, step - width / 2);
            int to = Math.min(steps, step - width / 2 + width);
            if (!Float.isNaN(values[step])) {
                means[step] = (float) ((sums[to] - sums[from]) / (counts[to] - counts[from]));
            }
        }
        return means;
    }
}
