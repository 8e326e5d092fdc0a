package org.nasion.analysis.spike.detect;

import java.util.Arrays;
import org.nasion.signal.Ranks;
import org.nasion.signal.Rows;

/** One peak and its likenesses, in order of time. It is filled anew for each peak. */
final class Cluster {
    /** The peak's own weight in its cluster's means. */
    static final float OWN_WEIGHT = 0.5f;

    /** Closer peaks are one event. */
    static final int SAME_EVENT_SAMPLES = 16;

    private static final float CLOSE_LIKENESS = 0.2f;
    private static final float REGULAR_DEPARTURE = 0.25f;

    private final float[][] rows;
    private final float[] weights;
    private final float[] intervals;
    private int members;
    private double weight;
    private int intervalCount;
    private int lastSample;

    Cluster(int mostMembers) {
        rows = new float[mostMembers][];
        weights = new float[mostMembers];
        intervals = new float[mostMembers];
    }

    void clear() {
        members = 0;
        weight = 0;
        intervalCount = 0;
        lastSample = -1;
    }

    /** {@code row} holds all that is averaged. The peak itself comes with {@link #OWN_WEIGHT}. */
    void add(float[] row, int sample, float likeness) {
        rows[members] = row;
        weights[members++] = likeness;
        weight += likeness;
        if (likeness >= CLOSE_LIKENESS && (lastSample < 0 || sample - lastSample > SAME_EVENT_SAMPLES)) {
            if (lastSample >= 0) {
                intervals[intervalCount++] = (float) (sample - lastSample);
            }
            lastSample = sample;
        }
    }

    double weight() {
        return weight;
    }

    float[] mean() {
        float[] mean = new float[rows[0].length];
        Rows.mix(mean, rows, Arrays.copyOf(weights, members));
        Rows.scale(mean, (float) (1 / weight));
        return mean;
    }

    /** Periodic discharges come at nearly regular intervals, and the heart at very regular ones. It uses the intervals up. */
    void addTiming(Features result) {
        float usual = intervalCount < 3 ? Float.NaN : Ranks.median(intervals, intervalCount);
        int regular = 0;
        for (int i = 0; i < intervalCount; i++) {
            intervals[i] = Math.abs(intervals[i] / usual - 1);
            regular += intervals[i] < REGULAR_DEPARTURE ? 1 : 0;
        }
        result.addCount(intervalCount);
        result.add(Math.log(usual));
        result.addLog(intervalCount < 3 ? 1 : Ranks.median(intervals, intervalCount));
        result.add(regular / (intervalCount + 3.0));
    }
}
