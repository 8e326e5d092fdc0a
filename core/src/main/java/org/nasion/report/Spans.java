package org.nasion.report;

import java.util.ArrayList;
import java.util.List;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** Arithmetic on stretches of time. */
final class Spans {
    private Spans() {}

    static List<Span> recorded(RecordingInfo info) {
        return info.segments().stream().map(Segment::span).toList();
    }

    /** What the first covers and the second does not. */
    static List<Span> minus(List<Span> kept, List<Span> removed) {
        List<Span> holes = Span.union(removed);
        List<Span> rest = new ArrayList<>();
        int next = 0;
        for (Span span : Span.union(kept)) {
            long start = span.startMicros();
            while (next < holes.size() && holes.get(next).endMicros() <= start) {
                next++;
            }
            for (int i = next; i < holes.size() && holes.get(i).startMicros() < span.endMicros(); i++) {
                if (holes.get(i).startMicros() > start) {
                    rest.add(new Span(start, holes.get(i).startMicros()));
                }
                start = holes.get(i).endMicros();
            }
            if (start < span.endMicros()) {
                rest.add(new Span(start, span.endMicros()));
            }
        }
        return rest;
    }

    static List<Span> shared(List<Span> first, List<Span> second) {
        return minus(first, minus(first, second));
    }

    static double seconds(List<Span> spans) {
        return Times.seconds(spans.stream().mapToLong(Span::durationMicros).sum());
    }
}
