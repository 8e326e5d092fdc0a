package org.nasion.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.format.ImportedEvents;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.format.events.EventColumns;
import org.nasion.format.source.DataFile;
import org.nasion.format.text.TextTable;
import org.nasion.mark.MarkKind;
import org.nasion.recording.RecordingInfo;
import org.nasion.report.Reports;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.ReviewFile;
import org.nasion.review.Reviewer;
import org.nasion.review.Tally;
import org.nasion.review.Verb;
import org.nasion.study.Study;

/** The one way into a review from a file, for the window and the command line. The content tells the kind of file. */
public final class Imports {
    private static final int HEAD_BYTES = 8;
    static final List<String> COLUMNS = Stream.concat(Stream.of("decision", "reason"), EventsTable.COLUMNS.stream())
            .toList();

    /** What was done, in one line, and what was assumed or left out. */
    public record Result(String summary, List<String> notices) {}

    private Imports() {}

    /**
     * Applies a decisions table, a review file, BIDS events or a recording's annotations: all or nothing. Except for a review
     * file, which keeps its own authors, it is one action of the reviewer's that one undo takes back.
     *
     * @param settle whether a row that repeats the reviewer's own decision on a disputed mark counts again
     * @throws ProblemException naming the file and, in a table, the line
     */
    public static Result apply(Study study, Path source, Reviewer reviewer, boolean settle) {
        Review review = study.review();
        // A pipe can be read only once, and only a table can come through one.
        byte[] head =
                Files.exists(source) && !Files.isRegularFile(source) ? new byte[0] : DataFile.head(source, HEAD_BYTES);
        if (ReviewFile.recognises(head) || FileNames.extension(source).equals("nasion")) {
            return merge(study, source);
        }
        review.refresh();
        Changes changes = head.length > 0 && Recordings.mainFile(source).isPresent()
                ? fromAnnotations(study, source)
                : fromTable(study, source, reviewer, settle);
        review.decide(reviewer, changes.list());
        return new Result(
                summary(changes.list()),
                changes.withNotices(disputes(review.tally())).notices());
    }

    private static Result merge(Study study, Path source) {
        Review review = study.review();
        ReviewFile.Merged merged = ReviewFile.merge(source, review);
        List<String> notices = new ArrayList<>(disputes(review.tally()));
        notices.addAll(Reports.conflictsOf(study.workspace(), review));
        Set<String> bad = review.settings().badElectrodes();
        if (!bad.equals(study.badElectrodes())) {
            notices.add("Bad electrodes, as in the review file: " + String.join(", ", new TreeSet<>(bad)) + ".");
        }
        OpenOptions before = study.options();
        study.takeStoredSettings();
        if (!study.options().equals(before)) {
            notices.add("The recording is now read as the review file says (channels, unit, rate or code page).");
        }
        review.measureMissing(true, Progress.NONE);
        return new Result("Merged " + merged.summary(), notices);
    }

    private static Changes fromAnnotations(Study study, Path source) {
        RecordingInfo info = study.recording().info();
        // The study's own annotations have been read with its code page.
        ImportedEvents imported =
                Recordings.fingerprint(source).equals(study.recording().fingerprint())
                                && !info.annotations().isEmpty()
                        ? ImportedEvents.of(info, info)
                        : ImportedEvents.read(source, info);
        Changes changes = new Changes();
        ForeignEvents foreign = new ForeignEvents();
        imported.events()
                .forEach(event -> foreign.add(
                        event.finding(),
                        event.finding().kind() == MarkKind.NOTE
                                        || event.comment().equalsIgnoreCase("nesz")
                                ? event.comment()
                                : "",
                        event.comment()));
        foreign.addTo(new ForeignMarks(study.review().marks(), changes), changes);
        return changes.withNotices(imported.notices());
    }

    private static Changes fromTable(Study study, Path source, Reviewer reviewer, boolean settle) {
        TextTable table = TextTable.read(
                source,
                Stream.concat(COLUMNS.stream(), EventColumns.ALL.stream()).toList(),
                study.options().codePage(),
                study.file().map(FileNames::stem).orElse(""));
        if (table.has("decision")) {
            return new DecisionsTable(study, reviewer, settle).read(table).withNotices(table.notices());
        }
        if (EventColumns.ONSET.stream().noneMatch(table::has)
                || (table.has("id") && !table.has("status") && !table.has("duration"))
                || holdsDecisions(table)) {
            throw new ProblemException(
                    source, "the header has no column named decision, and is not that of an events table");
        }
        return new EventsImport(study, reviewer, table).read().withNotices(table.notices());
    }

    /** Under a misspelt heading, "reject" would otherwise add the very event that it rejects. */
    private static boolean holdsDecisions(TextTable table) {
        return table.columns().stream()
                .filter(column -> !COLUMNS.contains(column))
                .map(column -> table.rows().stream()
                        .map(row -> row.word(column).orElse(""))
                        .collect(Collectors.toSet()))
                .anyMatch(words -> words.stream()
                                .allMatch(word ->
                                        word.isEmpty() || Verb.ofWord(word).isPresent())
                        && !Collections.disjoint(words, Set.of("accept", "reject", "add")));
    }

    private static String summary(List<Change> changes) {
        Map<Verb, Integer> counts = new EnumMap<>(Verb.class);
        changes.forEach(change -> counts.merge(change.verb(), 1, Integer::sum));
        return changes.isEmpty()
                ? "Nothing new to import"
                : counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().word())
                        .collect(Collectors.joining(", ", "Imported decisions: ", ""));
    }

    private static List<String> disputes(Tally tally) {
        return tally.disputed() == 0 ? List.of() : List.of("Marks in dispute: " + tally.disputed() + ".");
    }
}
