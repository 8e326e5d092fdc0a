package org.nasion.analysis.spike.detect;

import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.learning.stats.Stats;

/** Collects the scorer's inputs in order. NaN stands for what a recording cannot show, and the network takes it as average. */
public final class Features {
    /** The models of release 0.1.0 take these first features alone. */
    static final int FIRST_VERSION_COUNT = SpikeEvidence.FEATURES;

    public static final int COUNT = FIRST_VERSION_COUNT + 29;

    // Where some features lie that are read again later.
    static final int LOG_BEAM_DEVIATIONS = 2 * ShapeFeatures.OUTLINE_BINS + 3;
    static final int LOG_BROAD_DEVIATIONS = LOG_BEAM_DEVIATIONS + 2;
    static final int LOG_MICROVOLTS = LOG_BEAM_DEVIATIONS + 5;
    static final int LOG_RISE = LOG_MICROVOLTS + 1;
    static final int LOG_FALL = LOG_MICROVOLTS + 2;
    static final int NEIGHBOUR_SHARE = 117;
    static final int LOG_SENSORS = NEIGHBOUR_SHARE + 10;

    private static final float MOST_RATIO = 2;
    private static final double LEAST_LOGGED = 0.02;

    private final float[] values;
    private int count;

    Features(int count) {
        values = new float[count];
    }

    public static float cosine(float[] first, float[] second) {
        return (float) (Stats.dot(first, second)
                / Math.sqrt(1e-12 + (double) Stats.dot(first, first) * Stats.dot(second, second)));
    }

    void add(double value) {
        values[count++] = (float) value;
    }

    void addLog(double value) {
        add(Math.log(value < LEAST_LOGGED ? LEAST_LOGGED : value));
    }

    /** For a count or a rate, which may be zero. */
    void addCount(double value) {
        add(Math.log(1 + value));
    }

    /** For a share of the event's amplitude, which a faint event could make huge. */
    void addRatio(double value) {
        add(value > MOST_RATIO ? MOST_RATIO : value < -MOST_RATIO ? -MOST_RATIO : value);
    }

    float[] toArray() {
        if (count != values.length) {
            throw new IllegalStateException("There are " + count + " inputs, not " + values.length);
        }
        return values;
    }
}
