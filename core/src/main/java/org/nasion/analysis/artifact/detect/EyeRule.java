package org.nasion.analysis.artifact.detect;

import java.util.Arrays;
import java.util.List;
import org.nasion.analysis.artifact.paper.Epoch;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Scalp;
import org.nasion.signal.Signals;

/**
 * What the default takes from Jeon, Cho and Ahn: the ratio of their eye rule, as one more feature of each slow transient. It
 * is taken on an epoch centred on the candidate, and against the average, so that it does not depend on the reference.
 */
final class EyeRule {
    /** They stand in for O1 and O2 where those are missing. */
    private static final List<String> POSTERIOR = List.of("P7", "P3", "P4", "P8");

    private static final double LARGE_MICROVOLTS = 100, LEAST_RATIO = 4, WIDE_SHARE = 0.4;

    private final Signals average;
    private final int[] front;
    private final int[] back;

    EyeRule(Block block) {
        average = block.average();
        front = sensorsOf(Epoch.FRONTAL, block.scalp());
        int[] occipital = sensorsOf(Epoch.OCCIPITAL, block.scalp());
        back = occipital.length > 0 ? occipital : sensorsOf(POSTERIOR, block.scalp());
    }

    private static int[] sensorsOf(List<String> names, Scalp scalp) {
        return names.stream()
                .mapToInt(scalp::indexOf)
                .filter(sensor -> sensor >= 0)
                .toArray();
    }

    /** The candidate at that span with one more feature, which is NaN for a fast one and where electrodes are missing. */
    Candidate addTo(Candidate candidate, Span span) {
        float[] features = Arrays.copyOf(candidate.features(), candidate.features().length + 1);
        features[features.length - 1] = candidate.pattern().isFast() || front.length == 0 || back.length == 0
                ? Float.NaN
                : Epoch.around(average, span.middleMicros()).map(this::logRatio).orElse(Float.NaN);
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

    private float logRatio(Epoch epoch) {
        float largest = 0, sum = 0;
        for (int sensor : front) {
            largest = Math.max(largest, variance(sensor, epoch));
        }
        for (int sensor : back) {
            sum += variance(sensor, epoch);
        }
        return RowStats.logRatio(largest, sum / back.length);
    }

    private float variance(int sensor, Epoch epoch) {
        return RowStats.variance(average.rows()[sensor], epoch.start(), epoch.start() + Epoch.SAMPLES);
    }
}
