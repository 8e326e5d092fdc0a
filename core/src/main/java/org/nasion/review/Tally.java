package org.nasion.review;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.mark.pattern.Patterns;

/**
 * Counts of the marks that the default sensitivity shows.
 *
 * @param marks the items to review, of which a pattern with its discharges is one
 * @param decided those that no longer wait for a person
 */
public record Tally(Map<MarkKind, Integer> byKind, int marks, int decided, int disputed) {
    public static Tally of(Marks all) {
        List<Mark> shown = all.shown();
        List<Mark> items = Patterns.countedOnce(shown);
        Map<MarkKind, Integer> byKind = new EnumMap<>(MarkKind.class);
        shown.forEach(mark -> byKind.merge(mark.kind(), 1, Integer::sum));
        return new Tally(
                byKind,
                items.size(),
                (int) items.stream().filter(mark -> !mark.status().isOpen()).count(),
                (int) items.stream()
                        .filter(mark -> mark.status() == MarkStatus.DISPUTED)
                        .count());
    }
}
