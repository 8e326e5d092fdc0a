package org.nasion.review;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;

/**
 * Counts of the marks that the default sensitivity shows.
 *
 * @param decided those that no longer wait for a person
 */
public record Tally(Map<MarkKind, Integer> byKind, int marks, int decided, int disputed) {
    public static Tally of(Marks all) {
        List<Mark> shown = all.shown();
        Map<MarkKind, Integer> byKind = new EnumMap<>(MarkKind.class);
        shown.forEach(mark -> byKind.merge(mark.kind(), 1, Integer::sum));
        return new Tally(
                byKind,
                shown.size(),
                (int) shown.stream().filter(mark -> !mark.status().isOpen()).count(),
                (int) shown.stream()
                        .filter(mark -> mark.status() == MarkStatus.DISPUTED)
                        .count());
    }
}
