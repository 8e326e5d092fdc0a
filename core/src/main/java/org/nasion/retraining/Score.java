package org.nasion.retraining;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nasion.learning.stats.EventTally;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.training.Example;

/**
 * What one version marks. Scores add up.
 *
 * @param wanted the confirmed or true events and how many of them it marks, with its marks on nothing that was decided
 * @param unwanted the rejected marks and how many of them it makes again
 */
record Score(EventTally wanted, EventTally unwanted) {
    static final Score NONE = new Score(EventTally.NONE, EventTally.NONE);

    /** Judges the tested decisions. A mark on any of the recording's decisions is no other mark. */
    static Score of(List<Finding> marks, List<Example> tested, List<Example> decided, double minutes) {
        long others = marks.stream()
                .filter(mark -> decided.stream().noneMatch(example -> meets(example.finding(), mark)))
                .count();
        return estimated(example -> marks.stream().anyMatch(mark -> meets(example.finding(), mark)), tested)
                .plus(new Score(new EventTally(0, 0, others, minutes), EventTally.NONE));
    }

    static Score estimated(Predicate<Example> marked, List<Example> examples) {
        Map<Boolean, List<Example>> sides = examples.stream().collect(Collectors.partitioningBy(Example::confirmed));
        return new Score(
                tally(marked, sides.getOrDefault(true, List.of())),
                tally(marked, sides.getOrDefault(false, List.of())));
    }

    private static EventTally tally(Predicate<Example> marked, List<Example> examples) {
        return new EventTally(examples.size(), examples.stream().filter(marked).count(), 0, 0);
    }

    /** Any overlap will do, since a person's extent is seldom the detector's. Where the subtype is the answer, it must agree. */
    private static boolean meets(Finding decided, Finding mark) {
        MarkKind kind = decided.kind();
        boolean sameSubtype = decided.subtype().equals(mark.subtype());
        return kind.isWholeRecording()
                ? sameSubtype
                : (decided.span().overlaps(mark.span())
                                && (sameSubtype || kind.subtypes().open()))
                        || kind.sameEvent().matches(decided.span(), mark.span(), true, sameSubtype);
    }

    Score plus(Score other) {
        return new Score(wanted.plus(other.wanted), unwanted.plus(other.unwanted));
    }
}
