package org.nasion.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.background.reading.Entry;
import org.nasion.background.reading.StudyBackground;
import org.nasion.background.reading.Verdicts;
import org.nasion.base.Digests;
import org.nasion.base.Progress;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.RecordingInfo;
import org.nasion.report.form.Content;
import org.nasion.report.form.Line;
import org.nasion.report.form.ReportClock;
import org.nasion.report.form.Topic;
import org.nasion.signal.ScalpReader;
import org.nasion.study.Study;

/** Puts a draft and a study together into a report. It keeps the last measurements, so that a preview follows typing quickly. */
final class Composer {
    /** What takes reading the recording, and the inputs that it holds for. */
    private record Measurements(List<Object> inputs, List<Facts.Group> figures) {}

    private final Study study;
    private final RecordingInfo info;
    private final StudyBackground background;
    private final ReportTrends trends;
    private volatile @Nullable Measurements last;

    Composer(Study study) {
        this.study = study;
        info = study.recording().info();
        background = new StudyBackground(study);
        trends = new ReportTrends(study);
    }

    ElectrodeNames electrodeNames() {
        return new Stationery(study.workspace()).electrodeNames().fitFor(info.channels());
    }

    Heading heading(Draft draft) {
        return new Heading(
                new Stationery(study.workspace()).department(),
                draft.patient() == null ? info.patient() : draft.patient(),
                study.file().map(file -> String.valueOf(file.getFileName())).orElse(""),
                info.start(),
                info.simulated(),
                false);
    }

    Reports.Proof compose(Draft draft, SignedVersions versions, Progress progress) {
        Findings findings = Findings.of(study);
        ElectrodeNames names = electrodeNames();
        ReportClock clock = ReportClock.here(info.start(), info.durationMicros());
        List<Finding> artifacts = study.review().results().artifacts();
        List<Entry> statements = background.entries(progress.part(0, 0.4));
        Measurements measured = measure(findings, progress.part(0.4, 0.8));
        List<Line> filled = Stream.of(
                        List.of(
                                Line.unknown(Topic.REASON, ""),
                                Line.unknown(Topic.REFERRER, "Not stated."),
                                Line.unknown(Topic.ORDER, ""),
                                Line.unknown(Topic.MEDICATION, "Not stated.")),
                        new Description(info, findings, clock, statements).lines(),
                        new TechnicalLines(study).lines(draft.settings(), clock),
                        new Appendix(study, findings).lines(artifacts))
                .flatMap(List::stream)
                .filter(line -> line.standIn() || !line.text().isBlank())
                .map(draft.entries().template()::applyTo)
                .map(line -> line.naming(names))
                .toList();
        List<Line> printed = filled.stream()
                .map(draft.entries()::applyTo)
                .filter(line -> !line.text().isBlank())
                .toList();

        Illustrations illustrations = new Illustrations(info, findings, printed, names);
        List<ChosenPage> chosen =
                draft.pages().isEmpty() && draft.entries().examples() ? illustrations.examples() : draft.pages();
        List<EegPage> pages = new ArrayList<>();
        for (ChosenPage page : chosen) {
            progress.report(0.8 + 0.2 * pages.size() / chosen.size());
            pages.add(PageCapture.read(study, page, names, mark -> illustrations.title(findings.titleOf(mark))));
        }
        Facts facts = facts(findings, illustrations, measured, names);
        Content content = new Content(
                draft.entries().classification(),
                clock,
                printed,
                illustrations.titles(),
                trends.figure(names).orElse(null));
        Report report = new Report(
                heading(draft),
                draft.text(),
                facts.saying(content),
                pages,
                draft.fitPages(),
                true,
                draft.amendmentReason(),
                versions.signatures(),
                content);
        return new Reports.Proof(
                report,
                filled,
                new OpenItems(study, findings, report, clock).list(filled, draft.entries(), versions.rivals()));
    }

    /** Of all that people have said of the marks and of the background. */
    String digest(Findings findings) {
        String verdicts = new Verdicts(study.review())
                .all().entrySet().stream()
                        .map(entry ->
                                entry.getKey().name() + "|" + entry.getValue().words() + "|"
                                        + entry.getValue().byNeurologist())
                        .collect(Collectors.joining("\n"));
        return verdicts.isEmpty()
                ? findings.digest()
                : Digests.hex(findings.digest() + verdicts, findings.digest().length());
    }

    private Facts facts(Findings findings, Illustrations illustrations, Measurements measured, ElectrodeNames names) {
        List<Facts.Seizure> seizures = findings.confirmed(MarkKind.SEIZURE).stream()
                .map(mark -> new Facts.Seizure(
                        mark.span(), names.in(String.join(", ", mark.finding().channels()))))
                .toList();
        List<Facts.Note> notes = findings.noted().stream()
                .map(alike -> alike.get(0))
                .map(mark -> new Facts.Note(
                        mark.span().startMicros(),
                        illustrations.title(findings.titleOf(mark)),
                        mark.comment(),
                        mark.reviewer()))
                .toList();
        return new Facts(
                digest(findings),
                List.of(),
                List.of(),
                Appendix.notices(info),
                findings.reviewers(),
                illustrations.timeline(),
                Facts.Excerpt.whole(illustrations.among(measured.figures())),
                Facts.Excerpt.whole(seizures),
                Facts.Excerpt.whole(notes));
    }

    private Measurements measure(Findings findings, Progress progress) {
        ScalpReader reader = study.reader();
        List<Object> inputs = List.of(reader, findings.betweenSeizures());
        Measurements measured = last;
        if (measured == null || !measured.inputs().equals(inputs)) {
            measured = new Measurements(inputs, FindingFigures.of(reader, findings.betweenSeizures(), progress));

            last = measured;
        }
        return measured;
    }
}
