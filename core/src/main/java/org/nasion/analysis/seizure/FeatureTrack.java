package org.nasion.analysis.seizure;

import java.util.List;
import org.nasion.analysis.Method;
import org.nasion.recording.Span;
import org.nasion.signal.Block;

/** The features of consecutive steps of time. */
record FeatureTrack(long startMicros, long stepMicros, List<String> rowNames, List<Window> windows) {
    /**
     * One step.
     *
     * @param features empty when no row holds EEG
     * @param strengths for each row, the common logarithm of how much it takes part
     */
    record Window(float[] features, float[] strengths) {}

    static FeatureTrack of(Method method, Block block) {
        return method == Method.PUBLISHED ? PublishedFeatures.of(block) : ScalpFeatures.of(block);
    }

    List<float[]> features() {
        return windows.stream().map(Window::features).toList();
    }

    Span spanOf(int step) {
        return new Span(startMicros + step * stepMicros, startMicros + (step + 1) * stepMicros);
    }
}
