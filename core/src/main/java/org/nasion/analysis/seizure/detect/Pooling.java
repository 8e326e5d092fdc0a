package org.nasion.analysis.seizure.detect;

import java.util.Arrays;
import java.util.List;
import org.nasion.analysis.seizure.score.FeatureNames;
import org.nasion.analysis.seizure.score.Measure;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.lanes.Lanes;

/** Pools each {@link Measure} over the three strongest derivations, and as the median of the head. Dead rows are left out. */
final class Pooling {
    private static final Measure[] MEASURES = Measure.values();
    private static final int ICTAL_BAND = List.of(MEASURES).indexOf(Measure.ICTAL_BAND);
    private static final int FOCALITY = 0;
    private static final int SPREAD = 1;
    private static final int ASYMMETRY = 2;
    private static final int POOLED_FROM = 3;
    private static final int LEADING_ROWS = 3;
    private static final int LEADING_POWER = POOLED_FROM + 2 * ICTAL_BAND;

    /** How many of the first features it fills in. */
    static final int FEATURES = POOLED_FROM + 2 * MEASURES.length;

    private final RowMeasures measures;
    private final int[] sides;
    private final float[][] series = new float[MEASURES.length][];
    private final float[] strengths;
    /** By rank among the rows, with the dead ones last; then by window and measure. */
    private final float[][] sorted;

    private final int[] strongest = new int[LEADING_ROWS + 1];

    Pooling(RowMeasures measures, int[] sides) {
        this.measures = measures;
        this.sides = sides;
        sorted = Scratch.dirtyRows(measures.rows(), measures.windows() * MEASURES.length);
        strengths = measures.strengths();
        Arrays.setAll(series, index -> measures.get(MEASURES[index]));
        for (int window = 0; window < measures.windows(); window++) {
            for (int row = 0; row < sorted.length; row++) {
                gather(window * sorted.length + row, sorted[row], window * MEASURES.length);
            }
        }
        Lanes.sort(sorted);
    }

    private void gather(int lane, float[] into, int from) {
        boolean dead = measures.isDead(lane);
        for (int index = 0; index < series.length; index++) {
            into[from + index] = dead ? Float.POSITIVE_INFINITY : series[index][lane];
        }
    }

    /** Room for all the default features, with the pooled ones filled in; empty if every row is dead. */
    float[] at(int window) {
        int live = findStrongest(window);
        if (live == 0) {
            return new float[0];
        }
        int leading = Math.min(LEADING_ROWS, live);
        int from = window * MEASURES.length;
        float[] features = new float[FeatureNames.DEFAULT.size()];
        float[] lower = sorted[(live - 1) / 2], upper = sorted[live / 2];
        for (int index = 0; index < MEASURES.length; index++) {
            float sum = 0;
            for (int rank = 0; rank < leading; rank++) {
                sum += series[index][strongest[rank]];
            }
            features[POOLED_FROM + 2 * index] = sum / leading;
            features[POOLED_FROM + 2 * index + 1] = (lower[from + index] + upper[from + index]) / 2;
        }
        features[FOCALITY] = features[LEADING_POWER] - features[LEADING_POWER + 1];
        features[SPREAD] = sorted[Math.min(1, live - 1)][from + ICTAL_BAND];
        features[ASYMMETRY] = asymmetry(window);
        return features;
    }

    /** Notes the lanes of the strongest live rows, and gives the number of all live ones. */
    private int findStrongest(int window) {
        int live = 0;
        for (int lane = window * sides.length; lane < (window + 1) * sides.length; lane++) {
            if (!measures.isDead(lane)) {
                int rank = Math.min(LEADING_ROWS, live++);
                for (; rank > 0 && strengths[lane] > strengths[strongest[rank - 1]]; rank--) {
                    strongest[rank] = strongest[rank - 1];
                }
                strongest[rank] = lane;
            }
        }
        return live;
    }

    /** How far the two sides differ in the ictal band; 0 without rows on both. */
    private float asymmetry(int window) {
        float[] sums = new float[3];
        int[] counts = new int[3];
        for (int row = 0; row < sides.length; row++) {
            int lane = window * sides.length + row;
            if (!measures.isDead(lane)) {
                sums[sides[row] + 1] += series[ICTAL_BAND][lane];
                counts[sides[row] + 1]++;
            }
        }
        return counts[0] == 0 || counts[2] == 0 ? 0 : Math.abs(sums[0] / counts[0] - sums[2] / counts[2]);
    }
}
