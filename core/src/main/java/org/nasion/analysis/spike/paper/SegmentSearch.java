package org.nasion.analysis.spike.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The search for distinctive line segments in one stretch of one channel: Park and Chang 1993, figures 1 and 2. */
public final class SegmentSearch {
    /** A line between two samples. */
    public record Line(int start, int end, double startMicrovolts, double endMicrovolts) {
        double amplitude() {
            return Math.abs(endMicrovolts - startMicrovolts);
        }

        int samples() {
            return end - start;
        }
    }

    private final float[] row;
    private final int[] vertices;
    private final double millisPerSample;
    private final double backgroundMicrovolts;

    /** Segments start and end at {@code vertices}, which are samples in rising order. */
    public SegmentSearch(float[] row, int[] vertices, double rateHz, double backgroundMicrovolts) {
        this.row = row;
        this.vertices = vertices;
        this.millisPerSample = 1000 / rateHz;
        this.backgroundMicrovolts = backgroundMicrovolts;
    }

    /** The paper's vertices: every maximum and minimum, and both ends of a level stretch. */
    static int[] extrema(float[] row, int from, int to) {
        return IntStream.range(Math.max(1, from), Math.min(row.length - 1, to))
                .filter(i -> turns(row, i))
                .toArray();
    }

    /** Extrema, and the knees where the trace bends most: a spike that rides on a slope has no extremum at its foot. */
    public static int[] extremaAndKnees(float[] row, int from, int to) {
        return IntStream.range(Math.max(2, from), Math.min(row.length - 2, to))
                .filter(i -> turns(row, i) || (bend(row, i) > bend(row, i - 1) && bend(row, i) >= bend(row, i + 1)))
                .toArray();
    }

    private static boolean turns(float[] row, int i) {
        return Math.signum(row[i] - row[i - 1]) != Math.signum(row[i + 1] - row[i]);
    }

    private static float bend(float[] row, int i) {
        return Math.abs(row[i - 1] - 2 * row[i] + row[i + 1]);
    }

    double millis(int samples) {
        return samples * millisPerSample;
    }

    /** At most one segment from each vertex, in order of start. A polarity of -1 searches the inverted trace. */
    List<Line> find(SegmentLimits limits, int polarity) {
        List<Line> lines = new ArrayList<>();
        for (int vertex = 0; vertex < vertices.length; vertex++) {
            int start = vertices[vertex];
            int end = selectedEnd(vertex, limits, polarity * limits.direction());
            if (end >= 0) {
                lines.add(new Line(start, end, row[start], row[end]));
            }
        }
        return lines;
    }

    /** Moves the end point on until it leaves the continuation region; -1 when it never lay in the valid region. */
    private int selectedEnd(int vertex, SegmentLimits limits, int direction) {
        double leastSlope = limits.leastSlope().microvolts(backgroundMicrovolts);
        double mostSlope = limits.mostSlope().microvolts(backgroundMicrovolts);
        int selected = -1;
        double bestMerit = Double.NEGATIVE_INFINITY;
        for (int next = vertex + 1; next < vertices.length; next++) {
            double millis = millis(vertices[next] - vertices[vertex]);
            double amplitude = direction * (row[vertices[next]] - row[vertices[vertex]]);
            boolean continues = millis <= limits.mostMillis()
                    && amplitude <= limits.mostAmplitude().microvolts(backgroundMicrovolts)
                    && amplitude >= leastSlope * millis
                    && amplitude <= mostSlope * millis;
            if (!continues) {
                break;
            }
            if (millis >= limits.leastMillis()
                    && amplitude >= limits.leastAmplitude().microvolts(backgroundMicrovolts)) {
                if (selected < 0) {
                    leastSlope *= 1 + limits.lowerContraction();
                    mostSlope *= 1 - limits.upperContraction();
                }
                double merit = limits.policy().merit(amplitude, millis);
                if (merit > bestMerit) {
                    bestMerit = merit;
                    selected = vertices[next];
                }
            }
        }
        return selected;
    }
}
