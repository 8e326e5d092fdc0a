package org.nasion.analysis.spike.trace;

import org.nasion.base.scratch.Scratch;

/** The {@link Background} of each of some 128 Hz rows at each time scale. */
public final class Backgrounds {
    /** The usual values hold for this long. */
    static final int STEP_SAMPLES = 4 * Traces.RATE_HZ;

    /** The standard deviation of a normal variable over its mean magnitude. */
    private static final float DEVIATION_PER_MAGNITUDE = 1.2533f;

    private static final int SECONDS_A_STEP = STEP_SAMPLES / Traces.RATE_HZ;
    private static final int SAMPLE_STRIDE = 5;
    private static final float LEAST_MICROVOLTS = 0.02f;

    private final int rows;
    private final int seconds;
    private final int steps;

    /** By row, scale and second. */
    private final float[] present;

    /** By step and scale, then by row. */
    private final float[][] usual;

    /** {@code weights} tells how much each sample counts towards the usual value. */
    Backgrounds(float[][] rows, float[] weights) {
        this.rows = rows.length;
        seconds = Math.max(1, (weights.length + Traces.RATE_HZ / 2) / Traces.RATE_HZ);
        steps = (seconds + SECONDS_A_STEP - 1) / SECONDS_A_STEP;
        present = Scratch.dirtyFloats(rows.length * Traces.SCALES * seconds);
        usual = new float[steps * Traces.SCALES][rows.length];
        Scratch.scope(() -> {
            float[] quiet = Scratch.dirtyFloats(present.length);
            for (int row = 0; row < rows.length; row++) {
                measure(rows[row], weights, quiet, row * Traces.SCALES * seconds);
            }
            takeMedians(quiet);
        });
    }

    private void measure(float[] row, float[] weights, float[] quiet, int place) {
        for (int second = 0; second < seconds; second++) {
            int from = second * Traces.RATE_HZ;
            if (second > 0 && from + Traces.RATE_HZ + Traces.SLOW_LAG <= row.length) {
                measureAllScales(row, weights, from, quiet, place + second);
            } else {
                for (int scale = 0; scale < Traces.SCALES; scale++) {
                    measureOneScale(row, weights, from, Traces.lag(scale), quiet, place + scale * seconds + second);
                }
            }
        }
    }

    private void measureOneScale(float[] row, float[] weights, int start, int lag, float[] quiet, int place) {
        int from = Math.max(lag, start);
        float sum = 0, count = 0, weightedSum = 0, weight = 0;
        for (int sample = from; sample < Math.min(row.length - lag, from + Traces.RATE_HZ); sample += SAMPLE_STRIDE) {
            float size = Math.abs(Background.prominence(row, sample, lag));
            sum += size;
            count++;
            weightedSum += weights[sample] * size;
            weight += weights[sample];
        }
        present[place] = count == 0 ? LEAST_MICROVOLTS : deviation(sum / count);
        quiet[place] = count == 0 ? LEAST_MICROVOLTS : deviation(weightedSum / weight);
    }

    /** {@link #measureOneScale} away from the ends, with the four sums side by side so that none waits for itself. */
    private void measureAllScales(float[] row, float[] weights, int from, float[] quiet, int place) {
        float spike = 0, sharp = 0, broad = 0, slow = 0;
        float quietSpike = 0, quietSharp = 0, quietBroad = 0, quietSlow = 0, weight = 0;
        for (int i = from; i < from + Traces.RATE_HZ; i += SAMPLE_STRIDE) {
            float twice = 2 * row[i], share = weights[i];
            float a = Math.abs(twice - row[i - Traces.SPIKE_LAG] - row[i + Traces.SPIKE_LAG]);
            spike += a;
            quietSpike += share * a;
            float b = Math.abs(twice - row[i - Traces.SHARP_LAG] - row[i + Traces.SHARP_LAG]);
            sharp += b;
            quietSharp += share * b;
            float c = Math.abs(twice - row[i - Traces.BROAD_LAG] - row[i + Traces.BROAD_LAG]);
            broad += c;
            quietBroad += share * c;
            float d = Math.abs(twice - row[i - Traces.SLOW_LAG] - row[i + Traces.SLOW_LAG]);
            slow += d;
            quietSlow += share * d;
            weight += share;
        }
        int count = (Traces.RATE_HZ + SAMPLE_STRIDE - 1) / SAMPLE_STRIDE;
        store(present, place, 0.5f / count, spike, sharp, broad, slow);
        store(quiet, place, 0.5f / weight, quietSpike, quietSharp, quietBroad, quietSlow);
    }

    private void store(float[] table, int place, float factor, float spike, float sharp, float broad, float slow) {
        table[place + Traces.SPIKE * seconds] = deviation(factor * spike);
        table[place + Traces.SHARP * seconds] = deviation(factor * sharp);
        table[place + Traces.BROAD * seconds] = deviation(factor * broad);
        table[place + Traces.SLOW * seconds] = deviation(factor * slow);
    }

    private static float deviation(float meanSize) {
        float deviation = DEVIATION_PER_MAGNITUDE * meanSize;
        return deviation > LEAST_MICROVOLTS ? deviation : LEAST_MICROVOLTS;
    }

    /** All the medians are found side by side, by moving the greatest value to the end until the middle one is in its place. */
    private void takeMedians(float[] quiet) {
        int count = Math.min(3 * SECONDS_A_STEP, seconds);
        int series = rows * Traces.SCALES;
        float[][] nearby = Scratch.dirtyRows(count, steps * series);
        for (int step = 0; step < steps; step++) {
            int from = Math.max(0, Math.min(seconds - count, (step - 1) * SECONDS_A_STEP));
            for (int second = 0; second < count; second++) {
                gather(quiet, from + second, nearby[second], step * series, series);
            }
        }
        for (int last = count - 1; last >= count / 2; last--) {
            for (int other = 0; other < last; other++) {
                order(nearby[other], nearby[last]);
            }
        }
        float[] medians = nearby[count / 2];
        for (int step = 0; step < steps; step++) {
            for (int one = 0; one < series; one++) {
                usual[step * Traces.SCALES + one % Traces.SCALES][one / Traces.SCALES] = medians[step * series + one];
            }
        }
    }

    private void gather(float[] table, int second, float[] into, int place, int series) {
        for (int one = 0; one < series; one++) {
            into[place + one] = table[one * seconds + second];
        }
    }

    private static void order(float[] lower, float[] upper) {
        for (int i = 0; i < lower.length; i++) {
            float one = lower[i], other = upper[i];
            lower[i] = Math.min(one, other);
            upper[i] = Math.max(one, other);
        }
    }

    Background of(int row, int scale) {
        return new Background(this, row, scale);
    }

    /** {@link Background#usual} by row. The same array serves every sample of a step, and must not be changed. */
    public float[] usual(int scale, int sample) {
        return usual[Math.max(0, Math.min(steps - 1, sample / STEP_SAMPLES)) * Traces.SCALES + scale];
    }

    float present(int row, int scale, int sample) {
        return present[
                (row * Traces.SCALES + scale) * seconds + Math.max(0, Math.min(seconds - 1, sample / Traces.RATE_HZ))];
    }
}
