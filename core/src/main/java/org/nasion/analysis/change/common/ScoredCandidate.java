package org.nasion.analysis.change.common;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** A candidate with a model's log-odds. */
public record ScoredCandidate(Candidate candidate, double logOdds) {
    /** Candidates nearer than this are one change, seen in several bands or by both curves. */
    public static final long SAME_CHANGE_MICROS = 2_500_000;

    /** The best of each cluster of candidates that reach the given log-odds, in order of time. */
    public static List<ScoredCandidate> best(
            ChangeClassifier classifier, List<Candidate> candidates, double leastLogOdds) {
        TreeMap<Long, ScoredCandidate> kept = new TreeMap<>();
        List<ScoredCandidate> bestFirst = candidates.stream()
                .map(candidate -> new ScoredCandidate(candidate, classifier.logOdds(candidate.features())))
                .filter(scored -> scored.logOdds >= leastLogOdds)
                .sorted(Comparator.comparingDouble(scored -> -scored.logOdds))
                .toList();
        for (ScoredCandidate scored : bestFirst) {
            long micros = scored.candidate.micros();
            if (kept.subMap(micros - SAME_CHANGE_MICROS, false, micros + SAME_CHANGE_MICROS, false)
                    .isEmpty()) {
                kept.put(micros, scored);
            }
        }
        return List.copyOf(kept.values());
    }
}
