package org.nasion.analysis.seizure.score;

import java.util.List;
import org.nasion.recording.Span;

/** The features of consecutive steps of time. */
public record FeatureTrack(long startMicros, long stepMicros, List<String> rowNames, List<Window> windows) {
    /**
     * One step.
     *
     * @param features empty when no row holds EEG
     * @param strengths for each row, the common logarithm of how much it takes part
     */
    public record Window(float[] features, float[] strengths) {}

    public List<float[]> features() {
        return windows.stream().map(Window::features).toList();
    }

    public Span spanOf(int step) {
        return new Span(startMicros + step * stepMicros, startMicros + (step + 1) * stepMicros);
    }
}
