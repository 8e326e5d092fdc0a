package org.nasion.mark;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Lowers the score of a spike that lies in an artifact on its strongest electrode. It is applied when marks are read, not
 * when they are detected, so the score follows a reviewer's changes to the artifacts. Other kinds are never lowered.
 */
@Deprecated
public final class ArtifactDiscount {
    /** Mild, because the spike model has already weighed its own evidence of artifact. */
    private static final double ODDS_FACTOR = 0.5;

    private final List<Finding> artifacts;
    private final long[] latestEndSoFar;

    /** From the artifacts in force: shown or confirmed, and not restored by a reviewer. */
    public ArtifactDiscount(Collection<Finding> artifacts) {
        this.artifacts = artifacts.stream()
                .sorted(Comparator.comparingLong(artifact -> artifact.span().startMicros()))
                .toList();
        latestEndSoFar = this.artifacts.stream()
                .mapToLong(artifact -> artifact.span().endMicros())
                .toArray();
        Arrays.parallelPrefix(latestEndSoFar, Math::max);
    }

    public double confidenceOf(Detection detection) {
        double confidence = detection.confidence();
        if (detection.finding().kind() != MarkKind.SPIKE || !inArtifact(detection.finding())) {
            return confidence;
        }
        return ODDS_FACTOR * confidence / (ODDS_FACTOR * confidence + 1 - confidence);
    }

    private boolean inArtifact(Finding spike) {
        long time = spike.span().middleMicros();
        int found = Arrays.binarySearch(latestEndSoFar, time);
        for (int i = found >= 0 ? found : -found - 1;
                i < artifacts.size() && artifacts.get(i).span().startMicros() <= time;
                i++) {
            Finding artifact = artifacts.get(i);
            if (artifact.span().contains(time)
                    && (artifact.channels().isEmpty()
                            || spike.channels().isEmpty()
                            || artifact.channels().contains(spike.channels().get(0)))) {
                return true;
            }
        }
        return false;
    }
}
