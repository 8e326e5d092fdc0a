package org.nasion.analysis.seizure.describe;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nasion.mark.Detection;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;

/** The definition of electrographic status epilepticus (ACNS 2021): ten minutes without a break, or a fifth of any hour. */
public final class StatusEpilepticus {
    private static final long UNBROKEN_MICROS = 600 * Times.SECOND;
    private static final long HOUR_MICROS = 3600 * Times.SECOND;

    private StatusEpilepticus() {}

    /** A sentence, when the seizure meets the definition alone or with the others, which may include it. */
    public static Optional<String> possibleFor(Span seizure, List<Span> others) {
        List<Span> all = Span.union(
                Stream.concat(Stream.of(seizure), others.stream().filter(seizure.widened(HOUR_MICROS)::overlaps))
                        .toList());
        if (all.stream().anyMatch(span -> span.overlaps(seizure) && span.durationMicros() >= UNBROKEN_MICROS)) {
            return Optional.of("Status epilepticus is possible: it lasts 10 minutes or more.");
        }
        long most = all.stream()
                .flatMap(span -> Stream.of(span.startMicros(), span.endMicros() - HOUR_MICROS))
                .map(start -> new Span(start, start + HOUR_MICROS))
                .filter(seizure::overlaps)
                .mapToLong(hour -> Spans.microsWithin(all, hour))
                .max()
                .orElse(0);
        return 5 * most >= HOUR_MICROS
                ? Optional.of("Status epilepticus is possible: seizure marks fill " + 100 * most / HOUR_MICROS
                        + "% of an hour.")
                : Optional.empty();
    }

    /** Adds the sentence to the description of each detection that is shown by default and meets the definition. */
    public static List<Detection> namedIn(List<Detection> detections) {
        List<Span> shown = detections.stream()
                .filter(Detection::shownByDefault)
                .map(one -> one.finding().span())
                .toList();
        return detections.stream()
                .map(one -> Optional.of(one)
                        .filter(Detection::shownByDefault)
                        .flatMap(unused -> possibleFor(one.finding().span(), shown))
                        .map(sentence -> new Detection(
                                one.finding(),
                                one.confidence(),
                                one.model(),
                                one.description() + ". " + sentence,
                                one.evidence()))
                        .orElse(one))
                .toList();
    }
}
