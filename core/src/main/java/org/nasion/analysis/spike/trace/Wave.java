package org.nasion.analysis.spike.trace;

import java.util.stream.IntStream;

/** The peak channel around an event, turned so that the apex points up. Offsets are samples from the apex. */
public final class Wave {
    /** Far enough to see the heartbeat before and after. */
    static final int REACH = 176;

    private static final int LONGEST_RISE = 16;
    private static final int LONGEST_FALL = 20;

    private static final float LEAST_MICROVOLTS = 0.02f;

    /** A limb ends where going on would add less than this power of its length. */
    private static final double LIMB_EXPONENT = 0.35;

    private static final double[] LIMB_COST = IntStream.rangeClosed(0, LONGEST_FALL)
            .mapToDouble(samples -> StrictMath.pow(samples, LIMB_EXPONENT))
            .toArray();

    private final float[] values = new float[2 * REACH + 1];
    private final int rise;
    private final int fall;

    public Wave(float[] row, int apex, int sign) {
        for (int i = 0; i < values.length; i++) {
            values[i] = sign * Traces.at(row, apex + i - REACH);
        }
        rise = limb(-1, LONGEST_RISE);
        fall = limb(1, LONGEST_FALL);
    }

    private int limb(int direction, int longest) {
        int best = 1;
        for (int samples = 2; samples <= longest; samples++) {
            if (drop(direction * samples) / LIMB_COST[samples] > drop(direction * best) / LIMB_COST[best]) {
                best = samples;
            }
        }
        return best;
    }

    public float at(int offset) {
        return values[REACH + offset];
    }

    /** How far below the apex the trace lies. */
    float drop(int offset) {
        return at(0) - at(offset);
    }

    public int riseSamples() {
        return rise;
    }

    public int fallSamples() {
        return fall;
    }

    public float riseMicrovolts() {
        return Math.max(LEAST_MICROVOLTS, drop(-rise));
    }

    float fallMicrovolts() {
        return Math.max(LEAST_MICROVOLTS, drop(fall));
    }

    public float amplitude() {
        return (riseMicrovolts() + fallMicrovolts()) / 2;
    }

    /** The first limb's slope over the second's. */
    public float slopeRatio() {
        return steepest(-1, rise) / steepest(1, fall);
    }

    /** In microvolts a sample, over the steepest third of the limb, since smoothing rounds its ends. */
    private float steepest(int direction, int samples) {
        int stride = Math.max(1, (samples + 1) / 3);
        float most = LEAST_MICROVOLTS;
        for (int step = stride; step <= samples; step++) {
            most = Math.max(most, drop(direction * step) - drop(direction * (step - stride)));
        }
        return most / stride;
    }

    public float prominence(int offset, int lag) {
        return Background.prominence(values, REACH + offset, lag);
    }

    public float mean(int from, int to) {
        float sum = 0;
        for (int offset = from; offset < to; offset++) {
            sum += at(offset);
        }
        return sum / (to - from);
    }

    public float deviation(int from, int to) {
        float mean = mean(from, to);
        float sum = 0;
        for (int offset = from; offset < to; offset++) {
            sum += (at(offset) - mean) * (at(offset) - mean);
        }
        return Math.max(LEAST_MICROVOLTS, (float) Math.sqrt(sum / (to - from)));
    }

    /** The mean magnitude of the prominence at a lag: how much activity of that time scale a stretch holds. */
    public float activity(int from, int to, int lag) {
        float sum = 0;
        for (int offset = from; offset < to; offset++) {
            sum += Math.abs(prominence(offset, lag));
        }
        return Math.max(LEAST_MICROVOLTS, sum / (to - from));
    }

    /** The offset of the most prominent peak of a stretch, upwards for direction 1 and downwards for -1. */
    public int mostProminent(int from, int to, int lag, int direction) {
        int best = from;
        float most = Float.NEGATIVE_INFINITY;
        for (int offset = from; offset < to; offset++) {
            float prominence = direction * prominence(offset, lag);
            if (prominence > most) {
                most = prominence;
                best = offset;
            }
        }
        return best;
    }

    /** The correlation of the sharp part and what follows it with the same stretch around another offset. */
    public float likeness(int other, int before, int after) {
        float meanHere = mean(-before, after);
        float meanThere = mean(other - before, other + after);
        float sum = 0;
        for (int offset = -before; offset < after; offset++) {
            sum += (at(offset) - meanHere) * (at(other + offset) - meanThere);
        }
        return sum / (before + after) / (deviation(-before, after) * deviation(other - before, other + after));
    }
}
