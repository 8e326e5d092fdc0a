package org.nasion.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.review.Verb;
import org.nasion.study.Study;

/** A table of decisions, checked row by row before anything is applied. */
final class DecisionsTable {
    private final Review review;
    private final Reviewer reviewer;
    private final FindingCells cells;
    private final boolean settle;
    private final Map<String, Finding> touched = new HashMap<>();
    private final List<Integer> differing = new ArrayList<>();

    /** Unless told to settle, it leaves out what the reviewer has said before, so that a table can be imported twice. */
    DecisionsTable(Study study, Reviewer reviewer, boolean settle) {
        review = study.review();
        cells = new FindingCells(study.recording().info());
        this.reviewer = reviewer;
        this.settle = settle;
    }

    Changes read(TextTable table) {
        Changes changes = new Changes();
        for (TextTable.Row row : table.rows()) {
            if (row.text("decision").isEmpty() && table.has("status")) {
                changes.skip("have no decision");
            } else {
                Change change = change(row);
                if (isNew(change)) {
                    changes.add(change);
                } else {
                    changes.skip("repeat what " + reviewer.name() + " had decided");
                }
            }
        }
        if (!differing.isEmpty()) {
            changes.withNotices(
                    List.of("Only correct changes a mark, so the other onset or trial_type was not used on line "
                            + differing.get(0)
                            + (differing.size() > 1 ? " and " + (differing.size() - 1) + " more." : ".")));
        }
        // A misspelt heading would otherwise drop what its column says in silence.
        List<String> unread = new ArrayList<>(table.columns());
        unread.removeIf(column -> column.isEmpty() || Imports.COLUMNS.contains(column));
        return cells.noted(changes).naming("These columns were not read", unread);
    }

    private Change change(TextTable.Row row) {
        String word = row.requiredText("decision");
        Verb verb = Verb.ofWord(word)
                .orElseThrow(() -> row.problem(
                        "the decision is \"" + word + "\", not one of accept, reject, correct, add, comment"));
        String reason = row.text("reason").orElse("");
        String comment = row.text("comment").orElse("");
        if (verb == Verb.ADD) {
            return new Change(verb, "", cells.added(row), reason, comment);
        }
        String id = row.text("id").orElseThrow(() -> row.problem(verb.word() + " needs the id of a mark"));
        Mark mark = review.resolve(id.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> row.problem("this recording has no mark with the id \"" + id + "\""
                        + (review.results().states().isEmpty() ? "; it has not been analysed in this workspace" : "")));
        Finding before = touched.getOrDefault(mark.id(), mark.finding());
        if (verb != Verb.CORRECT && FindingCells.differs(row, before)) {
            differing.add(row.line());
        }
        Finding finding = verb == Verb.CORRECT ? cells.corrected(row, before) : null;
        return new Change(verb, mark.id(), finding, reason, comment);
    }

    private boolean isNew(Change change) {
        if (change.verb() == Verb.ADD) {
            return true;
        }
        Mark mark = review.resolve(change.markId()).orElseThrow();
        boolean settles = settle && mark.status() == MarkStatus.DISPUTED;
        if (!settles && !touched.containsKey(mark.id()) && review.repeats(reviewer, change)) {
            return false;
        }
        touched.put(
                mark.id(),
                Objects.requireNonNullElse(change.finding(), touched.getOrDefault(mark.id(), mark.finding())));
        return true;
    }
}
