package org.nasion.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nasion.background.Aspect;
import org.nasion.background.reading.Entry;
import org.nasion.background.reading.HandMarks;
import org.nasion.mark.trait.Term;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.report.finding.Screening;
import org.nasion.report.form.Line;
import org.nasion.report.form.ReportClock;
import org.nasion.report.form.Text;
import org.nasion.report.form.Topic;

/** The background's statements and the reader's own marks, as lines. What no reader has accepted is called so. */
final class BackgroundLines {
    static final String PROPOSED = "Measured by the software, not confirmed: ";

    private final List<Entry> entries;
    private final List<HandMarks> marked;
    private final ReportClock clock;

    BackgroundLines(List<Entry> entries, Findings findings, ReportClock clock) {
        this.entries = entries;
        this.clock = clock;
        marked = HandMarks.among(findings.all());
    }

    /** The given words, then what a reader has decided, what is proposed, and what could not be measured; empty when there is neither. */
    Optional<Line> stated(Topic topic, Text first) {
        List<Entry> own = entries.stream()
                .filter(entry ->
                        topicOf(entry.aspect()) == topic && !entry.words().isEmpty())
                .toList();
        Text open = joined(own.stream().filter(Entry::isOpen));
        Text text = Text.joined(
                " ",
                Stream.of(
                        first,
                        joined(own.stream().filter(entry -> entry.verdict() != null)),
                        open.isBlank() ? open : Text.of(PROPOSED).plus(open),
                        joined(own.stream().filter(entry -> entry.verdict() == null && !entry.isOpen()))));
        boolean screened =
                own.stream().map(Entry::verdict).anyMatch(verdict -> verdict != null && !verdict.byNeurologist());
        return Optional.of(Line.of(topic, text)
                        .withCaveat(screened ? "Accepted, wholly or in part, by a technician only." : ""))
                .filter(line -> !text.isBlank());
    }

    /** A line for each term and region that a reader has marked. */
    List<Line> marked(Topic topic, Term.Family family) {
        return marked.stream()
                .filter(alike -> alike.term().family() == family)
                .map(alike -> Line.item(
                        topic,
                        alike.title(),
                        Text.of(alike.term().title()),
                        describe(alike),
                        Screening.caveat(alike.marks())))
                .toList();
    }

    private Text describe(HandMarks alike) {
        int count = alike.marks().size();
        double seconds = Spans.seconds(Span.union(Findings.spans(alike.marks())));
        return Text.of((alike.term().family() == Term.Family.VARIANT && alike.term() != Term.BREACH
                                ? "A benign variant, marked "
                                : "Marked ")
                        + (count == 1 ? "once" : count + " times")
                        + (alike.region().isEmpty() ? "" : ", " + alike.region())
                        + (seconds < 1 ? "" : ", lasting " + Wording.duration(seconds) + (count == 1 ? "" : " in all"))
                        + (count == 1 ? ", at " : ". First at "))
                .plus(clock.at(alike.marks().get(0).span().startMicros()))
                .plus(".");
    }

    /** Words that are not what is measured now came from a person or a review file, and may hold anything. */
    private static Text joined(Stream<Entry> entries) {
        return Text.joined(
                " ",
                entries.map(entry -> entry.words().equals(entry.proposal().words())
                        ? Text.of(entry.words())
                        : Text.free(entry.words())));
    }

    private static Topic topicOf(Aspect aspect) {
        return switch (aspect) {
            case POSTERIOR_RHYTHM, REACTIVITY, CONTINUITY, VOLTAGE, SYMMETRY -> Topic.BACKGROUND;
            case GENERALISED_SLOWING, FOCAL_SLOWING, LEFT_SLOWING, RIGHT_SLOWING -> Topic.SLOWING;
            case HYPERVENTILATION, PHOTIC -> Topic.ACTIVATION;
            case HEART_RATE -> Topic.ECG;
        };
    }
}
