package org.nasion.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.trait.Attention;
import org.nasion.recording.Patient;
import org.nasion.report.finding.Screening;
import org.nasion.report.form.Classification;
import org.nasion.report.form.Entries;
import org.nasion.report.form.Line;
import org.nasion.report.form.ReportClock;
import org.nasion.report.form.Section;
import org.nasion.report.form.Template;
import org.nasion.review.AnalysisState;
import org.nasion.study.Study;

/** What a reader should know before signing, the gravest first. None of it forbids signing. */
final class OpenItems {
    private static final int MOST_TIMES = 5;
    private static final Pattern SAYS_NORMAL =
            Pattern.compile("(?i)\\b(normal|unremarkable|no (epileptiform|abnormalit))");
    private static final Pattern SAYS_NORMAL_EEG = Pattern.compile("(?i)(?<!otherwise )\\bnormal (EEG|study|record)");
    private static final Pattern SAYS_ABNORMAL = Pattern.compile("(?i)\\babnormal\\b");

    private final Study study;
    private final Findings findings;
    private final Report report;
    private final ReportClock clock;

    OpenItems(Study study, Findings findings, Report report, ReportClock clock) {
        this.study = study;
        this.findings = findings;
        this.report = report;
        this.clock = clock;
    }

    List<String> list(List<Line> filled, Entries entries, List<Report> rivals) {
        return Stream.of(
                        Stream.of(undecidedSeizures(), contradiction(entries.classification())),
                        Stream.of(
                                sentence(
                                        "Reviewers disagree on ",
                                        findings.all().stream().filter(mark -> mark.status() == MarkStatus.DISPUTED),
                                        ". Disputed marks are not findings."),
                                sentence(
                                        "Only screened by a technician: ",
                                        findings.clinical().filter(Screening::isScreenedOnly),
                                        "."),
                                sentence(
                                        "Still undecided: ",
                                        findings.clinicalCountedOnce()
                                                .filter(mark -> mark.status() == MarkStatus.PROPOSED
                                                        && mark.kind() != MarkKind.SEIZURE),
                                        "."),
                                identity()),
                        analyses(),
                        edits(filled, entries),
                        Stream.of(unconfirmed(filled, entries), blanks(filled, entries)),
                        rivals.stream()
                                .map(rival -> "Signing also replaces version " + rival.version() + " as signed by "
                                        + rival.lastSignature().reader() + "."))
                .flatMap(sentences -> sentences)
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    private static String sentence(String before, Stream<Mark> marks, String after) {
        String counts = Findings.counts(marks);
        return counts.isEmpty() ? "" : before + counts + after;
    }

    private String undecidedSeizures() {
        List<Mark> open = findings.clinical()
                .filter(mark -> mark.kind() == MarkKind.SEIZURE && mark.status() == MarkStatus.PROPOSED)
                .sorted(Comparator.comparingDouble(mark -> -mark.confidence()))
                .toList();
        String times = open.stream()
                .limit(MOST_TIMES)
                .map(mark ->
                        clock.at(mark.span().startMicros()) + ", score " + Math.round(100 * mark.confidence()) + "%")
                .collect(Collectors.joining("; "));
        return open.isEmpty()
                ? ""
                : Wording.count(open.size(), "undecided seizure")
                        + (open.size() > MOST_TIMES ? ", the likeliest at " : ", at ") + times + ".";
    }

    private String contradiction(Classification classification) {
        String impression = report.textOf(Part.IMPRESSION);
        boolean saysAbnormal = SAYS_ABNORMAL.matcher(impression).find();
        boolean saysNormal = classification == Classification.NORMAL
                || SAYS_NORMAL_EEG.matcher(impression).find()
                || (classification == Classification.NONE
                        && !saysAbnormal
                        && SAYS_NORMAL.matcher(impression).find());
        String beside = sentence(
                "The impression is normal, beside confirmed findings: ",
                findings.clinical().filter(mark -> mark.status().isConfirmed()),
                ".");
        if (saysNormal && !beside.isEmpty()) {
            return beside;
        }
        if (classification == Classification.NONE && !saysNormal && !saysAbnormal) {
            return "The EEG is not classified as normal or abnormal.";
        }
        boolean disagree = classification == Classification.NORMAL
                ? saysAbnormal
                : classification == Classification.ABNORMAL && saysNormal;
        return disagree ? "The classification and the impression disagree on whether the EEG is normal." : "";
    }

    private String identity() {
        Patient patient = report.heading().patient();
        String missing = Stream.of(
                        isUnknown(patient.name()) ? "name" : "",
                        isUnknown(patient.id()) ? "ID" : "",
                        patient.birthDate() == null ? "date of birth" : "")
                .filter(field -> !field.isEmpty())
                .collect(Collectors.joining(", "));
        return missing.isEmpty() ? "" : "The patient's identity is incomplete: missing " + missing + ".";
    }

    private static boolean isUnknown(String field) {
        return field.strip().matches("(?i)[x? ]*|anonymous|unknown|no ?name");
    }

    /** Those that look for findings should all have covered the recording. */
    private Stream<String> analyses() {
        List<AnalysisState> states = study.review().results().states();
        Map<String, List<String>> kindsByTrouble = new LinkedHashMap<>();
        for (AnalysisKind kind : AnalysisKind.MARKING) {
            Optional<AnalysisState> state =
                    states.stream().filter(known -> known.kind() == kind).findFirst();
            boolean seeksFindings = MarkKind.ON_PAGES.stream()
                    .anyMatch(mark -> kind.makes(mark) && mark.attention() == Attention.FINDING);
            if (seeksFindings && state.filter(AnalysisState::finished).isEmpty()) {
                String trouble = state.map(known ->
                                known.obstacle().isEmpty() ? "covers only part of the recording" : "could not run")
                        .orElse("has not been run");
                kindsByTrouble
                        .computeIfAbsent(trouble, none -> new ArrayList<>())
                        .add(kind.word());
            }
        }
        return kindsByTrouble.entrySet().stream()
                .map(entry -> "Unfinished analysis: the search for " + String.join(", ", entry.getValue()) + " "
                        + entry.getKey() + ".");
    }

    private static Stream<String> edits(List<Line> filled, Entries entries) {
        List<String> sentences = new ArrayList<>();

        for (Line line : filled) {
            Entries.Edit edit = entries.edits().get(line.key());
            if (edit == null || line.topic().section() != Section.DESCRIPTION) {
                continue;
            }
            if (edit.text().isBlank() && line.isItem()) {
                sentences.add("\"" + line.label() + "\" is confirmed, but its line has been removed.");
            } else if (edit.isBehind(line)) {
                sentences.add("\"" + line.label() + "\" has changed since its line was edited."
                        + (line.standIn() ? "" : " It would now read: " + line.text()));
            }
        }
        entries.orphans(filled)
                .values()
                .forEach(words -> sentences.add(
                        "This wording is not printed, because what it described has been renamed or is no longer confirmed: "
                                + words));
        return sentences.stream();
    }

    private static String unconfirmed(List<Line> filled, Entries entries) {
        String where = filled.stream()
                .map(entries::applyTo)
                .filter(line -> line.text().toString().contains(BackgroundLines.PROPOSED))
                .map(line -> line.label().toString())
                .collect(Collectors.joining(", "));
        return where.isEmpty()
                ? ""
                : "Measurements that no reader has accepted are printed as such under: " + where + ".";
    }

    private String blanks(List<Line> filled, Entries entries) {
        Stream<String> lines = filled.stream()
                .map(entries::applyTo)
                .filter(line -> line.text().toString().contains(Template.BLANK))
                .map(line -> line.label().toString());
        Stream<String> parts = Stream.of(Part.values())
                .filter(part -> report.textOf(part).contains(Template.BLANK))
                .map(Part::title);
        String where = Stream.concat(parts, lines).collect(Collectors.joining(", "));
        return where.isEmpty() ? "" : "Blanks are still to be filled in: " + where + ".";
    }
}
