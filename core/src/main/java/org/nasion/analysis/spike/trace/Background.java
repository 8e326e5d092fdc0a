package org.nasion.analysis.spike.trace;

/**
 * How far one channel usually stands out from its own values a lag before and after: a standard deviation that is blind to
 * activity much slower than the lag. It follows the recording second by second, and a few large events do not move it.
 */
public final class Background {
    /** The prominence of a background without rhythm is this many times its standard deviation. */
    public static final double PROMINENCE_PER_DEVIATION = 1.22;

    private final Backgrounds all;
    private final int row;
    private final int scale;

    Background(Backgrounds all, int row, int scale) {
        this.all = all;
        this.row = row;
        this.scale = scale;
    }

    /** How far the sample stands above the mean of those a lag before and after it, which must exist. */
    public static float prominence(float[] row, int sample, int lag) {
        return row[sample] - 0.5f * (row[sample - lag] + row[sample + lag]);
    }

    /** The median over the twelve seconds around the sample, in microvolts. */
    public float usual(int sample) {
        return all.usual(scale, sample)[row];
    }

    /** The value for the sample's own second. */
    public float present(int sample) {
        return all.present(row, scale, sample);
    }
}
