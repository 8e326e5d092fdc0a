package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.List;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Signals;

/** The amplitude of 50 and 60 Hz at each sensor, second by second. */
final class Mains {
    private static final int[] FREQUENCIES_HZ = {50, 60};
    /** Every other sample of each second's first half: whole cycles of both frequencies, so neither leaks into the other. */
    private static final int PROBES = Block.FAST_HZ / 4;

    /** A quarter of the probes on, 50 Hz has turned by a right angle and 60 Hz by a half turn, so the tables end there. */
    private static final int QUARTER = PROBES / 4;

    private static final float[] COSINE_50 = wave(50, 0), SINE_50 = wave(50, Math.PI / 2);
    private static final float[] COSINE_60 = wave(60, 0), SINE_60 = wave(60, Math.PI / 2);

    private static final float NOTCH_FROM_MICROVOLTS = 2;
    private static final double NOTCH_WIDTH_HZ = 4;
    private static final float LEAST_FAULT_MICROVOLTS = 15;
    private static final float LEAST_TIMES_OTHERS = 3;
    private static final float HUGE_MICROVOLTS = 150;
    /** A notch leaves about a thirtieth of real mains, which wavers. From this size on, that is as large as EEG. */
    private static final float BEYOND_NOTCH_MICROVOLTS = 300;

    private static final double QUIET_QUANTILE = 0.03;
    /** Muscle has power at every frequency, and mains at one. */
    private static final float LEAST_TIMES_OTHER_FREQUENCY = 5;

    private static final int LEAST_FAULT_SECONDS = 3;

    private final Signals signals;
    /** By frequency, sensor and second. */
    private final float[][][] microvolts;

    Mains(Signals signals) {
        this.signals = signals;
        microvolts = new float[FREQUENCIES_HZ.length][signals.rows().length][signals.length() / Block.FAST_HZ];
        for (int sensor = 0; sensor < signals.rows().length; sensor++) {
            measure(signals.rows()[sensor], microvolts[0][sensor], microvolts[1][sensor]);
        }
    }

    private static float[] wave(int frequencyHz, double phase) {
        float[] wave = new float[QUARTER];
        for (int i = 0; i < QUARTER; i++) {
            wave[i] = (float) (2 * StrictMath.cos(2 * Math.PI * frequencyHz * 2 * i / Block.FAST_HZ - phase) / PROBES);
        }
        return wave;
    }

    /** What lasts long enough to matter shows in every third second. The others are measured only next to one that has mains. */
    private static void measure(float[] row, float[] at50, float[] at60) {
        for (int second = 0; second < at50.length; second += LEAST_FAULT_SECONDS) {
            measure(row, second, at50, at60);
        }
        for (int probe = 0; probe < at50.length; probe += LEAST_FAULT_SECONDS) {
            int next = probe + LEAST_FAULT_SECONDS;
            boolean quiet = next < at50.length
                    && Math.max(Math.max(at50[probe], at60[probe]), Math.max(at50[next], at60[next]))
                            < NOTCH_FROM_MICROVOLTS;
            for (int second = probe + 1; second < Math.min(next, at50.length); second++) {
                if (quiet) {
                    at50[second] = at50[probe];
                    at60[second] = at60[probe];
                } else {
                    measure(row, second, at50, at60);
                }
            }
        }
    }

    private static void measure(float[] row, int second, float[] at50, float[] at60) {
        int start = second * Block.FAST_HZ;
        float a = 0, b = 0, c = 0, d = 0;
        for (int i = 0; i < QUARTER; i++) {
            int at = start + 2 * i;
            float p = row[at], q = row[at + 2 * QUARTER], r = row[at + 4 * QUARTER], s = row[at + 6 * QUARTER];
            float inPhase = p - r, across = q - s, folded = (p - q) + (r - s);
            a += inPhase * COSINE_50[i] - across * SINE_50[i];
            b += inPhase * SINE_50[i] + across * COSINE_50[i];
            c += folded * COSINE_60[i];
            d += folded * SINE_60[i];
        }
        at50[second] = (float) Math.sqrt(a * a + b * b);
        at60[second] = (float) Math.sqrt(c * c + d * d);
    }

