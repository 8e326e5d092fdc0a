package org.nasion.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.recording.Patient;
import org.nasion.report.form.Content;
import org.nasion.report.form.Entries;
import org.nasion.report.form.Line;

/**
 * An anonymised copy shares its review, and so its report, with the original. While that copy is open, the report is shown
 * and exported under the copy's own patient, and without the earlier names in its text. What is stored stays as it is.
 */
final class HiddenPatient {
    private final Patient shown;
    private final String fileName;
    private final UnaryOperator<String> withoutNames;

    /** {@code hidden} are those whom the original file and the report name. */
    HiddenPatient(Patient shown, String fileName, Stream<Patient> hidden) {
        this.shown = shown;
        this.fileName = fileName;
        Set<String> own = wordsOf(shown).collect(Collectors.toSet());
        withoutNames = OwnNames.replacing(
                hidden.flatMap(HiddenPatient::wordsOf).filter(word -> !own.contains(word)), name -> "[removed]");
    }

    private static Stream<String> wordsOf(Patient patient) {
        return Stream.concat(
                        Stream.of(patient.id(), Objects.toString(patient.birthDate(), "")),
                        Stream.of(patient.name().split("[^\\p{L}\\p{M}]+")))
                .filter(word -> word.length() > 1);
    }

    Heading in(Heading heading) {
        return new Heading(
                heading.department(), shown, fileName, heading.start(), heading.simulated(), heading.deidentified());
    }

    Draft in(Draft draft) {
        Map<String, Entries.Edit> edits = new TreeMap<>();
        draft.entries()
                .edits()
                .forEach((key, edit) -> edits.put(
                        key, new Entries.Edit(withoutNames.apply(edit.text()), withoutNames.apply(edit.replaced()))));
        Entries entries = new Entries(
                draft.entries().classification(),
                draft.entries().template(),
                edits,
                draft.entries().examples());
        List<ChosenPage> pages = draft.pages().stream()
                .map(page -> page.withCaption(withoutNames.apply(page.caption())))
                .toList();
        return new Draft(
                draft.version(),
                withoutNames.apply(draft.amendmentReason()),
                in(draft.text()),
                null,
                draft.settings(),
                pages,
                draft.fitPages(),
                entries);
    }

    Reports.Proof in(Reports.Proof proof) {
        return new Reports.Proof(
                in(proof.report()),
                in(proof.lines()),
                proof.open().stream().map(withoutNames).toList());
    }

    Report in(Report report) {
        Content content = report.content();
        return new Report(
                in(report.heading()),
                in(report.text()),
                report.facts().deidentified(withoutNames, withoutNames),
                report.pages().stream().map(this::in).toList(),
                report.fitPages(),
                report.draft(),
                withoutNames.apply(report.amendmentReason()),
                report.signatures().stream()
                        .map(signature -> signature.withReason(withoutNames.apply(signature.reason())))
                        .toList(),
                content == null
                        ? null
                        : new Content(
                                content.classification(),
                                content.clock(),
                                in(content.lines()),
                                content.titles().stream()
                                        .map(title -> title.rewritten(withoutNames))
                                        .toList(),
                                content.trendsWithoutReadersText()));
    }

    EegPage in(EegPage page) {
        return page.rewritten(withoutNames);
    }

    private List<Line> in(List<Line> lines) {
        return lines.stream()
                .map(line -> new Line(
                        line.key(),
                        line.topic(),
                        line.label().rewritten(withoutNames),
                        line.text().rewritten(withoutNames),
                        line.standIn(),
                        line.caveat()))
                .toList();
    }

    private Map<Part, String> in(Map<Part, String> text) {
        Map<Part, String> parts = new EnumMap<>(Part.class);
        text.forEach((part, words) -> parts.put(part, withoutNames.apply(words)));
        return parts;
    }
}
