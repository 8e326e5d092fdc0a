package org.nasion.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.format.EventRow;
import org.nasion.format.events.EventColumns;
import org.nasion.format.events.EventWords;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.study.Study;

/** BIDS events as marks. A table that Nasion wrote keeps its meaning: only what people confirmed or rejected is a decision. */
final class EventsImport {
    private static final String DETECTION_ID = "m[0-9a-f]{15}";

    private final Review review;
    private final Reviewer reviewer;
    private final FindingCells cells;
    private final Changes changes = new Changes();
    private final List<Span> gaps;
    private final TextTable table;
    private final EventTimes times;
    private final ForeignEvents foreign = new ForeignEvents();
    private final Set<String> readColumns =
            new HashSet<>(Set.of("", "subtype", "status", "id", "comment", EventColumns.SAMPLE));
    private final Set<String> unknownChannels = new TreeSet<>();
    private int unknownIds;
    private int inPauses;

    EventsImport(Study study, Reviewer reviewer, TextTable table) {
        RecordingInfo info = study.recording().info();
        gaps = info.gaps();
        this.table = table;
        times = new EventTimes(table, info);
        review = study.review();
        this.reviewer = reviewer;
        cells = new FindingCells(info);
    }

    Changes read() {
        table.rows().forEach(this::read);
        if (isCorpusTable()) {
            foreign.joinChannels();
        }
        foreign.addTo(new ForeignMarks(review.marks(), changes), changes);
        if (inPauses > 0) {
            changes.withNotices(List.of("Events that start inside a pause of the recording: " + inPauses
                    + ". If the table's times leave out the pauses, undo the import and add a sample column."));
        }
        Stream.of(
                        EventColumns.ONSET,
                        table.has("duration") ? EventColumns.DURATION : EventColumns.END,
                        EventColumns.DURATION,
                        EventColumns.CHANNEL,
                        List.of("trial_type"))
                .forEach(columns -> columns.stream().filter(table::has).limit(1).forEach(readColumns::add));
        List<String> unread = new ArrayList<>(table.columns());
        unread.removeAll(readColumns);
        if (table.has("status") && table.has("id")) {
            unread.removeAll(EventsTable.COLUMNS);
        }
        changes.withNotices(times.notices())
                .naming("These columns were not read", table.rows().isEmpty() ? List.of() : unread);
        if (unknownIds > 0) {
            changes.withNotices(
                    List.of("Confirmed rows whose ids this recording does not have were added by their times: "
                            + unknownIds + ". If the table is another recording's, undo the import."));
        }
        return cells.noted(changes)
                .naming("These channels are not in the recording, and were left out of their marks", unknownChannels);
    }

    /** As the Temple University corpus writes them: a row for each channel, and rows for the background. */
    private boolean isCorpusTable() {
        return table.has("start_time") && table.has("label");
    }

    private void read(TextTable.Row row) {

        EventColumns.nameOf(row).ifPresent(readColumns::add);
        double onset = times.onsetSeconds(row);
        double duration = times.durationSeconds(row, onset);
        EventRow event = new EventRow(row);
        Optional<Mark> known = row.text("id").flatMap(id -> review.resolve(id.toLowerCase(Locale.ROOT)));
        if (known.isPresent() && event.status().isEmpty()) {
            throw row.problem("it names a mark, but gives it no decision or status; check the header's spelling");
        }
        MarkStatus status = event.status().orElse(MarkStatus.ADDED);
        String comment = comment(event);
        if (status.isOpen()) {
            changes.skip("nobody has settled");
        } else if (status == MarkStatus.REJECTED) {
            known.ifPresentOrElse(
                    mark -> decide(Change.reject(mark.id(), ""), comment, mark.status() == status),
                    () -> changes.skip("reject marks that are not here"));
        } else if (isCorpusTable() && event.name().equalsIgnoreCase("bckg")) {
            changes.skip("mark the background");
        } else if (!(onset + duration >= 0)) {
            changes.skip("have no onset or end before the recording starts");
        } else {
            Finding finding = finding(event, cells.span(row, Math.max(0, onset), duration + Math.min(0, onset)));
            Span start =
                    new Span(finding.span().startMicros() - 1, finding.span().startMicros() + 1);
            inPauses += known.isEmpty() && Spans.microsWithin(gaps, start) == start.durationMicros() ? 1 : 0;
            unknownIds += known.isEmpty() && row.text("id").orElse("").matches(DETECTION_ID) ? 1 : 0;
            known.ifPresentOrElse(
                    mark -> decide(
                            mark.finding().equals(finding)
                                    ? Change.accept(mark.id())
                                    : Change.correct(mark.id(), finding),
                            comment,
                            mark.status().isConfirmed() && mark.finding().equals(finding)),
                    () -> foreign.add(finding, event.ownKind().isPresent() ? "" : event.name(), comment));
        }
    }

    private void decide(Change change, String comment, boolean standsAlready) {
        if (standsAlready || review.repeats(reviewer, change)) {
            changes.skip("are marks already");
        } else {
            changes.add(change.withComment(comment));
        }
    }

    private Finding finding(EventRow event, Span span) {
        TextTable.Row row = event.row();
        Finding finding = event.finding(span, channels(event));
        if (event.ownKind().isEmpty()) {
            return finding;
        }
        String subtype = row.text("subtype")
                .flatMap(finding.kind().subtypes()::spelling)
                .orElse(finding.kind().subtypes().unspecified());
        return new Finding(finding.kind(), subtype, span, finding.channels());
    }

    /** Another program's name for the event is kept here. */
    private static String comment(EventRow event) {
        return Stream.of(
                        event.ownKind().isPresent() ? "" : EventWords.credited(event.name()),
                        event.row().text("comment").orElse(""))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(": "));
    }

    private List<String> channels(EventRow event) {
        List<String> channels = new ArrayList<>();
        for (String name : event.channels(cells.names())) {
            cells.channel(name).ifPresentOrElse(channels::add, () -> unknownChannels.add(name));
        }
        return channels.stream().distinct().toList();
    }
}
