package org.nasion.analysis.spike.trace;

import java.util.stream.IntStream;

/** The peak channel around an event, turned so that the apex points up. Offsets are samples from the apex. */
public final class Wave {
    /** Far enough to see the heartbeat before and after. */
    static final int REACH = 176;

    private static final int LONGEST_RISE = 16;
    private static final int LONGEST_FALL = 20;

    private static final int PLACE_BITS = Traces.RATE_HZ - 1;

    private static final float LEAST_MICROVOLTS = 0.02f;

    /** A limb ends where going on would add less than this power of its length. */
    private static final double LIMB_EXPONENT = 0.35;

    private static final double[] LIMB_FACTORS = IntStream.rangeClosed(0, LONGEST_FALL)
            .mapToDouble(samples -> StrictMath.pow(samples, -LIMB_EXPONENT))
            .toArray();

    /** The row itself, or near its ends a padded copy of the part within reach. */
    private final float[] values;

    private final int apex;
    private final float sign;
    private final int rise;
    private final int fall;
    private final float amplitude;

    public Wave(float[] row, int apex, int sign) {
        boolean inside = apex >= REACH && apex + REACH < row.length;
        values = inside ? row : Traces.copy(row, apex - REACH, new float[2 * REACH + 1]);
        this.apex = inside ? apex : REACH;
        this.sign = sign;
        rise = limb(-1, LONGEST_RISE);
        fall = limb(1, LONGEST_FALL);
        amplitude = (riseMicrovolts() + fallMicrovolts()) / 2;
    }

    private int limb(int direction, int longest) {
        int best = 1;
        double most = drop(direction);
        for (int samples = 2; samples <= longest; samples++) {
            double merit = drop(direction * samples) * LIMB_FACTORS[samples];
            if (merit > most) {
                most = merit;
                best = samples;
            }
        }
        return best;
    }

    public float at(int offset) {
        return sign * values[apex + offset];
    }

    /** How far below the apex the trace lies. */
    float drop(int offset) {
        return sign * (values[apex] - values[apex + offset]);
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
        return amplitude;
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
        return sign * Background.prominence(values, apex + offset, lag);
    }

    public float mean(int from, int to) {
        float sum = 0;
        for (int i = apex + from; i < apex + to; i++) {
            sum += values[i];
        }
        return sign * sum / (to - from);
    }

    public float deviation(int from, int to) {
        float level = values[apex + from];
        float sum = 0, squares = 0;
        for (int i = apex + from; i < apex + to; i++) {
            float value = values[i] - level;
            sum += value;
            squares += value * value;
        }
        return deviation(sum, squares, to - from);
    }

    private static float deviation(float sum, float squares, int count) {
        float variance = (squares - sum * sum / count) / count;
        return variance > LEAST_MICROVOLTS * LEAST_MICROVOLTS ? (float) Math.sqrt(variance) : LEAST_MICROVOLTS;
    }

    /** The sum of the steps from each sample of a stretch to the next, without their signs. */
    public float travel(int from, int to) {
        float sum = 0;
        for (int i = apex + from; i < apex + to; i++) {
            sum += Math.abs(values[i + 1] - values[i]);
        }
        return sum;
    }

    /** The mean magnitude of the prominence at a lag: how much activity of that time scale a stretch holds. */
    public float activity(int from, int to, int lag) {
        float sum = 0;
        for (int i = apex + from; i < apex + to; i++) {
            sum += Math.abs(Background.prominence(values, i, lag));
        }
        return Math.max(LEAST_MICROVOLTS, sum / (to - from));
    }

    /** The offset of the most prominent peak of a stretch of up to a second, upwards for direction 1 and downwards for -1. */
    public int mostProminent(int from, int to, int lag, int direction) {
        float turn = sign * direction;
        int best = Integer.MIN_VALUE;
        // A branch would often be mispredicted, so each height becomes an integer of the same order, with its place in
        // the last bits.
        for (int place = 0; place < to - from; place++) {
            int bits = Float.floatToRawIntBits(turn * Background.prominence(values, apex + from + place, lag));
            best = Math.max(best, ((bits ^ (bits >> 31 >>> 1)) | PLACE_BITS) - place);
        }
        return from + (~best & PLACE_BITS);
    }

    /** The correlation of the sharp part and what follows it with the same stretch around another offset. */
    public float likeness(int other, int before, int after) {
        float levelHere = values[apex - before], levelThere = values[apex + other - before];
        float sumHere = 0, sumThere = 0, squaresHere = 0, squaresThere = 0, products = 0;
        for (int i = apex - before; i < apex + after; i++) {
            float here = values[i] - levelHere, there = values[i + other] - levelThere;
            sumHere += here;
            sumThere += there;
            squaresHere += here * here;
            squaresThere += there * there;
            products += here * there;
        }
        int count = before + after;
        return (products - sumHere * sumThere / count)
                / (count * deviation(sumHere, squaresHere, count) * deviation(sumThere, squaresThere, count));
    }
}
