package org.nasion.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.nasion.base.ProblemException;
import org.nasion.base.log.Log;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.review.results.ShownResults;

/**
 * Measures the findings that people placed, after their decisions are safe. A failure here costs no decision: what is
 * left unmeasured is tried again at the next analysis or import.
 */
final class Measurements {
    private static final int BATCH = 256;

    private Measurements() {}

    /** Tells whether anything was stored. */
    static boolean store(List<Finding> findings, Function<Finding, Evidence> measurer, ShownResults tables) {
        boolean stored = false;
        for (int from = 0; from < findings.size(); from += BATCH) {
            Map<Finding, Evidence> measured = new ConcurrentHashMap<>();
            findings.subList(from, Math.min(findings.size(), from + BATCH)).parallelStream()
                    .forEach(finding ->
                            attempt(measurer, finding).ifPresent(evidence -> measured.put(finding, evidence)));
            try {
                if (!measured.isEmpty()) {
                    tables.saveMeasurements(measured);
                    stored = true;
                }
            } catch (ProblemException diskFull) {
                return stored;
            }
        }
        return stored;
    }

    private static Optional<Evidence> attempt(Function<Finding, Evidence> measurer, Finding finding) {
        try {
            return Optional.of(measurer.apply(finding)).filter(evidence -> !evidence.isEmpty());
        } catch (ProblemException unreadable) {
            return Optional.empty();
        } catch (RuntimeException fault) {
            Log.fault("measuring a mark that a person placed", fault);
            return Optional.empty();
        }
    }
}
