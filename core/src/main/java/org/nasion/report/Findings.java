package org.nasion.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nasion.base.Digests;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;

/** The marks as a report sees them. Only a confirmed mark is a finding, and the research screen is unmentioned until it is one. */
final class Findings {
    private static final int DIGEST_DIGITS = 16;

    private final List<Mark> marks;

    Findings(Marks all) {
        marks = all.stream().filter(Findings::isReported).toList();
    }

    static boolean isReported(Mark mark) {
        return mark.shownByDefault()
                && (!mark.kind().isWholeRecording() || mark.status().isConfirmed());
    }

    List<Mark> all() {
        return marks;
    }

    List<Mark> confirmed(MarkKind kind) {
        return marks.stream()
                .filter(mark -> mark.kind() == kind && mark.status().isConfirmed())
                .toList();
    }

    long undecided(MarkKind kind) {
        return marks.stream()
                .filter(mark -> mark.kind() == kind && mark.status().isOpen())
                .count();
    }

    List<String> reviewers() {
        return marks.stream()
                .flatMap(mark -> mark.verdict().reviewers().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** Notes and comments in order of time. The same words on many like marks, as a group's decision leaves, are one note. */
    List<Facts.Note> notes() {
        Map<List<String>, List<Mark>> alike = marks.stream()
                .filter(mark -> !mark.comment().isBlank()
                        && !(mark.kind() == MarkKind.NOTE && mark.status() == MarkStatus.REJECTED))
                .collect(Collectors.groupingBy(
                        mark -> List.of(
                                mark.kind() == MarkKind.NOTE ? mark.id() : title(mark),
                                mark.comment(),
                                mark.reviewer()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream()
                .map(same -> new Facts.Note(
                        same.get(0).span().startMicros(),
                        title(same.get(0)) + (same.size() == 1 ? "" : ", and " + (same.size() - 1) + " more"),
                        same.get(0).comment(),
                        same.get(0).reviewer()))
                .toList();
    }

    /** Of all that people have said, and nothing that a model alone has. */
    String digest() {
        return Digests.hex(
                marks.stream()
                        .filter(mark -> mark.status() != MarkStatus.PROPOSED
                                || !mark.comment().isEmpty())
                        .map(mark -> String.join(
                                "|",
                                mark.kind().word(),
                                mark.finding().subtype(),
                                mark.span().startMicros() + "-" + mark.span().endMicros(),
                                String.join(",", mark.finding().channels()),
                                mark.status().word(),
                                mark.comment()))
                        .sorted()
                        .collect(Collectors.joining("\n")),
                DIGEST_DIGITS);
    }

    /** Such as "Discharge F7 (undecided)". */
    static String title(Mark mark) {
        String noun = mark.kind().look().noun();
        String place =
                mark.kind() == MarkKind.SPIKE && !mark.finding().channels().isEmpty()
                        ? " " + mark.finding().channels().get(0)
                        : "";
        boolean plain = mark.status().isConfirmed() || mark.kind() == MarkKind.NOTE;
        String state = plain
                ? ""
                : mark.status() == MarkStatus.PROPOSED
                        ? " (undecided)"
                        : " (" + mark.status().word() + ")";
        return Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + place + state;
    }

    static List<Span> spans(List<Mark> marks) {
        return marks.stream().map(Mark::span).toList();
    }
}
