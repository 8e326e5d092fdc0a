package org.nasion.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;
import org.nasion.review.Change;

/** Adds other programs' events as marks, each once however often it is imported. */
final class ForeignMarks {
    private record Event(Finding finding, String comment) {
        /** Formats keep time to the millisecond at least. */
        static Event rounded(Finding finding, String comment) {
            Span span = new Span(
                    Math.round(finding.span().startMicros() / 1e3),
                    Math.round(finding.span().endMicros() / 1e3));
            return new Event(
                    new Finding(finding.kind(), finding.subtype(), span, finding.channels()),
                    finding.kind() == MarkKind.NOTE ? comment : "");
        }
    }

    private final Changes changes;
    private final Map<Event, List<Mark>> present;

    ForeignMarks(Marks marks, Changes changes) {
        this.changes = changes;
        present = marks.stream()
                .collect(Collectors.groupingBy(
                        mark -> Event.rounded(mark.finding(), mark.comment()),
                        Collectors.toCollection(ArrayList::new)));
    }

    /** An event that is exactly an undecided detection accepts it. */
    void add(Finding finding, String comment) {
        List<Mark> same = present.getOrDefault(Event.rounded(finding, comment), new ArrayList<>());
        if (same.isEmpty()) {
            changes.add(Change.add(finding).withComment(comment));
            return;
        }
        Mark mark = same.remove(0);
        if (mark.status() == MarkStatus.PROPOSED) {
            changes.add(Change.accept(mark.id()).withComment(comment));
        } else {
            changes.skip("are marks already");
        }
    }
}
