package org.nasion.ui.groups;

import java.util.List;
import java.util.function.Predicate;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;

/**
 * Which members a decision on a whole group reaches. It confirms like decisions of other readers. A neurologist's also
 * overrules technicians and settles disputes. What was decided otherwise by an equal or a senior stays, so exceptions that
 * were picked out first survive.
 *
 * @param overruled how many of the reached members had been decided otherwise, or were disputed
 * @param kept how many members keep a contrary decision
 */
record GroupDecision(List<Mark> reached, long overruled, long kept) {
    static GroupDecision of(List<Mark> members, boolean accept, Reviewer reviewer) {
        boolean neurologist = reviewer.role() == Role.NEUROLOGIST;
        Predicate<Mark> own = mark -> mark.verdict().reviewers().contains(reviewer.name());
        Predicate<Mark> agrees = mark -> accept ? mark.status().isConfirmed() : mark.status() == MarkStatus.REJECTED;
        Predicate<Mark> contrary = mark -> mark.status() != MarkStatus.PROPOSED && !agrees.test(mark);
        Predicate<Mark> ruled = mark -> neurologist
                && (!mark.verdict().byNeurologist() || (mark.status() == MarkStatus.DISPUTED && own.test(mark)));
        List<Mark> reached = members.stream()
                .filter(mark -> mark.status() == MarkStatus.PROPOSED
                        || ruled.test(mark)
                        || (agrees.test(mark) && !own.test(mark)))
                .toList();
        if (reached.isEmpty()
                && neurologist
                && 2 * members.stream().filter(contrary.and(own)).count() > members.size()) {
            // The neurologist has changed their mind about the group itself.
            reached = members.stream().filter(contrary.and(own)).toList();
        }
        long overruled = reached.stream().filter(contrary).count();
        return new GroupDecision(
                reached, overruled, members.stream().filter(contrary).count() - overruled);
    }
}
