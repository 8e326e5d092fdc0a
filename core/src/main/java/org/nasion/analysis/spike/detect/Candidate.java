package org.nasion.analysis.spike.detect;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nasion.analysis.spike.paper.WaveMatch;

/**
 * A peak that a template fits, with the network's opinion of it.
 *
 * @param inRun whether it repeats a discharge just before or after it
 */
record Candidate(FeatureExtractor.Measured event, WaveMatch match, double networkLogOdds, boolean inRun) {
    /** The network distrusts whatever is rhythmic, so it would mark only some of a run's discharges. */
    private static final double RUN_LOG_ODDS = 3.5;

    private static final double MOST_IN_RUN_LOG_ODDS = 1;

    /** Peaks closer than this are phases of one discharge; those of a 6 Hz run are 21 samples apart. */
    private static final int ONE_EVENT_SAMPLES = 14;

    /** Runs repeat at 2.3 to 7 Hz. Faster trains are wickets, alpha or spindles. */
    private static final int SHORTEST_PERIOD_SAMPLES = 18;

    private static final int LONGEST_PERIOD_SAMPLES = 56;
    private static final int PEAK_HALF_WIDTH = 7;
    private static final int POINTED_LAG = 3;
    private static final double LEAST_LIKENESS = 0.75;

    /** A wave less pointed than this share of the discharge before it is that one's trough or slow wave. */
    private static final double AFTERMATH_POINTEDNESS = 0.55;

    static double logOdds(double networkLogOdds, boolean inRun) {
        return inRun ? Math.min(MOST_IN_RUN_LOG_ODDS, networkLogOdds + RUN_LOG_ODDS) : networkLogOdds;
    }

    double logOdds() {
        return logOdds(networkLogOdds, inRun);
    }

    int sample() {
        return event.peak().sample();
    }

    /** The surest phase of each event, in order of time, with runs followed both ways from their sure members. */
    static List<Candidate> onePerEvent(List<Candidate> all) {
        TreeMap<Integer, Candidate> kept = new TreeMap<>();
        all.stream()
                .sorted(Comparator.comparingDouble(Candidate::networkLogOdds).reversed())
                .forEach(candidate -> {
                    if (candidate.isApartFrom(kept)) {
                        kept.put(candidate.sample(), candidate);
                    }
                });
        for (int sample : Stream.concat(kept.keySet().stream(), kept.descendingKeySet().stream())
                .toList()) {
            Candidate one = Objects.requireNonNull(kept.get(sample));
            if (one.logOdds() < 0
                    && kept.subMap(sample - LONGEST_PERIOD_SAMPLES, sample + LONGEST_PERIOD_SAMPLES).values().stream()
                            .anyMatch(one::repeats)) {
                kept.put(sample, new Candidate(one.event, one.match, one.networkLogOdds, true));
            }
        }
        return List.copyOf(kept.values());
    }

    private boolean isApartFrom(TreeMap<Integer, Candidate> surer) {
        boolean severalPhases = match.template().sharpSegments() > 2;
        int from = Math.min(sample() - ONE_EVENT_SAMPLES, severalPhases ? match.start() : sample());
        int to = Math.max(sample() + ONE_EVENT_SAMPLES, severalPhases ? match.sharpEnd() : sample());
        return surer.subMap(from, true, to, true).isEmpty()
                && surer.subMap(sample() - LONGEST_PERIOD_SAMPLES, sample()).values().stream()
                        .noneMatch(earlier -> pointedness() < AFTERMATH_POINTEDNESS * earlier.pointedness());
    }

    private boolean repeats(Candidate other) {
        int lag = other.sample() - sample();
        return other.logOdds() >= 0
                && Math.abs(lag) >= SHORTEST_PERIOD_SAMPLES
                && other.event.peak().sign() == event.peak().sign()
                && pointedness() >= AFTERMATH_POINTEDNESS * other.pointedness()
                && !hasPeakOnTheWay(lag)
                && Features.cosine(event.field(), other.event.field()) >= LEAST_LIKENESS
                && event.wave().likeness(lag, PEAK_HALF_WIDTH, PEAK_HALF_WIDTH) >= LEAST_LIKENESS;
    }

    /** True for every second wave of an alpha rhythm, which would pass for a run. */
    private boolean hasPeakOnTheWay(int lag) {
        int between = event.wave()
                .mostProminent(Math.min(0, lag) + PEAK_HALF_WIDTH, Math.max(0, lag) - PEAK_HALF_WIDTH, POINTED_LAG, 1);
        return event.wave().prominence(between, POINTED_LAG) > AFTERMATH_POINTEDNESS * pointedness();
    }

    private float pointedness() {
        return event.wave().prominence(0, POINTED_LAG);
    }
}
