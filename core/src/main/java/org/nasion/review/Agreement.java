package org.nasion.review;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nasion.mark.Finding;
import org.nasion.review.results.Proposal;

/**
 * How two reviewers compare on the marks that both decided, each by their own last word. A mark counts as confirmed when
 * the reviewer left it as the kind it first was.
 */
public record Agreement(
        String first, String second, int bothConfirmed, int bothRejected, int onlyFirst, int onlySecond) {
    /** One for each pair of reviewers with a mark in common, in order of name. */
    static List<Agreement> of(List<DecidedMark> marks) {
        Map<List<String>, int[]> counts = new HashMap<>();
        for (DecidedMark mark : marks) {
            List<DecidedMark.Entry> opinions = mark.opinions();
            for (DecidedMark.Entry one : opinions) {
                for (DecidedMark.Entry other : opinions) {
                    if (one.reviewer().compareTo(other.reviewer()) < 0) {
                        int cell = (confirms(mark, one) ? 2 : 0) + (confirms(mark, other) ? 1 : 0);
                        counts.computeIfAbsent(List.of(one.reviewer(), other.reviewer()), unused -> new int[4])[cell]++;
                    }
                }
            }
        }
        return counts.entrySet().stream()
                .map(pair -> of(pair.getKey(), pair.getValue()))
                .sorted(Comparator.comparing(Agreement::first).thenComparing(Agreement::second))
                .toList();
    }

    private static Agreement of(List<String> names, int[] cells) {
        return new Agreement(names.get(0), names.get(1), cells[3], cells[0], cells[2], cells[1]);
    }

    private static boolean confirms(DecidedMark mark, DecidedMark.Entry opinion) {
        Proposal proposal = mark.proposal();
        Finding original = proposal == null ? mark.entries().get(0).decision().finding() : proposal.finding();
        return opinion.decision().claim().equals(Decision.claimOf(original));
    }

    public int marks() {
        return bothConfirmed + bothRejected + onlyFirst + onlySecond;
    }

    /** The share of marks on which they agree, 0 to 1. */
    public double observed() {
        return (double) (bothConfirmed + bothRejected) / marks();
    }

    /** Cohen's kappa (1960, equation 1); NaN when both always said the same one thing. */
    public double kappa() {
        double firstShare = (double) (bothConfirmed + onlyFirst) / marks();
        double secondShare = (double) (bothConfirmed + onlySecond) / marks();
        double chance = firstShare * secondShare + (1 - firstShare) * (1 - secondShare);
        return (observed() - chance) / (1 - chance);
    }
}
