package org.nasion.report;

import java.util.Arrays;
import java.util.List;
import org.nasion.recording.Span;

/** The whole recording in a fixed number of bins, however long it is and however many marks it has. */
public record Timeline(long durationMicros, List<Lane> lanes) {
    static final int BINS = 360;

    /** What a lane shows. */
    public enum Role {
        SEIZURES,
        DISCHARGES,
        CONTEXT
    }

    /** One row, with a height from 0 to 1 for each bin. */
    public record Lane(String title, Role role, float[] heights) {
        /** The share of each bin that the spans cover; any seizure, however short, fills its bins. */
        static Lane covering(String title, Role role, List<Span> spans, long durationMicros) {
            float[] heights = new float[BINS];
            double binMicros = Math.max(1, durationMicros) / (double) BINS;
            for (Span span : Span.union(spans)) {
                int last = binOf(Math.max(span.startMicros(), span.endMicros() - 1), durationMicros);
                for (int bin = binOf(span.startMicros(), durationMicros); bin <= last; bin++) {
                    double share = Math.min(bin + 1, span.endMicros() / binMicros)
                            - Math.max(bin, span.startMicros() / binMicros);
                    heights[bin] = role == Role.SEIZURES ? 1 : (float) Math.min(1, heights[bin] + Math.max(0, share));
                }
            }
            return new Lane(title, role, heights);
        }

        /** The count in each bin, against the lane's busiest bin. */
        static Lane counting(String title, List<Span> spans, long durationMicros) {
            int[] counts = new int[BINS];
            spans.forEach(span -> counts[binOf(span.middleMicros(), durationMicros)]++);
            int most = Math.max(1, Arrays.stream(counts).max().orElse(1));
            float[] heights = new float[BINS];
            for (int bin = 0; bin < BINS; bin++) {
                heights[bin] = (float) counts[bin] / most;
            }
            return new Lane(title, Role.DISCHARGES, heights);
        }

        private static int binOf(long micros, long durationMicros) {
            return (int) Math.max(0, Math.min(BINS - 1, (double) micros * BINS / Math.max(1, durationMicros)));
        }
    }
}
