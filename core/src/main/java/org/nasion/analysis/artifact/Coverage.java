package org.nasion.analysis.artifact;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;

/** Arithmetic on time, held as sorted spans that do not touch. */
final class Coverage {
    private Coverage() {}

    static List<Span> of(Collection<Finding> findings) {
        return Span.union(findings.stream().map(Finding::span).toList());
    }

    static long micros(List<Span> spans) {
        return spans.stream().mapToLong(Span::durationMicros).sum();
    }

    static long sharedMicros(List<Span> one, List<Span> other) {
        long shared = 0;
        int i = 0, j = 0;
        while (i < one.size() && j < other.size()) {
            shared += one.get(i).overlapMicros(other.get(j));
            if (one.get(i).endMicros() < other.get(j).endMicros()) {
                i++;
            } else {
                j++;
            }
        }
        return shared;
    }

    /** How much of the span is covered. */
    static long within(List<Span> spans, Span span) {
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