    /** The sensor's median amplitude at whichever frequency has more. */
    float usualMicrovolts(int sensor) {
        return microvolts[0][sensor].length == 0
                ? 0
                : Math.max(
                        RowStats.quantile(microvolts[0][sensor], 0.5), RowStats.quantile(microvolts[1][sensor], 0.5));
    }

    /** The signals with a notch on each sensor that needs one, so that mains is not taken for muscle. */
    Signals removed() {
        float[][] rows = signals.rows().clone();
        for (int frequency = 0; frequency < FREQUENCIES_HZ.length; frequency++) {
            List<Integer> sensors = new ArrayList<>();
            for (int sensor = 0; sensor < rows.length; sensor++) {
                if (needsNotch(frequency, sensor)) {
                    sensors.add(sensor);
                }
            }
            float[][] notched = Filter.notch(FREQUENCIES_HZ[frequency], NOTCH_WIDTH_HZ, Block.FAST_HZ)
                    .applyLent(sensors.stream().map(sensor -> rows[sensor]).toArray(float[][]::new));
            for (int i = 0; i < notched.length; i++) {
                rows[sensors.get(i)] = notched[i];
            }
        }
        return signals.withRows(rows);
    }

    private boolean needsNotch(int frequency, int sensor) {
        for (Run run : Run.reaching(microvolts[frequency][sensor], NOTCH_FROM_MICROVOLTS, 0)) {
            if (isSteady(frequency, sensor, run)) {
                return true;
            }
        }
        return false;
    }

    /** Sensors with far more mains than the others. What all share cancels in a montage, unless it is huge. */
    List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        for (int frequency = 0; frequency < FREQUENCIES_HZ.length; frequency++) {
            float[][] amplitudes = microvolts[frequency];
            for (int sensor = 0; sensor < amplitudes.length; sensor++) {
                float[] own = amplitudes[sensor];
                for (Run run : faultyRuns(frequency, sensor)) {
                    Span span = new Span(
                            signals.microsOf(run.from() * Block.FAST_HZ),
                            signals.microsOf(run.to() == own.length ? signals.length() : run.to() * Block.FAST_HZ));
                    float size = RowStats.mean(own, run.from(), run.to());
                    boolean comesAndGoes = size >= LEAST_TIMES_OTHERS * RowStats.quantile(own, QUIET_QUANTILE);
                    boolean beyondNotch = size >= BEYOND_NOTCH_MICROVOLTS && standsOut(size, amplitudes, run.from());
                    faults.add(new Fault(
                            comesAndGoes || beyondNotch ? Fault.Cause.MAINS : Fault.Cause.STEADY_MAINS,
                            span,
                            List.of(signals.names().get(sensor)),
                            size));
                }
            }
        }
        return faults;
    }

    private List<Run> faultyRuns(int frequency, int sensor) {
        float[] own = microvolts[frequency][sensor];
        if (own.length == 0 || RowStats.max(own, 0, own.length) < LEAST_FAULT_MICROVOLTS) {
            return List.of();
        }
        List<Run> runs = Run.where(
                own.length,
                0,
                second -> own[second] >= HUGE_MICROVOLTS || standsOut(own[second], microvolts[frequency], second));
        runs.removeIf(run -> !isSteady(frequency, sensor, run));
        return runs;
    }

    private static boolean standsOut(float amplitude, float[][] all, int second) {
        if (amplitude < LEAST_FAULT_MICROVOLTS) {
            return false;
        }
        int smaller = 0;
        for (float[] other : all) {
            smaller += LEAST_TIMES_OTHERS * other[second] <= amplitude ? 1 : 0;
        }
        return 2 * smaller >= all.length;
    }

    /** Whether the run lasts some seconds, in which this frequency stands above the other. */
    private boolean isSteady(int frequency, int sensor, Run run) {
        return run.length() >= LEAST_FAULT_SECONDS
                && RowStats.mean(microvolts[frequency][sensor], run.from(), run.to())
                        >= LEAST_TIMES_OTHER_FREQUENCY
                                * RowStats.mean(microvolts[1 - frequency][sensor], run.from(), run.to());
    }
}
