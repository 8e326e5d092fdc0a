package org.nasion.recording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** A stretch of time. The end is excluded, except that an instant (no duration) holds its own time. */
public record Span(long startMicros, long endMicros) {
    public Span {
        if (endMicros < startMicros) {
            throw new IllegalArgumentException("A span ends at " + endMicros + " before its start " + startMicros);
        }
    }

    public static Span ofSeconds(double onsetSeconds, double durationSeconds) {
        long start = Times.micros(onsetSeconds);
        return new Span(start, start + Times.micros(durationSeconds));
    }

    /** The same time as the given spans, as sorted spans that do not touch. */
    public static List<Span> union(Collection<Span> spans) {
        List<Span> joined = new ArrayList<>();
        for (Span span : spans.stream()
                .sorted(Comparator.comparingLong(Span::startMicros))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && span.startMicros <= joined.get(last).endMicros) {
                joined.set(
                        last,
                        new Span(joined.get(last).startMicros, Math.max(span.endMicros, joined.get(last).endMicros)));
            } else {
                joined.add(span);
            }
        }
        return joined;
    }

    public long durationMicros() {
        return endMicros - startMicros;
    }

    public double startSeconds() {
        return Times.seconds(startMicros);
    }

    public double endSeconds() {
        return Times.seconds(endMicros);
    }

    public double durationSeconds() {
        return Times.seconds(durationMicros());
    }

    public long middleMicros() {
        return startMicros + durationMicros() / 2;
    }

    public boolean contains(long micros) {
        return micros == startMicros || (micros > startMicros && micros < endMicros);
    }

    public boolean overlaps(Span other) {
        return contains(other.startMicros) || other.contains(startMicros);
    }

    public long overlapMicros(Span other) {
        return Math.max(0, Math.min(endMicros, other.endMicros) - Math.max(startMicros, other.startMicros));
    }

    public Span widened(long marginMicros) {
        return new Span(startMicros - marginMicros, endMicros + marginMicros);
    }
}
