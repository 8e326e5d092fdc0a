package org.nasion.analysis.pattern.detect;

import org.jspecify.annotations.Nullable;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Block;

/** What repeats without being a pattern of the brain: the eyes, an electrode, and the heart. */
final class LookAlikes {
    /** Behind the forehead, blinks and eye movements have less than half of their size; frontal delta keeps more. */
    private static final double LEAST_BACK_SHARE = 0.5;
    /** The eyes move together, so waves this lopsided are not theirs. */
    private static final double MOST_EYE_ASYMMETRY = Math.log(1.9);

    private static final double MOST_ROUGHNESS = 0.95;
    /** With fewer electrodes than this, neighbours predict any field less well. */
    private static final int FULL_ARRAY = 16;

    private static final double MOST_SPARSE_ROUGHNESS = 1.15;
    private static final double LEAST_THIRD_SHARE = 0.25;
    private static final double LEAST_LOCKED_SHARE = 0.45;
    private static final float LEAST_ECG_MICROVOLTS = 30;
    private static final double MOST_QRS_MICROVOLTS = 130;

    private final Block block;
    private final Head head;
    private float @Nullable [] beats;

    LookAlikes(Block block, Head head) {
        this.block = block;
        this.head = head;
    }

    boolean isEyes(float[] sizes) {
        return head.backShare(sizes) < LEAST_BACK_SHARE && Math.abs(head.asymmetry(sizes)) < MOST_EYE_ASYMMETRY;
    }

    /** One electrode shows on its own two derivations alone, or stands apart from its neighbours. */
    boolean isElectrode(float[] sizes, float[] field) {
        int[] strongest = Strongest.of(sizes, 3);
        return sizes[strongest[strongest.length - 1]] < LEAST_THIRD_SHARE * sizes[strongest[0]]
                || head.roughness(field) > (head.electrodes() < FULL_ARRAY ? MOST_SPARSE_ROUGHNESS : MOST_ROUGHNESS);
    }

    /** The ECG or the pulse, by keeping time with the ECG lead; without a lead, the ECG by its shape, pace and field. */
    boolean isHeart(Train train, MeanCycle cycle, float[] field) {
        if (beats == null) {
            beats = block.ecg().map(LookAlikes::slopes).orElse(new float[0]);
        }
        if (beats.length > 0) {
            // Large discharges reach the ECG lead too, but there they are no larger than on the scalp, and less regular
            // than a heart.
            return MeanCycle.repeatingShare(new float[][] {beats}, new int[] {0}, train) >= LEAST_LOCKED_SHARE
                    && (train.regularity(1.2) >= 0.5 || MeanCycle.heightOf(beats, train) >= 3 * cycle.microvolts());
        }
        double hertz = train.frequencyHz();
        if (cycle.microvolts() > MOST_QRS_MICROVOLTS || hertz < 0.6 || hertz > 2.6 || cycle.spikiness() < 0.5) {
            return false;
        }
        // From far below and to the left, the heart gives a field that is smoother than a focus's, and lopsided.
        double roughness = head.roughness(field);
        return (roughness < 0.1 && head.lopsidedness(field) >= 0.35)
                || (roughness < 0.17
                        && train.regularity(1.12) >= 0.75
                        && cycle.spikiness() >= 0.65
                        && cycle.microvolts() < MOST_QRS_MICROVOLTS / 2);
    }

    /** The size of the ECG's slope at the rate of a {@link Band}, smoothed; empty when the lead is flat. */
    private static float[] slopes(float[] ecg) {
        float[] row = Bands.halved(Bands.halved(ecg));
        float[] slopes = Scratch.floats(row.length);
        float steepest = 0;
        for (int i = 2; i < row.length - 1; i++) {
            slopes[i] =
                    Math.abs(row[i + 1] - row[i]) + Math.abs(row[i] - row[i - 1]) + Math.abs(row[i - 1] - row[i - 2]);
            steepest = Math.max(steepest, slopes[i]);
        }
        return steepest < LEAST_ECG_MICROVOLTS ? new float[0] : slopes;
    }
}
