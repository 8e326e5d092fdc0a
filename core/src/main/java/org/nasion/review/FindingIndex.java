package org.nasion.review;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;

/**
 * Things by the kind and time of their findings. Each is shelved with those of about its duration, so a search looks
 * back no further than one such duration on each shelf.
 */
final class FindingIndex<T> {
    private static final int BITS_A_SHELF = 4;

    private final Function<T, Finding> findingOf;
    private final Map<MarkKind, Map<Long, NavigableMap<Long, List<T>>>> shelves = new EnumMap<>(MarkKind.class);

    FindingIndex(Function<T, Finding> findingOf) {
        this.findingOf = findingOf;
    }

    void add(T item) {
        placeOf(item).add(item);
    }

    void remove(T item) {
        placeOf(item).remove(item);
    }

    /** The things of the kind that overlap or touch the span. */
    List<T> near(MarkKind kind, Span span) {
        List<T> found = new ArrayList<>();
        shelves.getOrDefault(kind, Map.of()).forEach((longestMicros, shelf) -> {
            for (List<T> items : shelf.subMap(span.startMicros() - longestMicros, true, span.endMicros(), true)
                    .values()) {
                for (T item : items) {
                    if (findingOf.apply(item).span().endMicros() >= span.startMicros()) {
                        found.add(item);
                    }
                }
            }
        });
        return found;
    }

    private List<T> placeOf(T item) {
        Finding finding = findingOf.apply(item);
        long longestMicros = 1 << 19;
        while (longestMicros < finding.span().durationMicros() && longestMicros < 1L << 56) {
            longestMicros <<= BITS_A_SHELF;
        }
        return shelves.computeIfAbsent(finding.kind(), unused -> new TreeMap<>())
                .computeIfAbsent(longestMicros, unused -> new TreeMap<>())
                .computeIfAbsent(finding.span().startMicros(), unused -> new ArrayList<>(1));
    }
}
