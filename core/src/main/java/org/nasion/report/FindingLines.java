package org.nasion.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.seizure.describe.StatusEpilepticus;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.pattern.PatternFacts;
import org.nasion.mark.pattern.PatternType;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.report.finding.Bursts;
import org.nasion.report.finding.ConfirmedFinding;
import org.nasion.report.finding.Screening;
import org.nasion.report.form.Line;
import org.nasion.report.form.ReportClock;
import org.nasion.report.form.Text;
import org.nasion.report.form.Topic;

/** A line for each confirmed finding and seizure. They count what people confirmed, and never call anything normal or absent. */
final class FindingLines {
    private final Findings findings;
    private final ReportClock clock;
    private final double recordedSeconds;

    FindingLines(Findings findings, ReportClock clock, double recordedSeconds) {
        this.findings = findings;
        this.clock = clock;
        this.recordedSeconds = recordedSeconds;
    }

    static String keyOf(ConfirmedFinding finding) {
        return Line.keyOf(topicOf(finding), finding.name());
    }

    private static Topic topicOf(ConfirmedFinding finding) {
        return finding.isSlowing() ? Topic.SLOWING : Topic.DISCHARGES;
    }

    static String keyOf(Mark seizure) {
        return Line.keyOf(Topic.SEIZURES, seizure.id());
    }

    /** The topic's own line, which says nothing when there are findings, and then theirs. */
    List<Line> discharges() {
        List<Line> each = under(Topic.DISCHARGES);
        Line own = each.isEmpty()
                ? Line.of(
                        Topic.DISCHARGES,
                        "None confirmed." + notReviewed(MarkKind.SPIKE) + notReviewed(MarkKind.PATTERN))
                : Line.unknown(Topic.DISCHARGES, "");
        return Stream.concat(Stream.of(own), each.stream()).toList();
    }

    List<Line> under(Topic topic) {
        return findings.betweenSeizures().stream()
                .filter(finding -> topicOf(finding) == topic)
                .map(finding -> Line.item(
                        topic,
                        finding.name(),
                        findings.nameOf(finding),
                        describe(finding),
                        Screening.caveat(finding.marks())))
                .toList();
    }

    private Text describe(ConfirmedFinding finding) {
        List<String> kinds = new ArrayList<>();
        Bursts rest = finding.outsidePatterns();
        List<Span> bursts = new ArrayList<>(rest.spans());
        OptionalDouble burstHz = Bursts.rateHz(rest.bursts());
        for (List<Mark> alike : finding.patterns().stream()
                .collect(Collectors.groupingBy(mark -> mark.finding().subtype(), TreeMap::new, Collectors.toList()))
                .values()) {
            double[] rates = alike.stream()
                    .flatMapToDouble(mark -> PatternFacts.of(mark).frequencyHz().stream())
                    .toArray();
            OptionalDouble rateHz = rates.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(Stats.median(rates));
            Optional<PatternType> type = PatternFacts.of(alike.get(0)).type();
            if (type.equals(Optional.of(PatternType.SPIKE_WAVE))) {
                bursts.addAll(Findings.spans(alike));
                burstHz = rateHz.isPresent() ? rateHz : burstHz;
            } else {
                kinds.add(runs(
                        Wording.count(alike.size(), "run")
                                + type.map(known -> " of " + known.name()).orElse(""),
                        Findings.spans(alike),
                        rateHz));
            }
        }
        if (!bursts.isEmpty()) {
            kinds.add(runs(Wording.count(bursts.size(), "burst"), bursts, burstHz));
        }
        if (!rest.singles().isEmpty()) {
            kinds.add(Wording.count(rest.singles().size(), kinds.isEmpty() ? "discharge" : "single discharge"));
        }
        Text first = clock.at(finding.occurrences().get(0).span().startMicros());
        return finding.place()
                .inWords()
                .plus(". " + String.join(", and ", kinds))
                .plus(
                        finding.count() == 1
                                ? ", at "
                                : "; " + Incidence.describe(finding.count(), recordedSeconds) + ". First at ")
                .plus(first)
                .plus(".");
    }

    private static String runs(String counted, List<Span> spans, OptionalDouble rateHz) {
        double longest = spans.stream().mapToDouble(Span::durationSeconds).max().orElse(0);
        return counted
                + (rateHz.isPresent() ? " at " + Wording.number(roundedHz(rateHz.getAsDouble())) + " Hz" : "")
                + (spans.size() == 1 ? " lasting " : " lasting up to ")
                + Wording.duration(longest);
    }

    private static double roundedHz(double hertz) {
        return hertz < 2 ? Math.round(hertz * 10) / 10.0 : Math.round(hertz * 2) / 2.0;
    }

