package org.nasion.recording.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** Arithmetic on lists of spans. {@link Span#union} makes them sorted and apart. */
public final class Spans {
    private Spans() {}

    public static List<Span> recorded(RecordingInfo info) {
        return info.segments().stream().map(Segment::span).toList();
    }

    /** What the first covers and the second does not. */
    public static List<Span> minus(List<Span> kept, List<Span> removed) {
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

    public static List<Span> shared(List<Span> first, List<Span> second) {
        return minus(first, minus(first, second));
    }

    public static long sharedMicros(List<Span> first, List<Span> second) {
        return micros(shared(first, second));
    }

    public static double seconds(List<Span> spans) {
        return Times.seconds(micros(spans));
    }

    public static long micros(List<Span> spans) {
        return spans.stream().mapToLong(Span::durationMicros).sum();
    }

    /** How much of the span is covered by spans that are sorted and apart. */
    public static long microsWithin(List<Span> spans, Span span) {
        int found = Collections.binarySearch(spans, span, Comparator.comparingLong(Span::startMicros));
        long shared = 0;
        for (int i = found >= 0 ? found : Math.max(0, -found - 2);
                i < spans.size() && spans.get(i).startMicros() < span.endMicros();
                i++) {
            shared += spans.get(i).overlapMicros(span);
        }
        return shared;
    }
}
