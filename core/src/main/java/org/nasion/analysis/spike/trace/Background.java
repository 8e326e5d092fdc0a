package org.nasion.analysis.spike.trace;

import org.jspecify.annotations.Nullable;
import org.nasion.signal.Ranks;

/**
 * How far one channel usually stands out from its own values a lag before and after: a standard deviation that is blind to
 * activity much slower than the lag. It follows the recording second by second, and a few large events do not move it.
 */
public final class Background {
    /** The prominence of a background without rhythm is this many times its standard deviation. */
    public static final double PROMINENCE_PER_DEVIATION = 1.22;

    /** The standard deviation of a normal variable over its mean magnitude. */
    private static final float DEVIATION_PER_MAGNITUDE = 1.2533f;

    private static final int SECONDS_A_STEP = 4;
    private static final int SAMPLE_STRIDE = 3;
    private static final float LEAST_MICROVOLTS = 0.02f;

    private final int samplesASecond;
    private final float[] bySecond;
    private final float[] medians;

    public Background(float[] row, int lag, int samplesASecond) {
        this(row, lag, samplesASecond, null);
    }

    /** {@code weights} tells how much each sample counts towards the usual value. */
    Background(float[] row, int lag, int samplesASecond, float @Nullable [] weights) {
        this.samplesASecond = samplesASecond;
        bySecond = new float[Math.max(1, (row.length + samplesASecond / 2) / samplesASecond)];
        float[] quiet = new float[bySecond.length];
        for (int second = 0; second < bySecond.length; second++) {
            int from = Math.max(lag, second * samplesASecond);
            int to = Math.min(row.length - lag, from + samplesASecond);
            float sum = 0;
            float weightedSum = 0;
            float weight = 0;
            int count = 0;
            for (int sample = from; sample < to; sample += SAMPLE_STRIDE) {
                float size = Math.abs(prominence(row, sample, lag));
                float share = weights == null ? 1 : weights[sample];
                sum += size;
                weightedSum += share * size;
                weight += share;
                count++;
            }
            bySecond[second] = deviation(sum, (float) count);
            quiet[second] = deviation(weightedSum, weight);
        }
        medians = new float[(bySecond.length + SECONDS_A_STEP - 1) / SECONDS_A_STEP];
        float[] nearby = new float[3 * SECONDS_A_STEP];
        int count = Math.min(nearby.length, bySecond.length);
        for (int step = 0; step < medians.length; step++) {
            int from = Math.max(0, Math.min(bySecond.length - count, (step - 1) * SECONDS_A_STEP));
            System.arraycopy(quiet, from, nearby, 0, count);
            medians[step] = Ranks.nth(nearby, count, count / 2);
        }
    }

    /** How far the sample stands above the mean of those a lag before and after it, which must exist. */
    public static float prominence(float[] row, int sample, int lag) {
        return row[sample] - 0.5f * (row[sample - lag] + row[sample + lag]);
    }

    /** Fills {@code sizes} with the prominence without its sign, from shifted copies, which lets the JIT vectorise it. */
    static void prominenceSizes(float[] row, int lag, float[] sizes, float[] spare) {
        System.arraycopy(row, 0, sizes, lag, row.length - lag);
        System.arraycopy(row, lag, spare, 0, row.length - lag);
        for (int i = 0; i < row.length; i++) {
            sizes[i] = Math.abs(row[i] - 0.5f * (sizes[i] + spare[i]));
        }
    }

    private static float deviation(float sum, float count) {
        return count == 0 ? LEAST_MICROVOLTS : Math.max(LEAST_MICROVOLTS, DEVIATION_PER_MAGNITUDE * sum / count);
    }

    /** The median over the twelve seconds around the sample, in microvolts. */
    public float usual(int sample) {
        return medians[second(sample) / SECONDS_A_STEP];
    }

    /** The value for the sample's own second. */
    public float present(int sample) {
        return bySecond[second(sample)];
    }

    private int second(int sample) {
        return Math.max(0, Math.min(bySecond.length - 1, sample / samplesASecond));
    }
}
