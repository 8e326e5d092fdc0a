package org.nasion.analysis.spike.trace;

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
        this.samplesASecond = samplesASecond;
        bySecond = new float[Math.max(1, (row.length + samplesASecond / 2) / samplesASecond)];
        for (int second = 0; second < bySecond.length; second++) {
            int from = Math.max(lag, second * samplesASecond);
            bySecond[second] = deviation(row, lag, from, Math.min(row.length - lag, from + samplesASecond));
        }
        medians = new float[(bySecond.length + SECONDS_A_STEP - 1) / SECONDS_A_STEP];
        float[] nearby = new float[3 * SECONDS_A_STEP];
        int count = Math.min(nearby.length, bySecond.length);
        for (int step = 0; step < medians.length; step++) {
            int from = Math.max(0, Math.min(bySecond.length - count, (step - 1) * SECONDS_A_STEP));
            System.arraycopy(bySecond, from, nearby, 0, count);
            medians[step] = Ranks.nth(nearby, count, count / 2);
        }
    }

    /** How far the sample stands above the mean of those a lag before and after it, which must exist. */
    public static float prominence(float[] row, int sample, int lag) {
        return row[sample] - 0.5f * (row[sample - lag] + row[sample + lag]);
    }

    private static float deviation(float[] row, int lag, int from, int to) {
        float sum = 0;
        int count = 0;
        for (int sample = from; sample < to; sample += SAMPLE_STRIDE) {
            sum += Math.abs(prominence(row, sample, lag));
            count++;
        }
        return Math.max(LEAST_MICROVOLTS, DEVIATION_PER_MAGNITUDE * sum / Math.max(1, count));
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
