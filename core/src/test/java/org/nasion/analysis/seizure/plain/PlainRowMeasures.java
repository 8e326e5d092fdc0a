package org.nasion.analysis.seizure.plain;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.nasion.analysis.seizure.paper.Haar;
import org.nasion.analysis.seizure.score.Measure;
import org.nasion.analysis.seizure.score.Numbers;
import org.nasion.signal.Block;
import org.nasion.signal.Ranks;
import org.nasion.signal.Rows;
import org.nasion.signal.Spectra;

/** The {@link Measure}s of one derivation in every window of a block. */
final class PlainRowMeasures {
    private static final int REACH = 3;
    private static final double QUIET_SHARE = 0.07;
    private static final int PARTS_OF_A_SECOND = 8;
    private static final int SUSTAIN_REACH = 2;
    private static final float FLOOR_POWER = 0.05f;
    private static final float FLAT_POWER = 0.02f;
    /** The power of a living rhythm swings by far more than this 1% from second to second. */
    private static final float MACHINE_STEADY = 0.004f;
    /** Muscle is taken to add this multiple of its density at 24-45 Hz to every lower band. */
    private static final float MUSCLE_LEAK = 1.5f;

    private static final float LEAST_KEPT_SHARE = 0.05f;
    private static final int MUSCLE_FROM_BIN = 48;
    private static final int MUSCLE_TO_BIN = 90;
    private static final float EVOLUTION_FLOOR_HZ = 0.1f;

    private final Map<Measure, float[]> values = new EnumMap<>(Measure.class);
    private final float[][] power;
    private final float[] musclePerBin;
    private final boolean[] dead;

    /** From the row's spectra, one a second, and its signal at 128 Hz. */
    PlainRowMeasures(float[][] power, float[] microvolts) {
        this.power = power;
        musclePerBin = new float[power.length];
        dead = new boolean[power.length];
        float[] muscle = new float[power.length];
        for (int window = 0; window < power.length; window++) {
            float sum = sum(power[window], MUSCLE_FROM_BIN, MUSCLE_TO_BIN);
            musclePerBin[window] = sum / (MUSCLE_TO_BIN - MUSCLE_FROM_BIN);
            muscle[window] = Numbers.log10(FLOOR_POWER + sum);
            dead[window] = sum + sum(power[window], 4, 26) < FLAT_POWER;
        }
        putSmoothed(Measure.MUSCLE, muscle);
        measureBands();
        measureRhythm();
        measureWavelets(microvolts);
        for (int window = 0; window < power.length; window++) {
            dead[window] |= at(Measure.BURSTINESS, window) < MACHINE_STEADY;
        }
        measureRises();
    }

    float at(Measure measure, int window) {
        return get(measure)[window];
    }

    /** Flat, or as steady as only a signal generator is. */
    boolean isDead(int window) {
        return dead[window];
    }

    /** High for a row with much power in a steady rhythm. */
    float strength(int window) {
        return at(Measure.ICTAL_BAND, window) + at(Measure.THETA_RHYTHM, window);
    }

    private void measureBands() {
        float[] delta = cerebralPower(1, 3);
        float[] ictal = cerebralPower(2.5, 8);
        putSmoothed(Measure.DELTA, delta);
        putSmoothed(Measure.ICTAL_BAND, ictal);
        putSmoothed(Measure.SLOW_THETA, cerebralPower(3, 5));
        putSmoothed(Measure.FAST_THETA, cerebralPower(5, 8));
        putSmoothed(Measure.ALPHA, cerebralPower(8, 13));
        putSmoothed(Measure.BETA, cerebralPower(13, 24));
        put(Measure.SUSTAINED, runningLeast(ictal));
        put(Measure.OVER_DELTA, Rows.difference(get(Measure.ICTAL_BAND), get(Measure.DELTA)));
        put(Measure.OVER_ALPHA, Rows.difference(get(Measure.ICTAL_BAND), get(Measure.ALPHA)));
        put(Measure.OVER_BETA, Rows.difference(get(Measure.ICTAL_BAND), get(Measure.BETA)));
        put(Measure.OVER_MUSCLE, Rows.difference(get(Measure.ICTAL_BAND), get(Measure.MUSCLE)));
        putSmoothed(Measure.BURSTINESS, distances(ictal, get(Measure.ICTAL_BAND)));
        putSmoothed(Measure.DELTA_BURSTINESS, distances(delta, get(Measure.DELTA)));
    }

    private void measureRises() {
        // A dropout is not the background, nor are the seconds that its smoothing reaches.
        int[] sound = IntStream.range(0, dead.length)
                .filter(window -> IntStream.rangeClosed(
                                Math.max(0, window - REACH - 1), Math.min(dead.length - 1, window + REACH + 1))
                        .noneMatch(near -> dead[near]))
                .toArray();
        put(Measure.DELTA_RISE, over(Measure.DELTA, QUIET_SHARE, sound));
        put(Measure.ICTAL_RISE, over(Measure.ICTAL_BAND, QUIET_SHARE, sound));
        put(Measure.ALPHA_RISE, over(Measure.ALPHA, QUIET_SHARE, sound));
        put(Measure.BETA_RISE, over(Measure.BETA, QUIET_SHARE, sound));
        put(Measure.MUSCLE_RISE, over(Measure.MUSCLE, QUIET_SHARE, sound));
        put(Measure.SUSTAINED_RISE, over(Measure.SUSTAINED, QUIET_SHARE, sound));
        put(Measure.OVER_USUAL, over(Measure.ICTAL_BAND, 0.5, sound));
    }

