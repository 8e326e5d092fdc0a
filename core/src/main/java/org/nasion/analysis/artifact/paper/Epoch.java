package org.nasion.analysis.artifact.paper;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Signals;

/** 256 samples of every sensor: the unit that Jeon, Cho and Ahn accept or reject. */
public record Epoch(Signals signals, int start) {
    public static final int SAMPLES = 256;

    /** The paper's constant step of 480, taken in converter counts of 0.1 µV. */
    static final double CONSTANT_STEP_MICROVOLTS = 48;

    private static final int BETA = 10, GAMMA = 3;
    private static final double LEAST_STEP_MICROVOLTS = 0.1;
    public static final List<String> FRONTAL = List.of("Fp1", "Fp2");
    public static final List<String> OCCIPITAL = List.of("O1", "O2");
    private static final List<String> STEP_ELECTRODES = List.of("Fp1", "Fp2", "C3", "C4", "O1", "O2");

    /** The whole epochs of the block's core. */
    public static List<Epoch> of(Block block) {
        Signals signals = block.referential();
        int end = Math.min(signals.length(), signals.sampleAt(block.core().endMicros()));
        return IntStream.iterate(
                        signals.sampleAt(block.core().startMicros()),
                        start -> start + SAMPLES <= end,
                        start -> start + SAMPLES)
                .mapToObj(start -> new Epoch(signals, start))
                .toList();
    }

    public Span span() {
        return new Span(signals.microsOf(start), signals.microsOf(start + SAMPLES));
    }

    /** The epoch with that time in its middle, or as near as fits; empty in signals shorter than one. */
    public static Optional<Epoch> around(Signals signals, long micros) {
        int start = Math.min(signals.length() - SAMPLES, Math.max(0, signals.sampleAt(micros) - SAMPLES / 2));
        return start < 0 ? Optional.empty() : Optional.of(new Epoch(signals, start));
    }

    /** What equation 1 compares with w: max(var Fp1, var Fp2) over mean(var O1, var O2). NaN without either pair. */
    public double eyeRatio() {
        return frontalVariance() / meanVariance(OCCIPITAL);
    }

    public double frontalVariance() {
        return deviations(FRONTAL).map(value -> value * value).max().orElse(Double.NaN);
    }

    public double meanVariance(List<String> electrodes) {
        return deviations(electrodes).map(value -> value * value).average().orElse(Double.NaN);
    }

    /** Equation 3, over those of the six electrodes that exist, or over all sensors when none does. */
    public double adaptiveStepMicrovolts() {
        double step = deviations(STEP_ELECTRODES)
                .average()
                .orElseGet(() -> deviations(signals.names()).average().orElse(0));
        return Math.max(LEAST_STEP_MICROVOLTS, step);
    }

    private DoubleStream deviations(List<String> names) {
        return names.stream()
                .mapToInt(signals.names()::indexOf)
                .filter(sensor -> sensor >= 0)
                .mapToDouble(sensor -> Stats.deviation(signals.rows()[sensor], start, start + SAMPLES));
    }

    /** One sensor's samples, less their mean, quantised: the network's input. */
    public float[] quantised(int sensor, double stepMicrovolts) {
        float[] row = signals.rows()[sensor];
        float mean = Stats.mean(row, start, start + SAMPLES);
        float[] levels = new float[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            levels[i] = level(row[start + i] - mean, stepMicrovolts);
        }
        return levels;
    }

    /** Makes the levels those of the same signal upside down. */
    public static void invert(float[] levels) {
        for (int i = 0; i < levels.length; i++) {
            levels[i] = BETA + GAMMA - levels[i];
        }
    }

    /** The hybrid quantiser of equation 2. Its two offsets open a wide step around zero. */
    static int level(double value, double step) {
        return (int) (value / step) + (value >= 0 ? BETA : GAMMA);
    }
}
