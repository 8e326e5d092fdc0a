package org.nasion.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.format.MarkAnnotations;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Annotation;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.study.Study;

/** BIDS events as marks. A table that Nasion wrote keeps its meaning: only what people confirmed or rejected is a decision. */
final class EventsImport {
    private static final List<String> NAME_COLUMNS = List.of("trial_type", "eventtype", "event_type", "value");

    /** Seizure datasets add the type of seizure to the word, as in {@code sz_foc}. */
    private static final String SEIZURE_TYPE = "^sz_.*";

    private final Review review;
    private final Reviewer reviewer;
    private final FindingCells cells;
    private final Changes changes = new Changes();
    private final ForeignMarks foreign;
    private final Set<String> unknownChannels = new TreeSet<>();

    EventsImport(Study study, Reviewer reviewer) {
        review = study.review();
        this.reviewer = reviewer;
        cells = new FindingCells(study.recording().info());
        foreign = new ForeignMarks(review.marks(), changes);
    }

    Changes read(TextTable table) {
        table.rows().forEach(this::read);
        return changes.withNotices(
                unknownChannels.isEmpty()
                        ? List.of()
                        : List.of("These channels are not in the recording, and were left out of their marks: "
                                + String.join(", ", unknownChannels)));
    }

    private void read(TextTable.Row row) {
        MarkStatus status = row.word("status")
                .flatMap(word -> Arrays.stream(MarkStatus.values())
                        .filter(known -> known.word().equals(word))
                        .findFirst())
                .orElse(MarkStatus.ADDED);
        Optional<Mark> known = row.text("id").flatMap(review::resolve);
        String comment = comment(row);
        if (status.isOpen()) {
            changes.skip("nobody has settled");
        } else if (status == MarkStatus.REJECTED) {
            known.ifPresentOrElse(
                    mark -> decide(Change.reject(mark.id(), ""), comment, mark.status() == status),
                    () -> changes.skip("reject marks that are not here"));
        } else if (row.text("onset").isEmpty()
                || row.requiredNumber("onset") + row.number("duration").orElse(0) < 0) {
            changes.skip("have no onset or end before the recording starts");
        } else {
            Finding finding = finding(row);
            known.ifPresentOrElse(
                    mark -> decide(
                            mark.finding().equals(finding)
                                    ? Change.accept(mark.id())
                                    : Change.correct(mark.id(), finding),
                            comment,
                            mark.status().isConfirmed() && mark.finding().equals(finding)),
                    () -> foreign.add(finding, comment));
        }
    }

    private void decide(Change change, String comment, boolean standsAlready) {
        if (standsAlready || review.repeats(reviewer, change)) {
            changes.skip("are marks already");
        } else {
            changes.add(change.withComment(comment));
        }
    }

    /** An event whose name is no known word for a kind becomes a note. */
    private Finding finding(TextTable.Row row) {
        double onset = row.requiredNumber("onset");
        Span span = cells.span(row, Math.max(0, onset), row.number("duration").orElse(0) + Math.min(0, onset));
        Optional<MarkKind> kind = ownKind(row);
        if (kind.isEmpty()) {
            String word = name(row).replaceFirst(SEIZURE_TYPE, "sz");
            Finding meant = MarkAnnotations.fromAnnotation(new Annotation(span, word), List.of())
                    .finding();
            return new Finding(meant.kind(), meant.subtype(), span, channels(row));
        }
        String subtype = row.text("subtype")
                .flatMap(text -> FindingCells.subtype(text, kind.get()))
                .orElse(FindingCells.unspecified(kind.get()));
        return new Finding(kind.get(), subtype, span, channels(row));
    }

    private static Optional<MarkKind> ownKind(TextTable.Row row) {
        return row.word("trial_type").flatMap(MarkKind::ofWord);
    }

    private static String name(TextTable.Row row) {
        return NAME_COLUMNS.stream()
                .flatMap(column -> row.text(column).stream())
                .findFirst()
                .orElse("");
    }

    /** Another program's name for the event is kept here. */
    private static String comment(TextTable.Row row) {
        return Stream.of(
                        ownKind(row).isPresent() ? "" : name(row),
                        row.text("comment").orElse(""))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(": "));
    }

    private List<String> channels(TextTable.Row row) {
        List<String> channels = new ArrayList<>();
        for (String name : row.text("channel")
                .or(() -> row.text("channels"))
                .map(cells::names)
                .orElse(List.of())) {
            cells.channel(name).ifPresentOrElse(channels::add, () -> unknownChannels.add(name));
        }
        return channels.stream().distinct().toList();
    }
}