    /** A logarithmic measure less its quantile among the given windows. */
    private float[] over(Measure measure, double quantile, int[] windows) {
        float[] series = get(measure);
        float[] rise = new float[series.length];
        if (windows.length > 0) {
            for (int i = 0; i < windows.length; i++) {
                rise[i] = series[windows[i]];
            }
            float level = Ranks.nth(rise, windows.length, (int) (quantile * windows.length));
            for (int window = 0; window < rise.length; window++) {
                rise[window] = series[window] - level;
            }
        }
        return rise;
    }

    private void measureRhythm() {
        PlainRhythm rhythm = new PlainRhythm(power);
        putSmoothed(Measure.DELTA_RHYTHM, rhythm.prominence(1.5, 3));
        putSmoothed(Measure.THETA_RHYTHM, rhythm.prominence(3, 8));
        putSmoothed(Measure.ALPHA_RHYTHM, rhythm.prominence(8, 13));
        putSmoothed(Measure.PERIODICITY, rhythm.periodicity());
        putSmoothed(Measure.RHYTHM_POWER, rhythm.peakPower());
        putSmoothed(Measure.NARROWNESS, rhythm.narrowness());
        putSmoothed(Measure.FREQUENCY, rhythm.frequencyHz());
        float[] hertz = get(Measure.FREQUENCY);
        float[] evolution = new float[hertz.length];
        for (int window = 0; window < hertz.length; window++) {
            float moved = hertz[Math.min(hertz.length - 1, window + REACH)] - hertz[Math.max(0, window - REACH)];
            evolution[window] = Numbers.log10(EVOLUTION_FLOOR_HZ + Math.abs(moved));
        }
        put(Measure.EVOLUTION, evolution);
    }

    private void measureWavelets(float[] microvolts) {
        Haar haar = new Haar(Block.SLOW_HZ);
        float[] fourth = new float[power.length];
        float[] bursts = new float[power.length];
        float[] fifth = new float[power.length];
        for (int window = 0; window < power.length; window++) {
            haar.transform(microvolts, window * Block.SLOW_HZ + Block.SLOW_HZ / 2);
            fourth[window] = Numbers.log10(FLOOR_POWER + haar.meanAbsoluteDetail(4));
            bursts[window] = unevenness(haar);
            fifth[window] = Numbers.log10(FLOOR_POWER + haar.meanAbsoluteDetail(5));
        }
        putSmoothed(Measure.MUSCLE_BURSTS, bursts);
        putSmoothed(Measure.HAAR_D4, fourth);
        putSmoothed(Measure.HAAR_RATIO, Rows.difference(fourth, fifth));
    }

    /** The mean absolute deviation of the finest detail between the eighths of a second, as a share of its mean. */
    private static float unevenness(Haar haar) {
        float mean = haar.meanAbsoluteDetail(1);
        float deviations = 0;
        for (int part = 0; part < PARTS_OF_A_SECOND; part++) {
            deviations += Math.abs(haar.meanAbsoluteDetail(1, part, PARTS_OF_A_SECOND) - mean);
        }
        return deviations / PARTS_OF_A_SECOND / (FLOOR_POWER + mean);
    }

    private float[] cerebralPower(double fromHz, double toHz) {
        int from = (int) (fromHz / Spectra.BIN_HZ);
        int to = (int) (toHz / Spectra.BIN_HZ);
        float[] result = new float[power.length];
        for (int window = 0; window < power.length; window++) {
            float all = sum(power[window], from, to);
            float cerebral = all - MUSCLE_LEAK * musclePerBin[window] * (to - from);
            result[window] = Numbers.log10(FLOOR_POWER + Math.max(cerebral, LEAST_KEPT_SHARE * all));
        }
        return result;
    }

    private float[] get(Measure measure) {
        return Objects.requireNonNull(values.get(measure));
    }

    private void put(Measure measure, float[] series) {
        values.put(measure, series);
    }

    private void putSmoothed(Measure measure, float[] series) {
        put(measure, Numbers.smoothed(series, REACH));
    }

    private static float[] runningLeast(float[] series) {
        float[] least = series.clone();
        for (int i = 0; i < series.length; i++) {
            for (int j = Math.max(0, i - SUSTAIN_REACH); j <= Math.min(series.length - 1, i + SUSTAIN_REACH); j++) {
                least[i] = Math.min(least[i], series[j]);
            }
        }
        return least;
    }

    private static float[] distances(float[] first, float[] second) {
        float[] result = Rows.difference(first, second);
        for (int i = 0; i < result.length; i++) {
            result[i] = Math.abs(result[i]);
        }
        return result;
    }

    static float sum(float[] bins, int from, int to) {
        float sum = 0;
        for (int bin = from; bin < to; bin++) {
            sum += bins[bin];
        }
        return sum;
    }
}
