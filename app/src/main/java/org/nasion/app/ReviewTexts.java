package org.nasion.app;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.review.Agreement;
import org.nasion.review.HistoryEntry;
import org.nasion.review.Review;
import org.nasion.training.Table;

/** A review's state as tables for the terminal. */
final class ReviewTexts {
    private ReviewTexts() {}

    static List<Table> overview(Review review) {
        List<Mark> shown = review.marks().shown();
        List<List<String>> rows = Arrays.stream(MarkKind.values())
                .map(kind -> Stream.concat(
                                Stream.of(kind.word()),
                                Arrays.stream(MarkStatus.values())
                                        .map(status -> Long.toString(shown.stream()
                                                .filter(mark -> mark.kind() == kind && mark.status() == status)
                                                .count())))
                        .toList())
                .toList();
        Table marks = new Table(
                "Marks",
                Stream.concat(
                                Stream.of("kind"),
                                Arrays.stream(MarkStatus.values()).map(MarkStatus::word))
                        .toList(),
                rows,
                List.of());
        List<Agreement> pairs = review.agreement();
        return pairs.isEmpty() ? List.of(marks) : List.of(marks, agreement(pairs));
    }

    private static Table agreement(List<Agreement> pairs) {
        return new Table(
                "Agreement on the marks that both decided",
                List.of("first", "second", "both yes", "both no", "first only", "second only", "agreement", "kappa"),
                pairs.stream()
                        .map(pair -> Stream.of(
                                        pair.first(),
                                        pair.second(),
                                        pair.bothConfirmed(),
                                        pair.bothRejected(),
                                        pair.onlyFirst(),
                                        pair.onlySecond(),
                                        Table.number(pair.observed(), 2),
                                        Table.number(pair.kappa(), 2))
                                .map(Object::toString)
                                .toList())
                        .toList(),
                List.of());
    }

    static Table history(Review review, String id) {
        String markId = review.resolve(id).map(Mark::id).orElse(id);
        List<HistoryEntry> history = review.history(markId);
        if (history.isEmpty() && review.resolve(id).isEmpty()) {
            throw new ProblemException("This recording has no mark with the id " + id);
        }
        return new Table(
                "History of " + markId,
                List.of(
                        "time",
                        "reviewer",
                        "role",
                        "decision",
                        "kind",
                        "onset",
                        "duration",
                        "channel",
                        "reason",
                        "comment"),
                history.stream().map(ReviewTexts::line).toList(),
                List.of());
    }

    private static List<String> line(HistoryEntry entry) {
        String step = entry.step() == HistoryEntry.Step.MADE
                ? ""
                : ", " + entry.step().name().toLowerCase(Locale.ROOT);
        return List.of(
                entry.time().truncatedTo(ChronoUnit.SECONDS).toString(),
                entry.reviewer().name(),
                entry.reviewer().role().word(),
                entry.verb().word() + (entry.settles() ? ", settling" : "") + step,
                entry.finding().kind().word(),
                Table.number(entry.finding().span().startSeconds(), 3),
                Table.number(entry.finding().span().durationSeconds(), 3),
                String.join(",", entry.finding().channels()),
                entry.reason(),
                entry.comment().replaceAll("\\p{Cc}+", " "));
    }
}
