package org.nasion.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.Digests;
import org.nasion.base.ProblemException;
import org.nasion.group.SpikeGroups;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.mark.pattern.Patterns;
import org.nasion.mark.trait.Attention;
import org.nasion.recording.Span;
import org.nasion.report.finding.ConfirmedFinding;
import org.nasion.report.finding.Screening;
import org.nasion.report.form.Text;
import org.nasion.study.Study;

/** The marks as a report sees them. Only a confirmed mark is a finding, and the research screen is unmentioned until it is one. */
final class Findings {

    private static final int DIGEST_DIGITS = 16;

    private final List<Mark> marks;
    private final Set<String> readersNames;
    private final List<ConfirmedFinding> betweenSeizures;
    private final List<String> names;
    private final Map<String, Text> namesByMark = new HashMap<>();

    /** The names are those of the groups that a person has split, merged or renamed. */
    Findings(Marks all, Set<String> readersNames) {
        this.readersNames = readersNames;
        marks = all.stream().filter(Findings::isReported).toList();
        betweenSeizures = ConfirmedFinding.among(confirmed(MarkKind.SPIKE), confirmed(MarkKind.PATTERN), readersNames);
        names = betweenSeizures.stream().map(ConfirmedFinding::name).toList();
        for (ConfirmedFinding finding : betweenSeizures) {
            Text name = nameOf(finding);
            finding.marks().forEach(mark -> namesByMark.put(mark.id(), name));
        }
    }

    static Findings of(Study study) {
        Marks grouped = study.groupedMarks();
        try {
            return new Findings(grouped, new SpikeGroups(study.review()).editedNames());
        } catch (ProblemException unreadableEdits) {
            // The marks were then grouped without them, too.
            return new Findings(grouped, Set.of());
        }
    }

    private static boolean isReported(Mark mark) {
        return mark.shownByDefault()
                && (!mark.kind().isWholeRecording() || mark.status().isConfirmed());
    }

    List<Mark> all() {
        return marks;
    }

    /** The marks of the kinds that make an EEG abnormal, whatever their status. */
    Stream<Mark> clinical() {
        return marks.stream().filter(Findings::isClinical);
    }

    /** As the reader is asked about them: a pattern stands for its discharges, and a confirmed seizure for its patterns. */
    Stream<Mark> clinicalCountedOnce() {
        return Patterns.countedOnce(clinical().toList()).stream();
    }

    static boolean isClinical(Mark mark) {
        return mark.kind().attention() == Attention.FINDING && mark.kind() != MarkKind.NOTE;
    }

    List<Mark> confirmed(MarkKind kind) {
        return marks.stream()
                .filter(mark -> mark.kind() == kind && mark.status().isConfirmed())
                .toList();
    }

    long count(MarkKind kind, MarkStatus status) {
        return marks.stream()
                .filter(mark -> mark.kind() == kind && mark.status() == status)
                .count();
    }

    List<ConfirmedFinding> betweenSeizures() {
        return betweenSeizures;
    }

    Text nameOf(ConfirmedFinding finding) {
        return OwnNames.ofFinding(finding.name(), "Finding " + (1 + names.indexOf(finding.name())));
    }

    /** The name of the mark's finding, else its kind, and whether it stands: "Rejected discharge". */
    Text titleOf(Mark mark) {
        String standing =
                switch (mark.status()) {
                    case REJECTED -> "rejected ";
                    case PROPOSED, DISPUTED -> "possible ";
                    default -> "";
                };
        String kind = standing + mark.kind().look().noun();
        Text title =
                namesByMark.getOrDefault(mark.id(), Text.of(Character.toUpperCase(kind.charAt(0)) + kind.substring(1)));
        return isClinical(mark) ? Screening.title(mark, title) : title;
    }

    List<String> reviewers() {
        return marks.stream()
                .flatMap(mark -> mark.verdict().reviewers().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The marks with a comment, in order of time. The same words on many like marks, as a group's decision leaves, come as one list. */
    List<List<Mark>> noted() {
        return List.copyOf(marks.stream()
                .filter(mark -> !mark.comment().isBlank()
                        && !(mark.kind() == MarkKind.NOTE && mark.status() == MarkStatus.REJECTED))
                .collect(Collectors.groupingBy(
                        mark -> List.of(
                                mark.kind() == MarkKind.NOTE
                                        ? mark.id()
                                        : titleOf(mark).toString(),
                                mark.comment(),
                                mark.reviewer()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    /** Of all that people have said, and nothing that a model alone has. */
    String digest() {
        return digest(mark -> "|" + mark.verdict().byNeurologist() + "|"
                + (readersNames.contains(mark.group()) && mark.status().isConfirmed() ? mark.group() : "")
                + mark.verdict().described().stored());
    }

    /** As a report of the first form stored it, which knew neither roles nor groups' names. */
    String firstFormDigest() {
        return digest(mark -> "");
    }

    private String digest(Function<Mark, String> more) {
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
                                mark.comment() + more.apply(mark)))
                        .sorted()
                        .collect(Collectors.joining("\n")),
                DIGEST_DIGITS);
    }

    /** Such as "40 discharges, 2 seizures"; empty when there are none. */
    static String counts(Stream<Mark> marks) {
        return marks.collect(Collectors.groupingBy(Mark::kind, TreeMap::new, Collectors.counting())).entrySet().stream()
                .map(kind -> Wording.count(kind.getValue(), kind.getKey().look().noun()))
                .collect(Collectors.joining(", "));
    }

    static List<Span> spans(List<Mark> marks) {
        return marks.stream().map(Mark::span).toList();
    }
}
