package org.nasion.analysis.artifact;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nasion.base.Internal;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.recording.Electrode;

/**
 * Why a stretch was called an artifact, read back from its mark.
 *
 * @param cause blink, forehead_blink, gaze, burst, pop, swing, flat, clipped, mains, steady_mains, interference or saturated; from the published method, eyeRule or network
 * @param measures by name, in the order to show them: microvolts, timesBackground, varianceRatio or stepMicrovolts
 * @param microvolts the artifact's size by 10-20 electrode; empty when it was not measured
 */
public record ArtifactEvidence(String cause, Map<String, Double> measures, Map<String, Double> microvolts) {
    @Internal
    public static final String EYE_RULE = "eyeRule", NETWORK = "network", FIELD = "field";

    /** The features of each begin with the logarithms of its size in microvolts and against the background. */
    private static final Map<ArtifactKind, List<String>> TRANSIENTS = Map.of(
            ArtifactKind.EYE, List.of("blink", "forehead_blink", "gaze"),
            ArtifactKind.MUSCLE, List.of("burst"),
            ArtifactKind.ELECTRODE, List.of("pop"),
            ArtifactKind.MOVEMENT, List.of("swing"));

    /** Empty when nothing of the mark's kind was measured there, as for some marks that people add. */
    public static Optional<ArtifactEvidence> read(Finding finding, Evidence evidence) {
        for (String cause : TRANSIENTS.getOrDefault(ArtifactKind.of(finding), List.of())) {
            float[] features = evidence.get(cause);
            if (features.length > 1) {
                Map<String, Double> measures = new LinkedHashMap<>();
                measures.put("microvolts", Math.exp(features[0]));
                measures.put("timesBackground", Math.exp(features[1]));
                return Optional.of(new ArtifactEvidence(cause, measures, fieldIn(evidence)));
            }
        }
        return single(evidence, "clipped", "microvolts")
                .or(() -> single(evidence, "mains", "microvolts"))
                .or(() -> single(evidence, "steady_mains", "microvolts"))
                .or(() -> single(evidence, "interference", "microvolts"))
                .or(() -> single(evidence, "saturated", "microvolts"))
                .or(() -> single(evidence, EYE_RULE, "varianceRatio"))
                .or(() -> single(evidence, NETWORK, "stepMicrovolts"))
                .or(() -> single(evidence, "flat", "microvolts"));
    }

    private static Optional<ArtifactEvidence> single(Evidence evidence, String cause, String measure) {
        return Optional.of(evidence.get(cause))
                .filter(values -> values.length == 1)
                .map(values -> new ArtifactEvidence(
                        cause, values[0] == 0 ? Map.of() : Map.of(measure, (double) values[0]), Map.of()));
    }

    private static Map<String, Double> fieldIn(Evidence evidence) {
        float[] field = evidence.get(FIELD);
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int place = 0; place < Math.min(field.length, Electrode.TEN_TWENTY.size()); place++) {
            if (Float.isFinite(field[place])) {
                byName.put(Electrode.TEN_TWENTY.get(place).name(), (double) field[place]);
            }
        }
        return byName;
    }
}
