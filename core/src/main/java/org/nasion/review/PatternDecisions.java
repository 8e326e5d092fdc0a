package org.nasion.review;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.Marks;
import org.nasion.mark.pattern.Patterns;

/** A decision on a pattern is also a decision on its discharges, but for those that someone decided by themselves. */
final class PatternDecisions {
    private PatternDecisions() {}

    /** The changes that go with the decisions. A mark that the decisions name is left to them. */
    static List<Change> following(List<Decision> decisions, MarkBook book) {
        List<Decision> onPatterns = decisions.stream()
                .filter(decision -> decision.finding().kind() == MarkKind.PATTERN
                        && decision.verb().isOpinion())
                .toList();
        if (onPatterns.isEmpty()) {
            return List.of();
        }
        Marks marks = book.publish();
        Set<String> named = decisions.stream().map(Decision::markId).collect(Collectors.toCollection(HashSet::new));
        List<Change> changes = new ArrayList<>();
        for (Decision decision : onPatterns) {
            Set<String> earlier = actionsOn(decision.markId(), book, DecidedMark::entries);
            for (Mark discharge : Patterns.dischargesOf(decision.finding(), marks)) {
                if (discharge.shownByDefault()
                        && earlier.containsAll(actionsOn(discharge.id(), book, DecidedMark::standingOpinions))
                        && named.add(discharge.id())) {
                    changes.add(
                            decision.verb() == Verb.REJECT
                                    ? Change.reject(discharge.id(), decision.reason())
                                    : Change.accept(discharge.id()));
                }
            }
        }
        return changes;
    }

    private static Set<String> actionsOn(
            String id, MarkBook book, Function<DecidedMark, List<DecidedMark.Entry>> entries) {
        return book.fromLog(log -> log.find(id).map(entries).orElse(List.of()).stream()
                .map(entry -> entry.action().id())
                .collect(Collectors.toSet()));
    }
}
