package org.nasion.analysis.artifact.detect;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.Signals;

/** A block in frames of 1/32 s: each sensor's mean level and fast power. The finders read little else. */
final class Frames {
    static final int SAMPLES = 8;
    static final int PER_SECOND = Block.FAST_HZ / SAMPLES;

    /** Brings the fourth difference to a gain of 1 at 45 Hz. It passes 1/180 at 10 Hz and 1/13 at 20 Hz. */
    private static final float FAST_GAIN = 0.1f;

    private static final int FAST_REACH = 4;

    private final Layout layout;
    private final Signals signals;
    private final float[][] levels;
    private final float[][] smooth;
    private final float[][] fastPower;

    /** From unfiltered signals at 256 Hz, less any mains, at least a frame long. */
    Frames(Layout layout, Signals signals) {
        this.layout = layout;
        this.signals = signals;
        levels = Arrays.stream(signals.rows()).map(Frames::levelsOf).toArray(float[][]::new);
        smooth = Arrays.stream(levels).map(RowStats::smoothed).toArray(float[][]::new);
        fastPower = Arrays.stream(signals.rows()).map(Frames::fastPowerOf).toArray(float[][]::new);
    }

    private static float[] levelsOf(float[] x) {
        float[] levels = new float[x.length / SAMPLES];
        for (int frame = 0; frame < levels.length; frame++) {
            int i = frame * SAMPLES;
            levels[frame] =
                    (((x[i] + x[i + 1]) + (x[i + 2] + x[i + 3])) + ((x[i + 4] + x[i + 5]) + (x[i + 6] + x[i + 7])))
                            / SAMPLES;
        }
        return levels;
    }

    /** Every other sample is enough for a power. */
    private static float[] fastPowerOf(float[] x) {
        float[] power = new float[x.length / SAMPLES];
        for (int frame = 1; frame < power.length - 1; frame++) {
            int i = frame * SAMPLES;
            float a = fast(x, i), b = fast(x, i + 2), c = fast(x, i + 4), d = fast(x, i + 6);
            power[frame] = 0.25f * ((a * a + b * b) + (c * c + d * d));
        }
        return power;
    }

    private static float fast(float[] x, int i) {
        return FAST_GAIN * ((x[i - 4] + x[i + 4]) - 4 * (x[i - 2] + x[i + 2]) + 6 * x[i]);
    }

    /** The sensor's activity above about 30 Hz, sample by sample. */
    float[] fastSamples(int sensor, Run frames) {
        float[] row = samples(sensor);
        float[] fast = new float[frames.length() * SAMPLES];
        int origin = frames.from() * SAMPLES;
        for (int i = Math.max(FAST_REACH, origin); i < Math.min(row.length - FAST_REACH, origin + fast.length); i++) {
            fast[i - origin] = fast(row, i);
        }
        return fast;
    }

    Layout layout() {
        return layout;
    }

    int sensors() {
        return levels.length;
    }

    int count() {
        return levels[0].length;
    }

    float[] samples(int sensor) {
        return signals.rows()[sensor];
    }

    float[] level(int sensor) {
        return levels[sensor];
    }

    /** The level below about 6 Hz. */
    float[] smooth(int sensor) {
        return smooth[sensor];
    }

    /** µV² above about 30 Hz. */
    float[] fastPower(int sensor) {
        return fastPower[sensor];
    }

    /** The mean level of some sensors less that of others; either set may be empty. */
    float[] contrast(int[] plus, int[] minus) {
        return contrast(plus, minus, count(), this::level);
    }

    /** The same contrast sample by sample, over a run of samples; beyond the block its edge is repeated. */
    float[] contrastSamples(int[] plus, int[] minus, Run run) {
        return contrast(plus, minus, run.length(), sensor -> RowStats.part(samples(sensor), run));
    }

    private static float[] contrast(int[] plus, int[] minus, int length, IntFunction<float[]> row) {
        float[] sum = new float[length];
        for (int sensor : plus) {
            Rows.addScaled(sum, row.apply(sensor), 1f / plus.length);
        }
        for (int sensor : minus) {
            Rows.addScaled(sum, row.apply(sensor), -1f / minus.length);
        }
        return sum;
    }

    Span span(Run frames) {
        return new Span(
                signals.microsOf(Math.max(0, frames.from()) * SAMPLES),
                signals.microsOf(Math.min(count(), frames.to()) * SAMPLES));
    }
}
