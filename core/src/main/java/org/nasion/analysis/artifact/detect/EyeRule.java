package org.nasion.analysis.artifact.detect;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nasion.analysis.artifact.paper.Epoch;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.Sensor;

/**
 * What the default takes from Jeon, Cho and Ahn: the ratio of their eye rule, as one more feature of each slow transient. It
 * is taken on an epoch centred on the candidate, and against the average, so that it does not depend on the reference.
 */
final class EyeRule {
    /** They stand in for O1 and O2 where those are missing. */
    private static final List<String> POSTERIOR = List.of("P7", "P3", "P4", "P8");

    private static final double LARGE_MICROVOLTS = 100, LEAST_RATIO = 4, WIDE_SHARE = 0.4;

    private final Block block;
    private final Map<Integer, float[]> meanOfGroup = new HashMap<>();
    /** The few rows of {@link Block#average()} that the rule reads. Nothing else in a run needs the others. */
    private final float[][] front, back;

    EyeRule(Block block) {
        this.block = block;
        front = againstAverage(Epoch.FRONTAL);
        float[][] occipital = againstAverage(Epoch.OCCIPITAL);
        back = occipital.length > 0 ? occipital : againstAverage(POSTERIOR);
    }

    private float[][] againstAverage(List<String> names) {
        return names.stream()
                .mapToInt(block.scalp()::indexOf)
                .filter(sensor -> sensor >= 0)
                .mapToObj(this::againstAverage)
                .toArray(float[][]::new);
    }

    private float[] againstAverage(int sensor) {
        List<Sensor> sensors = block.scalp().sensors();
        int group = sensors.get(sensor).group();
        int[] members = IntStream.range(0, sensors.size())
                .filter(other -> sensors.get(other).group() == group)
                .toArray();
        float[][] rows = block.referential().rows();
        return members.length == 1
                ? rows[sensor]
                : Rows.lentDifference(
                        rows[sensor], meanOfGroup.computeIfAbsent(group, unused -> Rows.lentMean(rows, members)));
    }

    /** The candidate at that span with one more feature, which is NaN for a fast one and where electrodes are missing. */
    Candidate addTo(Candidate candidate, Span span) {
        float[] features = Arrays.copyOf(candidate.features(), candidate.features().length + 1);
        features[features.length - 1] = candidate.pattern().isFast() || front.length == 0 || back.length == 0
                ? Float.NaN
                : Epoch.around(block.referential(), span.middleMicros())
                        .map(this::logRatio)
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

    private float logRatio(Epoch epoch) {
        float largest = 0, sum = 0;
        for (float[] row : front) {
            largest = Math.max(largest, variance(row, epoch));
        }
        for (float[] row : back) {
            sum += variance(row, epoch);
        }
        return RowStats.logRatio(largest, sum / back.length);
    }

    private static float variance(float[] row, Epoch epoch) {
        return RowStats.variance(row, epoch.start(), epoch.start() + Epoch.SAMPLES);
    }
}