    List<Line> seizures() {
        List<Mark> all = findings.confirmed(MarkKind.SEIZURE);
        List<Line> lines = new ArrayList<>();
        lines.add(Line.of(
                Topic.SEIZURES,
                count(Findings.spans(all)) + status(Findings.spans(all)) + notReviewed(MarkKind.SEIZURE)));
        for (Mark seizure : all) {
            lines.add(Line.item(
                    Topic.SEIZURES,
                    seizure.id(),
                    Text.of("Seizure " + lines.size()),
                    describe(seizure),
                    Screening.caveat(List.of(seizure))));
        }
        for (Mark event : findings.confirmed(MarkKind.NOTE)) {
            if (event.isClinicalEvent()) {
                Text when = Text.of("At ")
                        .plus(clock.at(event.span().startMicros()))
                        .plus(", with no EEG change");
                Text sentences = Text.joined(". ", Stream.of(when, SeizureCourse.of(event)))
                        .plus(".");
                lines.add(Line.item(
                        Topic.SEIZURES,
                        event.id(),
                        Text.of("Clinical event"),
                        Text.joined(" ", Stream.of(sentences, Text.free(event.comment()))),
                        Screening.caveat(List.of(event))));
            }
        }
        return lines;
    }

    private static String count(List<Span> seizures) {
        return switch (seizures.size()) {
            case 0 -> "None confirmed.";
            case 1 -> "1 confirmed.";
            default ->
                String.format(
                        Locale.ROOT,
                        "%,d confirmed, lasting %s in all.",
                        seizures.size(),
                        Wording.duration(Spans.seconds(Span.union(seizures))));
        };
    }

    private static String status(List<Span> seizures) {
        return seizures.stream()
                .flatMap(seizure -> StatusEpilepticus.possibleFor(seizure, seizures).stream())
                .findFirst()
                .map(sentence -> " " + sentence)
                .orElse("");
    }

    private Text describe(Mark seizure) {
        Text when = Text.of("At ")
                .plus(clock.at(seizure.span().startMicros()))
                .plus(", lasting " + Wording.duration(seizure.span().durationSeconds()));
        Text sentences = Text.joined(
                        ". ", Stream.of(when, Text.free(seizure.finding().subtype(), ""), SeizureCourse.of(seizure)))
                .plus(".");
        return Text.joined(" ", Stream.of(sentences, Text.free(seizure.comment())));
    }

    /** Without this, "None confirmed" would read as "none there". */
    private String notReviewed(MarkKind kind) {
        long proposed = findings.count(kind, MarkStatus.PROPOSED);
        long disputed = findings.count(kind, MarkStatus.DISPUTED);
        String noun = "possible " + kind.look().noun();
        return (proposed == 0
                        ? ""
                        : " " + Wording.count(proposed, noun) + " marked by the software "
                                + (proposed == 1 ? "was" : "were") + " not reviewed.")
                + (disputed == 0 ? "" : " Reviewers disagree on " + Wording.count(disputed, noun) + ".");
    }

    /** Present only once a person has accepted it. */
    Optional<Line> screen() {
        return findings.all().stream()
                .filter(mark -> mark.kind().isWholeRecording())
                .findFirst()
                .map(mark -> Line.of(
                                Topic.SCREEN,
                                "The reviewer accepted the schizophrenia screen's result: "
                                        + switch (mark.finding().subtype()) {
                                            case "schizophrenia" -> "closer to its patient group";
                                            case "normal" -> "closer to its healthy group";
                                            default -> "indeterminate";
                                        }
                                        + ". This is a research screen, not a diagnosis. EEG cannot establish or exclude schizophrenia.")
                        .withCaveat(Screening.caveat(List.of(mark))));
    }

    /** Notes and comments in order of time, but for a confirmed seizure's or a clinical event's, which its own line has. */
    List<Line> notes() {
        return findings.noted().stream()
                .filter(alike -> !alike.get(0).isClinicalEvent())
                .filter(alike -> alike.get(0).kind() != MarkKind.SEIZURE
                        || !alike.get(0).status().isConfirmed())
                .map(alike -> {
                    Mark first = alike.get(0);
                    Text about = first.kind() == MarkKind.NOTE
                            ? Text.NONE
                            : findings.titleOf(first)
                                    .plus(alike.size() == 1 ? ": " : ", and " + (alike.size() - 1) + " more: ");
                    Text by = first.reviewer().isEmpty()
                            ? Text.NONE
                            : Text.identifying(" (" + first.reviewer() + ")", "");
                    return Line.item(
                            Topic.NOTE,
                            first.id(),
                            clock.at(first.span().startMicros()),
                            about.plus(Text.free(first.comment())).plus(by),
                            "");
                })
                .toList();
    }
}
