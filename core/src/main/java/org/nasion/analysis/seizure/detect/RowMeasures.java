package org.nasion.analysis.seizure.detect;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.nasion.analysis.seizure.score.Measure;
import org.nasion.analysis.seizure.score.Numbers;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Ranks;
import org.nasion.signal.Rows;
import org.nasion.signal.Spectra;
import org.nasion.signal.lanes.Lanes;
import org.nasion.signal.lanes.QuickLog;

/** The {@link Measure}s of some derivations in every window of a block. Lanes run by window, then row. */
final class RowMeasures {
    private static final int REACH = 3;
    private static final double QUIET_SHARE = 0.07;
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

    private static final int BETA_FROM_BIN = 26;

    private final int rows;
    private final int windows;
    private final Map<Measure, float[]> values = new EnumMap<>(Measure.class);
    private final Smoother smoother;
    private final float[] muscle;
    private final boolean[] dead;

    /** From the rows' spectra, one a second, and their signals at 128 Hz. */
    RowMeasures(float[][][] power, float[][] microvolts) {
        rows = power.length;
        windows = power[0].length;
        smoother = new Smoother(rows, windows, REACH);
        float[][] bins = Scratch.dirtyRows(Rhythm.BINS, rows * windows);
        float[] beta = Scratch.dirtyFloats(rows * windows);
        muscle = Scratch.dirtyFloats(rows * windows);
        for (int window = 0; window < windows; window++) {
            for (int row = 0; row < rows; row++) {
                deal(power[row][window], window * rows + row, bins, beta);
            }
        }
        float[] living = Lanes.sum(bins, 4, BETA_FROM_BIN);
        measureBands(bins, beta);
        measureRhythm(new Rhythm(bins, rows, windows));
        measureWavelets(new HaarDetails(microvolts, windows, FLOOR_POWER));
        float[] burstiness = get(Measure.BURSTINESS);
        dead = new boolean[rows * windows];
        for (int lane = 0; lane < dead.length; lane++) {
            dead[lane] = muscle[lane] + living[lane] < FLAT_POWER || burstiness[lane] < MACHINE_STEADY;
        }
        measureRises();
    }

    int rows() {
        return rows;
    }

    int windows() {
        return windows;
    }

    float[] get(Measure measure) {
        return Objects.requireNonNull(values.get(measure));
    }

    /** Flat, or as steady as only a signal generator is. */
    boolean isDead(int lane) {
        return dead[lane];
    }

    /** High for a row with much power in a steady rhythm. */
    float[] strengths() {
        float[] strengths = Scratch.copyOf(get(Measure.ICTAL_BAND));
        Rows.addScaled(strengths, get(Measure.THETA_RHYTHM), 1);
        return strengths;
    }

    private void deal(float[] spectrum, int lane, float[][] bins, float[] beta) {
        for (int bin = Rhythm.LOWEST_BIN; bin < Rhythm.BINS; bin++) {
            bins[bin][lane] = spectrum[bin];
        }
        beta[lane] = Numbers.sum(spectrum, BETA_FROM_BIN, MUSCLE_FROM_BIN);
        muscle[lane] = Numbers.sum(spectrum, MUSCLE_FROM_BIN, MUSCLE_TO_BIN);
    }

    private void measureBands(float[][] bins, float[] beta) {
        float[] delta = cerebralPower(bins, 1, 3);
        float[] ictal = cerebralPower(bins, 2.5, 8);
        putSmoothed(Measure.MUSCLE, QuickLog.log10(Scratch.copyOf(muscle), FLOOR_POWER));
        putSmoothed(Measure.DELTA, Scratch.copyOf(delta));
        putSmoothed(Measure.ICTAL_BAND, Scratch.copyOf(ictal));
        putSmoothed(Measure.SLOW_THETA, cerebralPower(bins, 3, 5));
        putSmoothed(Measure.FAST_THETA, cerebralPower(bins, 5, 8));
        putSmoothed(Measure.ALPHA, cerebralPower(bins, 8, 13));
        putSmoothed(Measure.BETA, cerebralPower(beta, MUSCLE_FROM_BIN - BETA_FROM_BIN));
        put(Measure.SUSTAINED, runningLeast(ictal));
        put(Measure.OVER_DELTA, Lanes.difference(get(Measure.ICTAL_BAND), get(Measure.DELTA)));
        put(Measure.OVER_ALPHA, Lanes.difference(get(Measure.ICTAL_BAND), get(Measure.ALPHA)));
        put(Measure.OVER_BETA, Lanes.difference(get(Measure.ICTAL_BAND), get(Measure.BETA)));
        put(Measure.OVER_MUSCLE, Lanes.difference(get(Measure.ICTAL_BAND), get(Measure.MUSCLE)));
        putSmoothed(Measure.BURSTINESS, distances(ictal, get(Measure.ICTAL_BAND)));
        putSmoothed(Measure.DELTA_BURSTINESS, distances(delta, get(Measure.DELTA)));
    }

