package org.nasion.analysis.artifact.detect;

import java.util.Arrays;
import java.util.List;
import org.nasion.analysis.artifact.paper.Epoch;
import org.nasion.recording.Span;
import org.nasion.signal.Block;

/**
 * What the default takes from Jeon, Cho and Ahn: the ratio of their eye rule, as one more feature of each slow transient. It
 * is taken on an epoch centred on the candidate, and against the average, so that it does not depend on the reference.
 */
final class EyeRule {
    /** They stand in for O1 and O2 where those are missing. */
    private static final List<String> POSTERIOR = List.of("P7", "P3", "P4", "P8");

    private static final double LARGE_MICROVOLTS = 100, LEAST_RATIO = 4, WIDE_SHARE = 0.4;

    private EyeRule() {}

    /** The candidate at that span with one more feature, which is NaN for a fast one and where electrodes are missing. */
    static Candidate addTo(Candidate candidate, Span span, Block block) {
        float[] features = Arrays.copyOf(candidate.features(), candidate.features().length + 1);
        features[features.length - 1] = candidate.pattern().isFast()
                ? Float.NaN
                : Epoch.around(block.average(), span.middleMicros())
                        .map(EyeRule::logRatio)
                        .orElse(Float.NaN);
        return new Candidate(candidate.pattern(), span, features, candidate.microvolts());
    }

    /**
     * Whether a large wave is too widespread for a blink, as a generalised discharge is: the rule finds the front little
     * above the back, and much of the wave is left in the next row of electrodes.
     */
    static boolean doubts(float[] blink) {
        return blink[Transient.LOG_MICROVOLTS] >= Math.log(LARGE_MICROVOLTS)
                && blink[BlinkFinder.FEATURES] < Math.log(LEAST_RATIO)
                && blink[BlinkFinder.SHARE_BEHIND_FRONT] >= WIDE_SHARE;
    }

    private static float logRatio(Epoch epoch) {
        double back = epoch.meanVariance(Epoch.OCCIPITAL);
        return RowStats.logRatio(epoch.frontalVariance(), Double.isNaN(back) ? epoch.meanVariance(POSTERIOR) : back);
    }
}
