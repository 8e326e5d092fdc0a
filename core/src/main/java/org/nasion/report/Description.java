package org.nasion.report;

import static org.nasion.background.NotedTimes.mentioning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nasion.background.NotedTimes;
import org.nasion.background.reading.Entry;
import org.nasion.mark.MarkKind;
import org.nasion.mark.trait.Term;
import org.nasion.recording.Annotation;
import org.nasion.recording.ChannelType;
import org.nasion.recording.RecordingInfo;
import org.nasion.report.form.Line;
import org.nasion.report.form.ReportClock;
import org.nasion.report.form.Text;
import org.nasion.report.form.Topic;

/**
 * The EEG description, in the usual order. This is the one place where what Nasion measures reaches it: each topic has a
 * method, which gives {@link Line#unknown} while there is nothing to say.
 */
final class Description {
    private static final Pattern SLEEP = mentioning("a?sleep\\w*|drows\\w+|spindles?|K.complex\\w*|N[123]|REM");
    private static final Pattern SLOWING = mentioning("slowing|[FOT]IRDA");
    private static final Pattern EVENT = mentioning("(event|patient|push) ?button|(patient|clinical) event");

    private final RecordingInfo info;
    private final Findings findings;
    private final ReportClock clock;
    private final FindingLines findingLines;
    private final BackgroundLines background;
    private final List<Annotation> notes;

    Description(RecordingInfo info, Findings findings, ReportClock clock, List<Entry> statements) {
        this.info = info;
        this.findings = findings;
        this.clock = clock;
        background = new BackgroundLines(statements, findings, clock);
        findingLines = new FindingLines(findings, clock, info.recordedSeconds());
        Stream<Annotation> reviewers = findings.confirmed(MarkKind.NOTE).stream()
                .filter(note -> Term.of(note.finding().subtype())
                        .filter(term -> term.family() != Term.Family.CIRCUMSTANCE)
                        .isEmpty())
                .map(note -> new Annotation(
                        note.span(), note.comment().isBlank() ? note.finding().subtype() : note.comment()));
        notes = Stream.concat(info.annotations().stream(), reviewers)
                .sorted(Comparator.comparingLong(note -> note.span().startMicros()))
                .toList();
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>(List.of(background()));
        lines.addAll(background.marked(Topic.BACKGROUND, Term.Family.VARIANT));
        lines.add(sleep());
        lines.addAll(background.marked(Topic.SLEEP, Term.Family.SLEEP));
        lines.add(slowing());
        lines.addAll(background.marked(Topic.SLOWING, Term.Family.SLOWING));
        lines.addAll(findingLines.under(Topic.SLOWING));
        lines.addAll(findingLines.discharges());
        lines.add(activation());
        lines.addAll(findingLines.seizures());
        lines.addAll(List.of(events(), ecg()));
        findingLines.screen().ifPresent(lines::add);
        lines.addAll(findingLines.notes());
        return lines;
    }

    private Line background() {
        return background.stated(Topic.BACKGROUND, Text.NONE).orElse(Line.unknown(Topic.BACKGROUND, "Not described."));
    }

    private Line sleep() {
        return SleepLine.of(findings)
                .orElseGet(() -> noted(
                        Topic.SLEEP,
                        background.marked(Topic.SLEEP, Term.Family.SLEEP).isEmpty() ? "Not described." : "",
                        SLEEP));
    }

    private Line slowing() {
        boolean none = findingLines.under(Topic.SLOWING).isEmpty()
                && background.marked(Topic.SLOWING, Term.Family.SLOWING).isEmpty();
        return noted(Topic.SLOWING, none ? "Not described." : "", SLOWING);
    }

    private Line activation() {
        return noted(
                Topic.ACTIVATION,
                "No hyperventilation or photic stimulation is noted in the recording.",
                NotedTimes.HYPERVENTILATION,
                NotedTimes.PHOTIC);
    }

    private Line events() {
        return noted(Topic.EVENTS, "", EVENT);
    }

    private Line ecg() {
        boolean recorded = info.channels().stream()
                .anyMatch(channel -> channel.usable() && channel.lead().type() == ChannelType.ECG);
        return noted(Topic.ECG, recorded ? "Recorded; not described." : "Not recorded.");
    }

    /** The notes, then the statements. A note is quoted as it is, since "no hyperventilation: asthma" mentions it too. */
    private Line noted(Topic topic, String otherwise, Pattern... mentions) {
        Text quotes = Text.joined(" ", Stream.of(mentions).map(this::quote));
        return background.stated(topic, quotes).orElse(Line.unknown(topic, otherwise));
    }

    private Text quote(Pattern mention) {
        List<Annotation> found = notes.stream()
                .filter(note -> mention.matcher(note.text()).find())
                .toList();
        if (found.isEmpty()) {
            return Text.NONE;
        }
        Text first = Text.of("Noted: ").plus(quote(found.get(0)));
        return found.size() == 1
                ? first.plus(".")
                : first.plus(found.size() == 2 ? ", and " : ", " + (found.size() - 2) + " more, and last ")
                        .plus(quote(found.get(found.size() - 1)))
                        .plus(".");
    }

    private Text quote(Annotation note) {
        return Text.of("“")
                .plus(Text.free(note.text().strip()))
                .plus("” at ")
                .plus(clock.at(note.span().startMicros()));
    }
}
