package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.nasion.learning.stats.EventTally;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.training.Table;

/** Scores as the SzCORE framework does, so that the figures can be set beside those of other detectors. */
final class SzCore {
    private static final long MERGED_UNDER_MICROS = 90 * Times.SECOND;
    private static final long LONGEST_MICROS = 300 * Times.SECOND;
    private static final long GRACE_BEFORE_MICROS = 30 * Times.SECOND;
    private static final long GRACE_AFTER_MICROS = 60 * Times.SECOND;
    private static final double MINUTES_A_DAY = 1440;

    private SzCore() {}

    static Table table(List<Outcome> outcomes) {
        return new Table(
                "Seizures as SzCORE scores them, averaged over subjects",
                List.of("Scored by", "Subjects", "Hours", "Sensitivity", "Precision", "F1", "False a day"),
                List.of(row("events", outcomes, SzCore::events), row("seconds", outcomes, SzCore::seconds)),
                List.of(
                        "Any overlap finds a seizure, with 30 s of grace before it and 60 s after. Events under 90 s apart are merged, and those over 5 minutes are split.",
                        "A subject for whom a figure is undefined, as sensitivity is without seizures, is left out of its mean. The figures compare with published ones only on long, uncut recordings."));
    }

    static EventTally events(Outcome outcome) {
        List<Span> graced = regular(outcome.truth()).stream()
                .map(seizure ->
                        new Span(seizure.startMicros() - GRACE_BEFORE_MICROS, seizure.endMicros() + GRACE_AFTER_MICROS))
                .toList();
        return EventTally.anyOverlap(graced, regular(outcome.marks()), Span::overlaps, outcome.minutes());
    }

    private static EventTally seconds(Outcome outcome) {
        return new EventTally(
                Math.round(Spans.seconds(Span.union(outcome.truth()))),
                Math.round(Spans.seconds(Spans.shared(outcome.truth(), outcome.marks()))),
                Math.round(Spans.seconds(Spans.minus(outcome.marks(), outcome.truth()))),
                outcome.minutes());
    }

    /** Merged, then split. */
    private static List<Span> regular(List<Span> events) {
        List<Span> merged = new ArrayList<>();
        for (Span event : Span.union(events)) {
            int last = merged.size() - 1;
            boolean follows =
                    last >= 0 && event.startMicros() - merged.get(last).endMicros() < MERGED_UNDER_MICROS;
            merged.add(follows ? new Span(merged.remove(last).startMicros(), event.endMicros()) : event);
        }
        return merged.stream()
                .flatMap(event -> LongStream.iterate(
                                event.startMicros(),
                                start -> start == event.startMicros() || start < event.endMicros(),
                                start -> start + LONGEST_MICROS)
                        .mapToObj(start -> new Span(start, Math.min(event.endMicros(), start + LONGEST_MICROS))))
                .toList();
    }

    private static List<String> row(String name, List<Outcome> outcomes, Function<Outcome, EventTally> scoring) {
        Collection<EventTally> subjects = outcomes.stream()
                .collect(Collectors.toMap(Outcome::subject, scoring, EventTally::plus, TreeMap::new))
                .values();
        return List.of(
                name,
                Integer.toString(subjects.size()),
                Table.number(EventTally.sum(subjects.stream()).minutes() / 60, 1),
                mean(subjects, EventTally::sensitivity),
                mean(subjects, one -> (double) one.found() / (double) (one.found() + one.falseMarks())),
                mean(
                        subjects,
                        one -> 2.0 * (double) one.found() / (double) (one.events() + one.found() + one.falseMarks())),
                mean(subjects, one -> MINUTES_A_DAY * one.falseAMinute()));
    }

    private static String mean(Collection<EventTally> subjects, ToDoubleFunction<EventTally> figure) {
        OptionalDouble mean =
                subjects.stream().mapToDouble(figure).filter(Double::isFinite).average();
        return mean.isPresent() ? Table.number(mean.getAsDouble(), 2) : "n/a";
    }
}
