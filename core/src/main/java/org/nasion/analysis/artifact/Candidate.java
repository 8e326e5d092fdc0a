package org.nasion.analysis.artifact;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.recording.Span;
import org.nasion.signal.Scalp;

/**
 * A transient that may be an artifact.
 *
 * @param features what the pattern's network reads; NaN where the montage cannot tell
 * @param microvolts its size at each sensor
 */
record Candidate(Pattern pattern, Span span, float[] features, float[] microvolts) {
    /** A sensor is named when the artifact has this share of its greatest size there. */
    private static final float NAMED_SHARE = 0.3f;

    int strongest() {
        return Numbers.largestAt(microvolts, 0, microvolts.length);
    }

    /** The sensors that it touches, strongest first. */
    List<String> channels(Scalp scalp) {
        float least = NAMED_SHARE * microvolts[strongest()];
        return IntStream.range(0, microvolts.length)
                .filter(sensor -> microvolts[sensor] >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(sensor -> -microvolts[sensor]))
                .limit(pattern == Pattern.POP ? 1 : microvolts.length)
                .map(sensor -> scalp.sensors().get(sensor).name())
                .toList();
    }
}