    private void measureRises() {
        int[][] sound = new int[rows][];
        Arrays.setAll(sound, this::soundLanes);
        put(Measure.DELTA_RISE, over(Measure.DELTA, QUIET_SHARE, sound));
        put(Measure.ICTAL_RISE, over(Measure.ICTAL_BAND, QUIET_SHARE, sound));
        put(Measure.ALPHA_RISE, over(Measure.ALPHA, QUIET_SHARE, sound));
        put(Measure.BETA_RISE, over(Measure.BETA, QUIET_SHARE, sound));
        put(Measure.MUSCLE_RISE, over(Measure.MUSCLE, QUIET_SHARE, sound));
        put(Measure.SUSTAINED_RISE, over(Measure.SUSTAINED, QUIET_SHARE, sound));
        put(Measure.OVER_USUAL, over(Measure.ICTAL_BAND, 0.5, sound));
    }

    /** A dropout is not the background, nor are the seconds that its smoothing reaches. */
    private int[] soundLanes(int row) {
        int margin = REACH + 1;
        int[] lanes = new int[windows];
        int count = 0;
        int soundFrom = 0;
        for (int ahead = 0; ahead < windows + margin; ahead++) {
            if (ahead < windows && dead[ahead * rows + row]) {
                soundFrom = ahead + margin + 1;
            }
            if (ahead - margin >= soundFrom) {
                lanes[count++] = (ahead - margin) * rows + row;
            }
        }
        return count == windows ? lanes : Arrays.copyOf(lanes, count);
    }

    /** A logarithmic measure less its quantile among each row's given lanes; zero in a row that has none. */
    private float[] over(Measure measure, double quantile, int[][] sound) {
        float[] series = get(measure);
        float[] rise = Scratch.floats(series.length);
        float[] column = new float[windows];
        for (int row = 0; row < rows; row++) {
            int[] lanes = sound[row];
            if (lanes.length > 0) {
                for (int i = 0; i < lanes.length; i++) {
                    column[i] = series[lanes[i]];
                }
                float level = Ranks.nth(column, lanes.length, (int) (quantile * lanes.length));
                for (int lane = row; lane < rise.length; lane += rows) {
                    rise[lane] = series[lane] - level;
                }
            }
        }
        return rise;
    }

    private void measureRhythm(Rhythm rhythm) {
        putSmoothed(Measure.DELTA_RHYTHM, rhythm.prominence(1.5, 3));
        putSmoothed(Measure.THETA_RHYTHM, rhythm.prominence(3, 8));
        putSmoothed(Measure.ALPHA_RHYTHM, rhythm.prominence(8, 13));
        putSmoothed(Measure.PERIODICITY, rhythm.periodicity());
        putSmoothed(Measure.RHYTHM_POWER, rhythm.peakPower());
        putSmoothed(Measure.NARROWNESS, rhythm.narrowness());
        putSmoothed(Measure.FREQUENCY, rhythm.frequencyHz());
        float[] hertz = get(Measure.FREQUENCY);
        put(
                Measure.EVOLUTION,
                QuickLog.log10(Lanes.difference(moved(hertz, REACH), moved(hertz, -REACH)), EVOLUTION_FLOOR_HZ));
    }

    private void measureWavelets(HaarDetails details) {
        float[] fourth = QuickLog.log10(details.fourth(), FLOOR_POWER);
        putSmoothed(Measure.HAAR_RATIO, Lanes.difference(fourth, QuickLog.log10(details.fifth(), FLOOR_POWER)));
        putSmoothed(Measure.HAAR_D4, fourth);
        putSmoothed(Measure.MUSCLE_BURSTS, details.unevenness());
    }

    private float[] cerebralPower(float[][] bins, double fromHz, double toHz) {
        int from = (int) (fromHz / Spectra.BIN_HZ);
        int to = (int) (toHz / Spectra.BIN_HZ);
        return cerebralPower(Lanes.sum(bins, from, to), to - from);
    }

    /** From the whole power of a band of so many bins, which is overwritten. */
    private float[] cerebralPower(float[] all, int bins) {
        float[] cerebral = Scratch.copyOf(all);
        Rows.addScaled(cerebral, muscle, -MUSCLE_LEAK * bins / (MUSCLE_TO_BIN - MUSCLE_FROM_BIN));
        Rows.scale(all, LEAST_KEPT_SHARE);
        Lanes.raise(cerebral, all);
        return QuickLog.log10(cerebral, FLOOR_POWER);
    }

    private void put(Measure measure, float[] series) {
        values.put(measure, series);
    }

    private void putSmoothed(Measure measure, float[] series) {
        put(measure, smoother.smooth(series));
    }

    /** The values so many windows later, or those of the outermost window where there is none. */
    private float[] moved(float[] series, int by) {
        float[] moved = Scratch.dirtyFloats(series.length);
        for (int window = 0; window < windows; window++) {
            System.arraycopy(
                    series, rows * Math.max(0, Math.min(windows - 1, window + by)), moved, rows * window, rows);
        }
        return moved;
    }

    private float[] runningLeast(float[] series) {
        float[] least = Scratch.copyOf(series);
        for (int by = 1; by <= SUSTAIN_REACH; by++) {
            Lanes.order(least, moved(series, by));
            Lanes.order(least, moved(series, -by));
        }
        return least;
    }

    private static float[] distances(float[] first, float[] second) {
        float[] result = Lanes.difference(first, second);
        Lanes.raise(result, Lanes.difference(second, first));
        return result;
    }
}
