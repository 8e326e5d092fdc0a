package org.nasion.analysis.change;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** A candidate with a model's log-odds. */
record Scored(Candidate candidate, double logOdds) {
    /** Candidates nearer than this are one change, seen in several bands or by both curves. */
    static final long SAME_CHANGE_MICROS = 2_500_000;

    /** The best of each cluster of candidates that reach the given log-odds, in order of time. */
    static List<Scored> best(Detector detector, List<Candidate> candidates, double leastLogOdds) {
        TreeMap<Long, Scored> kept = new TreeMap<>();
        List<Scored> bestFirst = candidates.stream()
                .map(candidate -> new Scored(candidate, detector.logOdds(candidate.features())))
                .filter(scored -> scored.logOdds >= leastLogOdds)
                .sorted(Comparator.comparingDouble(scored -> -scored.logOdds))
                .toList();
        for (Scored scored : bestFirst) {
            long micros = scored.candidate.micros();
            if (kept.subMap(micros - SAME_CHANGE_MICROS, false, micros + SAME_CHANGE_MICROS, false)
                    .isEmpty()) {
                kept.put(micros, scored);
            }
        }
        return List.copyOf(kept.values());
    }

    double confidence() {
        return 1 / (1 + Math.exp(-logOdds));
    }
}
