package org.nasion.analysis.artifact;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.recording.Electrode;
import org.nasion.signal.Scalp;

/**
 * Why a stretch was called an artifact, read back from its mark.
 *
 * @param cause blink, forehead_blink, gaze, burst, pop, swing, flat, clipped or mains; from the published method, eyeRule or network
 * @param measures by name, in the order to show them: microvolts, timesBackground, varianceRatio or stepMicrovolts
 * @param microvolts the artifact's size by 10-20 electrode; empty when it was not measured
 */
public record ArtifactEvidence(String cause, Map<String, Double> measures, Map<String, Double> microvolts) {
    static final String EYE_RULE = "eyeRule";
    static final String NETWORK = "network";

    private static final String FIELD = "field";

    static Evidence of(Candidate candidate, Scalp scalp) {
        float[] field = new float[Electrode.TEN_TWENTY.size()];
        for (int place = 0; place < field.length; place++) {
            int sensor = scalp.indexOf(Electrode.TEN_TWENTY.get(place).name());
            field[place] = sensor < 0 ? Float.NaN : candidate.microvolts()[sensor];
        }
        return Evidence.NONE
                .with(candidate.pattern().word(), candidate.features())
                .with(FIELD, field);
    }

    static Evidence of(Fault fault) {
        return Evidence.NONE.with(fault.cause().word(), fault.microvolts());
    }

    /** Empty when nothing of the mark's kind was measured there, as for some marks that people add. */
    public static Optional<ArtifactEvidence> read(Finding finding, Evidence evidence) {
        for (Pattern pattern : Pattern.values()) {
            Optional<float[]> features = pattern.featuresIn(evidence);
            if (features.isPresent() && pattern.kind() == ArtifactKind.of(finding)) {
                Map<String, Double> measures = new LinkedHashMap<>();
                measures.put("microvolts", Math.exp(features.get()[Pattern.LOG_MICROVOLTS]));
                measures.put("timesBackground", Math.exp(features.get()[Pattern.LOG_TIMES_BACKGROUND]));
                return Optional.of(new ArtifactEvidence(pattern.word(), measures, fieldIn(evidence)));
            }
        }
        return single(evidence, Fault.Cause.CLIPPED.word(), "microvolts")
                .or(() -> single(evidence, Fault.Cause.MAINS.word(), "microvolts"))
                .or(() -> single(evidence, EYE_RULE, "varianceRatio"))
                .or(() -> single(evidence, NETWORK, "stepMicrovolts"))
                .or(() -> single(evidence, Fault.Cause.FLAT.word(), "microvolts"));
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
