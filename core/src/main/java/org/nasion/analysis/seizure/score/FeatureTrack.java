package org.nasion.analysis.seizure.score;

import java.util.List;
import org.nasion.recording.Span;

/**
 * The features of consecutive steps of time.
 *
 * @param features those of a step in which no row holds EEG are empty
 */
public record FeatureTrack(long startMicros, long stepMicros, List<float[]> features) {
    /** Of consecutive blocks. */
    public static FeatureTrack joined(List<FeatureTrack> parts) {
        FeatureTrack first = parts.get(0);
        return new FeatureTrack(
                first.startMicros,
                first.stepMicros,
                parts.stream().flatMap(part -> part.features.stream()).toList());
    }

    /** The steps whose middles lie in the span. */
    public FeatureTrack within(Span span) {
        int from = stepsBefore(span.startMicros());
        return new FeatureTrack(
                spanOf(from).startMicros(), stepMicros, features.subList(from, stepsBefore(span.endMicros())));
    }

    private int stepsBefore(long micros) {
        return (int) Math.max(
                0, Math.min(features.size(), Math.floorDiv(micros - startMicros + stepMicros / 2, stepMicros)));
    }

    public Span spanOf(int step) {
        return new Span(startMicros + step * stepMicros, startMicros + (step + 1) * stepMicros);
    }
}
