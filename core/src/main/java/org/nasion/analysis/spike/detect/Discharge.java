package org.nasion.analysis.spike.detect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The peaks that make one mark: the surest of them, and in order of time the spikes of a polyspike, or that one alone. */
record Discharge(Candidate surest, List<Candidate> spikes) {
    /** Peaks closer than this are phases of one discharge; those of a 6 Hz run are 21 samples apart. */
    private static final int ONE_EVENT_SAMPLES = 14;

    /** A polyspike goes on for 0.5 s at most. */
    private static final int LONGEST_SAMPLES = 64;

    /** Up to this far, only a repeat with much the same field is another discharge. */
    private static final int OTHER_PHASE_SAMPLES = 32;

    private static final double REPEAT_COSINE = 0.5;
    private static final double POLYSPIKE_LOG_ODDS = 1.8;
    private static final double NEARLY_AS_SURE_LOG_ODDS = 3;
    private static final int ONE_SPIKE_SAMPLES = 3;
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
                    && !isTrough(candidate, byTime, markable)
                    && markable.test(candidate)) {
                List<Candidate> spikes = new ArrayList<>(furtherSpikes(
                        candidate, byTime.headMap(candidate.sample(), false).descendingMap()));
                Collections.reverse(spikes);
                spikes.add(candidate);
                spikes.addAll(furtherSpikes(candidate, byTime.tailMap(candidate.sample(), false)));
                kept.put(candidate.sample(), new Discharge(candidate, spikes));
            }
        }
        return List.copyOf(kept.values());
    }

    /**
     * Whether a more pointed phase of the other sign comes just before it, of which the networks are nearly as sure. That one is the spike, and
     * gives the mark its polarity and its span.
     */
    private static boolean isTrough(
            Candidate peak, TreeMap<Integer, List<Candidate>> byTime, Predicate<Candidate> markable) {
        double least = peak.logOdds() < 0 ? peak.logOdds() : Math.max(0, peak.logOdds() - NEARLY_AS_SURE_LOG_ODDS);
        for (List<Candidate> beside :
                byTime.subMap(peak.sample() - ONE_EVENT_SAMPLES, peak.sample()).values()) {
            for (Candidate other : beside) {
                if (other.logOdds() >= least
                        && other.fieldCosine(peak) <= -SAME_SOURCE_COSINE
                        && other.pointedness() > peak.pointedness()
                        && markable.test(other)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Follows spikes of the same source and like size while they come without a pause. */
    private static List<Candidate> furtherSpikes(Candidate surest, Map<Integer, List<Candidate>> outwards) {
        List<Candidate> spikes = new ArrayList<>();
        Candidate farthest = surest;
        for (Map.Entry<Integer, List<Candidate>> next : outwards.entrySet()) {
            int gap = Math.abs(next.getKey() - farthest.sample());
            if (gap > ONE_EVENT_SAMPLES || Math.abs(next.getKey() - surest.sample()) > LONGEST_SAMPLES) {
                break;
            }
            for (Candidate other : next.getValue()) {
                if (Math.abs(other.sample() - farthest.sample()) > ONE_SPIKE_SAMPLES
                        && other.fieldCosine(surest) >= SAME_SOURCE_COSINE
                        && other.pointedness() >= MINOR_POINTEDNESS * surest.pointedness()) {
                    farthest = other;
                    spikes.add(other);
                }
            }
        }
        return spikes;
    }

    private boolean takesIn(Candidate other) {
        int before = first().sample() - other.sample();
        int after = other.sample() - last().sample();
        int apart = Math.max(before, after);
        boolean minor = other.pointedness() < MINOR_POINTEDNESS * surest.pointedness();
        return apart <= ONE_EVENT_SAMPLES
                || (apart <= OTHER_PHASE_SAMPLES && (minor || other.fieldCosine(surest) < REPEAT_COSINE))
                || (minor && after > 0 && after <= SLOW_WAVE_SAMPLES);
    }

    boolean isPolyspike() {
        return spikes.size() > 1;
    }

    Candidate first() {
        return spikes.get(0);
    }

    Candidate last() {
        return spikes.get(spikes.size() - 1);
    }

    /** The networks judge one spike at a time, and hold the like waves beside it against it as a rhythm. */
    double logOdds() {
        return surest.logOdds() + (spikes.size() >= 3 ? POLYSPIKE_LOG_ODDS : 0);
    }
}
