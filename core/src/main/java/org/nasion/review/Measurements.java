package org.nasion.review;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.base.log.Log;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.review.results.ShownResults;

/**
 * Measures the findings that people placed, after their decisions are safe. A failure here costs no decision: what is
 * left unmeasured is tried again at the next analysis, import or retraining.
 */
record Measurements(Function<Finding, Evidence> measurer, ShownResults tables) {
    /** Each reads and filters some seconds of signal. Up to this many are always measured at once. */
    private static final int ALWAYS = 400;

    private static final Duration HURRY = Duration.ofSeconds(2);
    private static final int BATCH = 32;

    /** In a hurry, only the first of very many are measured. Gives the number that were not tried or not saved. */
    int store(List<Finding> findings, boolean hurry, Progress progress) {
        Instant end = hurry && findings.size() > ALWAYS ? Instant.now().plus(HURRY) : Instant.MAX;
        int done = 0;
        while (done < findings.size() && Instant.now().isBefore(end)) {
            progress.report((double) done / findings.size());
            List<Finding> batch = findings.subList(done, Math.min(findings.size(), done + BATCH));
            Map<Finding, Evidence> measured = new ConcurrentHashMap<>();
            batch.parallelStream()
                    .forEach(finding -> attempt(finding).ifPresent(evidence -> measured.put(finding, evidence)));
            try {
                if (!measured.isEmpty()) {
                    tables.saveMeasurements(measured);
                }
            } catch (ProblemException diskFull) {
                break;
            }
            done += batch.size();
        }
        return findings.size() - done;
    }

    private Optional<Evidence> attempt(Finding finding) {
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
