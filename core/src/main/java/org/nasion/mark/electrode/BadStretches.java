package org.nasion.mark.electrode;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/**
 * Electrodes that are bad for a stretch only. Each is an electrode artifact that a person added, so it is stored, undone and
 * handed over like any other decision.
 */
public final class BadStretches {
    /** A shorter one is a pop, for which nobody wants the electrode set aside. */
    public static final long SHORTEST_MICROS = 10 * Times.SECOND;

    private static final String SUBTYPE = "electrode";

    private BadStretches() {}

    public static Finding of(List<String> electrodes, Span span) {
        return new Finding(MarkKind.ARTIFACT, SUBTYPE, span, electrodes);
    }

    public static boolean isOne(Mark mark) {
        return mark.kind() == MarkKind.ARTIFACT
                && mark.detection() == null
                && mark.status() != MarkStatus.REJECTED
                && mark.finding().subtype().equals(SUBTYPE)
                && !mark.finding().channels().isEmpty()
                && mark.span().durationMicros() >= SHORTEST_MICROS;
    }

    /** The electrodes that are bad throughout, with those that are bad at any time in the span. */
    public static Set<String> during(Span span, Marks marks, Set<String> throughout) {
        Stream<String> passing = marks.overlapping(span).stream()
                .filter(BadStretches::isOne)
                .flatMap(mark -> mark.finding().channels().stream());
        return Stream.concat(throughout.stream(), passing).collect(Collectors.toUnmodifiableSet());
    }

    /** Whether the discharge lies in the stretch, and is strongest on one of its electrodes. */
    public static boolean explains(Finding stretch, Finding spike) {
        return !spike.channels().isEmpty()
                && stretch.span().contains(spike.span().middleMicros())
                && Stream.concat(
                                Stream.of(spike.channels().get(0)),
                                Stream.of(spike.channels().get(0).split("-", -1)))
                        .anyMatch(stretch.channels()::contains);
    }
}
