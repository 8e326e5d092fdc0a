package org.nasion.analysis.spike.detect;

import java.util.List;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.mark.Evidence;

/**
 * A peak with the model's opinion of it.
 *
 * @param recurrence what was measured of its likenesses; empty when the first network has ruled it out
 * @param logOdds before the rejections' terms
 * @param taught whether a taught shape gave it those odds
 */
record Candidate(Traces traces, FeatureExtractor.Measured event, float[] recurrence, double logOdds, boolean taught) {
    private static final int POINTED_LAG = 3;

    int sample() {
        return event.peak().sample();
    }

    float pointedness() {
        return event.wave().prominence(0, POINTED_LAG);
    }

    /** 0 for peaks of different banks. */
    float fieldCosine(Candidate other) {
        return traces.equals(other.traces) ? event.appearance().fieldCosine(other.event.appearance()) : 0;
    }

    Signature signature() {
        return Signature.of(event.inputs(), FeatureExtractor.tenTwentyField(traces, event));
    }

    Candidate liftedTo(double taughtLogOdds) {
        return taughtLogOdds > logOdds ? new Candidate(traces, event, recurrence, taughtLogOdds, true) : this;
    }

    Evidence evidence(List<SpikeEvidence.Segment> segments) {
        return SpikeEvidence.withRecurrence(FeatureExtractor.evidence(traces, event, segments), recurrence);
    }
}
