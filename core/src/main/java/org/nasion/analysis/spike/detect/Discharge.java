package org.nasion.analysis.spike.detect;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The peaks that make one mark: the surest of them, and the first and last spike of a polyspike. */
record Discharge(Candidate surest, Candidate first, Candidate last) {
    /** Peaks closer than this are phases of one discharge; those of a 6 Hz run are 21 samples apart. */
    private static final int ONE_EVENT_SAMPLES = 14;

    /** A polyspike goes on for 0.5 s at most. */
    private static final int LONGEST_SAMPLES = 64;

    /** Up to this far, only a repeat with much the same field is another discharge. */
    private static final int OTHER_PHASE_SAMPLES = 32;

    private static final double REPEAT_COSINE = 0.5;
    private static final int SLOW_WAVE_SAMPLES = 56;
    private static final double SAME_SOURCE_COSINE = 0.7;

    /** A wave less pointed than this share of a discharge beside it is that one's lead-in, trough or slow wave. */
    private static final double MINOR_POINTEDNESS = 0.55;

    /** In order of time. {@code markable} is asked only about peaks that would begin a discharge. */
    static List<Discharge> among(List<Candidate> candidates, Predicate<Candidate> markable) {
        TreeMap<Integer, List<Candidate>> byTime = candidates.stream()
                .collect(Collectors.groupingBy(Candidate::sample, TreeMap::new, Collectors.toList()));
        TreeMap<Integer, Discharge> kept = new TreeMap<>();
        for (Candidate candidate : candidates.stream()
                .sorted(Comparator.comparingDouble(Candidate::logOdds).reversed())
                .toList()) {
            int reach = LONGEST_SAMPLES + SLOW_WAVE_SAMPLES;
            if (kept.subMap(candidate.sample() - reach, candidate.sample() + reach).values().stream()
                            .noneMatch(surer -> surer.takesIn(candidate))
                    && markable.test(candidate)) {
                kept.put(
                        candidate.sample(),
                        new Discharge(
                                candidate,
                                farthestSpike(
                                        candidate,
                                        byTime.headMap(candidate.sample(), false)
                                                .descendingMap()),
                                farthestSpike(candidate, byTime.tailMap(candidate.sample(), false))));
            }
        }
        return List.copyOf(kept.values());
    }

    /** Follows spikes of the same source and like size while they come without a pause. */
    private static Candidate farthestSpike(Candidate surest, Map<Integer, List<Candidate>> outwards) {
        Candidate farthest = surest;
        for (Map.Entry<Integer, List<Candidate>> next : outwards.entrySet()) {
            int gap = Math.abs(next.getKey() - farthest.sample());
            if (gap > ONE_EVENT_SAMPLES || Math.abs(next.getKey() - surest.sample()) > LONGEST_SAMPLES) {
                break;
            }
            for (Candidate other : next.getValue()) {
                if (gap > 3
                        && other.fieldCosine(surest) >= SAME_SOURCE_COSINE
                        && other.pointedness() >= MINOR_POINTEDNESS * surest.pointedness()) {
                    farthest = other;
                }
            }
        }
        return farthest;
    }

    private boolean takesIn(Candidate other) {
        int before = first.sample() - other.sample();
        int after = other.sample() - last.sample();
        int apart = Math.max(before, after);
        boolean minor = other.pointedness() < MINOR_POINTEDNESS * surest.pointedness();
        return apart <= ONE_EVENT_SAMPLES
                || (apart <= OTHER_PHASE_SAMPLES && (minor || other.fieldCosine(surest) < REPEAT_COSINE))
                || (minor && after > 0 && after <= SLOW_WAVE_SAMPLES);
    }

    boolean isPolyspike() {
        return first.sample() != last.sample();
    }
}
