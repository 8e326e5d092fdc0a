package org.nasion.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.report.finding.ConfirmedFinding;
import org.nasion.report.finding.Screening;
import org.nasion.report.form.Line;
import org.nasion.report.form.Text;

/** The timeline and the example pages of the findings and seizures whose lines are printed. */
final class Illustrations {
    private static final int MOST_SEIZURE_PAGES = 3;
    private static final int MOST_FINDING_PAGES = 2;
    private static final int MOST_LANES = 8;
    private static final int LEAD_SECONDS = 2;

    private final RecordingInfo info;
    private final Findings findings;
    private final ElectrodeNames names;
    private final List<ConfirmedFinding> shown;
    private final List<Mark> seizures;
    private final Map<String, Text> labels;
    private final List<Text> titles = new ArrayList<>();

    Illustrations(RecordingInfo info, Findings findings, List<Line> printed, ElectrodeNames names) {
        this.names = names;
        this.info = info;
        this.findings = findings;
        labels = printed.stream().collect(Collectors.toMap(Line::key, Line::label, (first, second) -> first));
        shown = findings.betweenSeizures().stream()
                .filter(finding -> labels.containsKey(FindingLines.keyOf(finding)))
                .toList();
        seizures = findings.confirmed(MarkKind.SEIZURE).stream()
                .filter(mark -> labels.containsKey(FindingLines.keyOf(mark)))
                .toList();

        shown.forEach(finding -> title(findings.nameOf(finding)));
    }

    /** Those of the figures whose lines are printed. */
    List<Facts.Group> among(List<Facts.Group> figures) {
        return figures.stream()
                .flatMap(figure -> shown.stream()
                        .filter(finding -> finding.name().equals(figure.title()))
                        .limit(1)
                        .map(finding -> new Facts.Group(
                                title(findings.nameOf(finding)),
                                names.in(figure.channel()),
                                names.in(figure.summary()),
                                figure.names().stream().map(names::in).toList(),
                                figure.microvolts(),
                                figure.rateHz(),
                                figure.peakSample())))
                .toList();
    }

    /** Remembers the title's pieces, and gives its words. */
    String title(Text title) {
        Text named = title.naming(names);
        titles.add(named);
        return named.toString();
    }

    /** Every title given so far. */
    List<Text> titles() {
        return titles.stream().distinct().toList();
    }

    /** With no lanes when nothing was found. */
    Timeline timeline() {
        long duration = info.durationMicros();
        List<Timeline.Lane> lanes = new ArrayList<>();
        addLanes(
                Text.of("Seizures"),
                seizures,
                (title, spans) -> lanes.add(Timeline.Lane.covering(title, Timeline.Role.SEIZURES, spans, duration)));
        BiConsumer<String, List<Span>> counting =
                (title, spans) -> lanes.add(Timeline.Lane.counting(title, spans, duration));
        int own = shown.size() <= MOST_LANES ? shown.size() : MOST_LANES - 1;
        shown.subList(0, own).forEach(finding -> addLanes(findings.nameOf(finding), finding.occurrences(), counting));
        addLanes(
                Text.of("Other findings"),
                shown.stream()
                        .skip(own)
                        .flatMap(finding -> finding.occurrences().stream())
                        .toList(),
                counting);
        if (!lanes.isEmpty() && !info.gaps().isEmpty()) {
            lanes.add(Timeline.Lane.covering("Not recorded", Timeline.Role.CONTEXT, info.gaps(), duration));
        }
        return new Timeline(duration, lanes);
    }

    /** One for what a neurologist has confirmed, and one for what only a technician has. */
    private void addLanes(Text name, List<Mark> marks, BiConsumer<String, List<Span>> add) {
        marks.stream().collect(Collectors.partitioningBy(Screening::isScreenedOnly)).values().stream()
                .filter(alike -> !alike.isEmpty())
                .forEach(alike -> add.accept(title(Screening.title(alike.get(0), name)), Findings.spans(alike)));
    }

    /** For when the reader has chosen no page: the first seizures' onsets, and the commonest findings at their best, a neurologist's if there are any. */
    List<ChosenPage> examples() {
        Stream<ChosenPage> onsets = seizures.stream()
                .limit(MOST_SEIZURE_PAGES)
                .map(mark -> example(
                        mark,
                        labels.getOrDefault(FindingLines.keyOf(mark), Text.NONE).plus(", onset")));
        Stream<ChosenPage> best = shown.stream()
                .filter(finding -> !Screening.isAll(finding.marks())
                        || Screening.isAll(shown.get(0).marks()))
                .limit(MOST_FINDING_PAGES)
                .map(finding ->
                        example(finding.example(), findings.nameOf(finding).plus(", example")));
        Map<Span, ChosenPage> distinct = new TreeMap<>(Comparator.comparingLong(Span::startMicros));
        Stream.concat(onsets, best).forEach(page -> distinct.putIfAbsent(page.span(), page));
        return List.copyOf(distinct.values());
    }

    private ChosenPage example(Mark mark, Text caption) {
        return ChosenPage.from(
                (mark.span().startMicros() / Times.SECOND - LEAD_SECONDS) * Times.SECOND,
                info,
                title(Screening.title(mark, caption)));
    }
}
