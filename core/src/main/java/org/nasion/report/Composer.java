package org.nasion.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.ScalpReader;
import org.nasion.study.Study;

/** Puts a draft and a study together into a report. It keeps the last measurements, so that a preview follows typing quickly. */
final class Composer {
    private static final int MOST_SEIZURES = 30;
    private static final int MOST_NOTES = 60;
    private static final int MOST_NOTICES = 6;
    private static final int MOST_DISCHARGE_LANES = 4;
    private static final int EXAMPLES_OF_EACH = 2;
    private static final int EXAMPLE_LEAD_SECONDS = 3;

    /** What takes reading the recording, and the inputs that it holds for. */
    private record Measurements(
            List<Object> inputs, PosteriorRhythm.Result rhythm, Facts.Excerpt<Facts.Group> groups) {}

    private final Study study;
    private final RecordingInfo info;
    private volatile @Nullable Measurements last;

    Composer(Study study) {
        this.study = study;
        info = study.recording().info();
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

    Report compose(Draft draft, List<Signature> signatures, Progress progress) {
        Findings findings = new Findings(study.groupedMarks());
        List<Location> locations = Location.of(findings.confirmed(MarkKind.SPIKE));
        Facts facts = facts(draft, findings, locations, progress.part(0, 0.8));
        List<ChosenPage> chosen = draft.pages().isEmpty() ? examples(findings, locations) : draft.pages();
        List<EegPage> pages = new ArrayList<>();
        for (ChosenPage page : chosen) {
            progress.report(0.8 + 0.2 * pages.size() / chosen.size());
            pages.add(PageCapture.read(study, page));
        }
        return new Report(
                heading(draft),
                draft.text(),
                facts,
                pages,
                draft.fitPages(),
                true,
                draft.amendmentReason(),
                signatures);
    }

    private Facts facts(Draft draft, Findings findings, List<Location> locations, Progress progress) {
        List<Finding> artifacts = study.review().results().artifacts();
        List<Span> read =
                Spans.shared(Spans.recorded(info), study.review().settings().readRanges());
        Measurements measured = measure(findings, artifacts, locations, progress);
        List<Facts.Seizure> seizures = findings.confirmed(MarkKind.SEIZURE).stream()
                .map(mark -> new Facts.Seizure(
                        mark.span(),
                        mark.finding().channels().isEmpty()
                                ? "No electrode named"
                                : TechnicalFacts.named(mark.finding().channels())))
                .toList();
        return new Facts(
                findings.digest(),
                new TechnicalFacts(study).list(draft, findings, artifacts, read),
                EegFacts.list(findings, measured.rhythm(), locations, info.recordedSeconds()),
                notices(),
                findings.reviewers(),
                timeline(findings, locations, read),
                measured.groups(),
                Facts.Excerpt.of(seizures, MOST_SEIZURES),
                Facts.Excerpt.of(findings.notes(), MOST_NOTES));
    }

    private List<String> notices() {
        List<String> all = info.notices();
        return all.size() <= MOST_NOTICES
                ? List.copyOf(all)
                : Stream.concat(
                                all.stream().limit(MOST_NOTICES),
                                Stream.of("And " + (all.size() - MOST_NOTICES) + " more."))
                        .toList();
    }

    private Measurements measure(
            Findings findings, List<Finding> artifacts, List<Location> locations, Progress progress) {
        ScalpReader reader = study.reader();
        List<Finding> excluded = Stream.concat(
                        artifacts.stream(),
                        findings.confirmed(MarkKind.SEIZURE).stream().map(Mark::finding))
                .toList();
        List<Object> inputs = List.of(reader, excluded, locations);
        Measurements measured = last;
        if (measured == null || !measured.inputs().equals(inputs)) {
            measured = new Measurements(
                    inputs,
                    PosteriorRhythm.measure(reader, excluded, progress.part(0, 0.5)),
                    new GroupAverages(reader).of(locations, progress.part(0.5, 1)));
            last = measured;
        }
        return measured;
    }

    private Timeline timeline(Findings findings, List<Location> locations, List<Span> read) {
        long duration = info.durationMicros();
        List<Timeline.Lane> lanes = new ArrayList<>();
        lanes.add(Timeline.Lane.covering(
                "Confirmed seizures",
                Timeline.Role.SEIZURES,
                Findings.spans(findings.confirmed(MarkKind.SEIZURE)),
                duration));
        int own = locations.size() <= MOST_DISCHARGE_LANES ? locations.size() : MOST_DISCHARGE_LANES - 1;
        for (Location location : locations.subList(0, own)) {
            lanes.add(Timeline.Lane.counting(
                    "Discharges, " + location.shortTitle(), Findings.spans(location.marks()), duration));
        }
        if (locations.isEmpty() || own < locations.size()) {
            List<Mark> rest = locations.stream()
                    .skip(own)
                    .flatMap(location -> location.marks().stream())
                    .toList();
            lanes.add(Timeline.Lane.counting(
                    own == 0 ? "Confirmed discharges" : "Discharges elsewhere", Findings.spans(rest), duration));
        }
        if (!info.gaps().isEmpty()) {
            lanes.add(Timeline.Lane.covering("Gaps", Timeline.Role.CONTEXT, info.gaps(), duration));
        }
        lanes.add(Timeline.Lane.covering("Read on screen", Timeline.Role.CONTEXT, read, duration));
        return new Timeline(duration, lanes);
    }

    /** When the reader has chosen no page: the first seizures' onsets, and the surest discharge of the commonest locations. */
    private List<ChosenPage> examples(Findings findings, List<Location> locations) {
        Stream<ChosenPage> seizures = findings.confirmed(MarkKind.SEIZURE).stream()
                .limit(EXAMPLES_OF_EACH)
                .map(mark -> example(mark, "Onset of a confirmed seizure"));
        Stream<ChosenPage> discharges = locations.stream()
                .limit(EXAMPLES_OF_EACH)
                .map(location -> example(
                        Collections.max(location.marks(), Comparator.comparingDouble(Mark::confidence)),
                        "Example of a confirmed discharge: " + location.title()));
        Map<Span, ChosenPage> distinct = new TreeMap<>(Comparator.comparingLong(Span::startMicros));
        Stream.concat(seizures, discharges).forEach(page -> distinct.putIfAbsent(page.span(), page));
        return List.copyOf(distinct.values());
    }

    private ChosenPage example(Mark mark, String caption) {
        return ChosenPage.from(
                (mark.span().startMicros() / Times.SECOND - EXAMPLE_LEAD_SECONDS) * Times.SECOND, info, caption);
    }
}
