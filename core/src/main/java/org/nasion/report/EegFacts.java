package org.nasion.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;

/** The statements of the EEG description. They count what people confirmed, and never call anything normal or absent. */
final class EegFacts {
    private static final int MOST_LOCATIONS = 8;

    private EegFacts() {}

    static List<Facts.Fact> list(
            Findings findings, PosteriorRhythm.Result rhythm, List<Location> locations, double recordedSeconds) {
        return Stream.of(
                        new Facts.Fact("Posterior rhythm", RhythmWording.describe(rhythm)),
                        new Facts.Fact("Discharges", discharges(findings, locations, recordedSeconds)),
                        new Facts.Fact("Seizures", seizures(findings)),
                        new Facts.Fact(
                                "Also confirmed", counts(Stream.of(MarkKind.CHANGE_POINT, MarkKind.ARTIFACT), kind ->
                                        (long) findings.confirmed(kind).size())),
                        new Facts.Fact("Undecided marks", undecided(findings)),
                        new Facts.Fact("Screened only", screenedOnly(findings)),
                        new Facts.Fact("Research screen", screen(findings)))
                .filter(fact -> !fact.text().isEmpty())
                .toList();
    }

    private static String discharges(Findings findings, List<Location> locations, double recordedSeconds) {
        if (locations.isEmpty()) {
            return noneConfirmed(findings, MarkKind.SPIKE);
        }
        List<String> lines = new ArrayList<>();
        if (locations.size() > 1) {
            int total = findings.confirmed(MarkKind.SPIKE).size();
            lines.add(String.format(
                    Locale.ROOT,
                    "%,d confirmed, %s. By their strongest electrode:",
                    total,
                    Incidence.describe(total, recordedSeconds)));
        }
        for (Location location : locations.subList(0, Math.min(MOST_LOCATIONS, locations.size()))) {
            int count = location.marks().size();
            lines.add(String.format(
                    Locale.ROOT,
                    "%s: %,d confirmed, %s.",
                    location.title(),
                    count,
                    Incidence.describe(count, recordedSeconds)));
        }
        if (locations.size() > MOST_LOCATIONS) {
            lines.add(locations.stream()
                    .skip(MOST_LOCATIONS)
                    .map(location -> String.format(
                            Locale.ROOT,
                            "%s %,d",
                            location.shortTitle(),
                            location.marks().size()))
                    .collect(Collectors.joining("; ", "Elsewhere: ", ".")));
        }
        return String.join("\n", lines);
    }

    private static String seizures(Findings findings) {
        List<Span> spans = Findings.spans(findings.confirmed(MarkKind.SEIZURE));
        if (spans.isEmpty()) {
            return noneConfirmed(findings, MarkKind.SEIZURE);
        }
        String first = Wording.elapsed(spans.get(0).startMicros());
        String longest = Wording.duration(
                spans.stream().mapToDouble(Span::durationSeconds).max().orElse(0));
        return spans.size() == 1
                ? "1 confirmed, at " + first + ", lasting " + longest + "."
                : String.format(
                        Locale.ROOT,
                        "%,d confirmed, the first at %s; the longest lasts %s, and all together %s.",
                        spans.size(),
                        first,
                        longest,
                        Wording.duration(Spans.seconds(Span.union(spans))));
    }

    private static String noneConfirmed(Findings findings, MarkKind kind) {
        long open = findings.undecided(kind);
        return open == 0 ? "None confirmed." : "None confirmed; " + Wording.count(open, "mark") + " undecided.";
    }

    private static String undecided(Findings findings) {
        String counts = counts(
                Stream.of(MarkKind.SEIZURE, MarkKind.SPIKE, MarkKind.CHANGE_POINT, MarkKind.ARTIFACT),
                findings::undecided);
        long disputed = findings.all().stream()
                .filter(mark -> mark.status() == MarkStatus.DISPUTED)
                .count();
        return counts.isEmpty()
                ? "None."
                : "Proposed, and not findings: " + counts
                        + (disputed == 0 ? "" : " Reviewers disagree on " + disputed + " of them.");
    }

    private static String screenedOnly(Findings findings) {
        String counts = counts(
                Stream.of(MarkKind.SEIZURE, MarkKind.SPIKE),
                kind -> findings.confirmed(kind).stream()
                        .filter(mark -> !mark.verdict().byNeurologist())
                        .count());
        return counts.isEmpty() ? "" : "Confirmed by a technician alone: " + counts;
    }

    private static String screen(Findings findings) {
        return findings.confirmed(MarkKind.SCHIZOPHRENIA_SCREEN).stream()
                .map(Mark::finding)
                .map(
                        finding -> "The reviewer accepted the schizophrenia screen's result: "
                                + switch (finding.subtype()) {
                                    case "schizophrenia" -> "closer to its patient group";
                                    case "normal" -> "closer to its healthy group";
                                    default -> "indeterminate";
                                }
                                + ". This is a research screen, not a diagnosis. EEG cannot establish or exclude schizophrenia.")
                .findFirst()
                .orElse("");
    }

    /** Such as "2 seizures, 40 discharges."; empty when all are zero. */
    private static String counts(Stream<MarkKind> kinds, Function<MarkKind, Long> count) {
        String list = kinds.filter(kind -> count.apply(kind) > 0)
                .map(kind -> Wording.count(count.apply(kind), kind.look().noun()))
                .collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : list + ".";
    }
}
