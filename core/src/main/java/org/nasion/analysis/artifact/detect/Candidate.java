package org.nasion.analysis.artifact.detect;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.artifact.ArtifactEvidence;
import org.nasion.mark.Evidence;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;
import org.nasion.signal.Scalp;

/**
 * A transient that may be an artifact.
 *
 * @param features what the pattern's network reads; NaN where the montage cannot tell
 * @param microvolts its size at each sensor
 */
public record Candidate(Transient pattern, Span span, float[] features, float[] microvolts) {
    /** A sensor is named when the artifact has this share of its greatest size there. */
    private static final float NAMED_SHARE = 0.3f;

    public int strongest() {
        return RowStats.largestAt(microvolts, 0, microvolts.length);
    }

    /** Its features, and its size at each 10-20 electrode. */
    Evidence evidence(Scalp scalp) {
        float[] field = new float[Electrode.TEN_TWENTY.size()];
        for (int place = 0; place < field.length; place++) {
            int sensor = scalp.indexOf(Electrode.TEN_TWENTY.get(place).name());
            field[place] = sensor < 0 ? Float.NaN : microvolts[sensor];
        }
        return pattern.addTo(Evidence.NONE, features).with(ArtifactEvidence.FIELD, field);
    }

    /** The sensors that it touches, strongest first. */
    List<String> channels(Scalp scalp) {
        float least = NAMED_SHARE * microvolts[strongest()];
        return IntStream.range(0, microvolts.length)
                .filter(sensor -> microvolts[sensor] >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(sensor -> -microvolts[sensor]))
                .limit(pattern == Transient.POP ? 1 : microvolts.length)
                .map(sensor -> scalp.sensors().get(sensor).name())
                .toList();
    }
}
