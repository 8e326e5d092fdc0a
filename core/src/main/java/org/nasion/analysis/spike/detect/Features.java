package org.nasion.analysis.spike.detect;

import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.learning.stats.Stats;

/** Collects the scorer's inputs in order. NaN stands for what a recording cannot show, and the network takes it as average. */
final class Features {
    static final int COUNT = SpikeEvidence.FEATURES;

    private static final float MOST_RATIO = 2;
    private static final double LEAST_LOGGED = 0.02;

    private final float[] values = new float[COUNT];
    private int count;

    static float cosine(float[] first, float[] second) {
        return (float) (Stats.dot(first, second)
                / Math.sqrt(1e-12 + (double) Stats.dot(first, first) * Stats.dot(second, second)));
    }

    void add(double value) {
        values[count++] = (float) value;
    }

    void addLog(double value) {
        add(Math.log(Math.max(LEAST_LOGGED, value)));
    }

    /** For a share of the event's amplitude, which a faint event could make huge. */
    void addRatio(double value) {
        add(Math.max(-MOST_RATIO, Math.min(MOST_RATIO, value)));
    }

    float[] toArray() {
        if (count != COUNT) {
            throw new IllegalStateException("There are " + count + " inputs, not " + COUNT);
        }
        return values;
    }
}
