package org.nasion.analysis.artifact.detect;

import org.nasion.base.scratch.Scratch;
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
        int count = signals.length() / SAMPLES;
        levels = Scratch.dirtyRows(signals.rows().length, count);
        smooth = Scratch.dirtyRows(levels.length, count);
        fastPower = Scratch.dirtyRows(levels.length, count);
        for (int sensor = 0; sensor < levels.length; sensor++) {
            measure(samples(sensor), levels[sensor], fastPower[sensor]);
            RowStats.smooth(levels[sensor], smooth[sensor]);
        }
    }

    /** The mean of a frame's samples. */
    static float levelAt(float[] row, int frame) {
        return RowStats.mean(row, frame * SAMPLES, (frame + 1) * SAMPLES);
    }

    /** {@link #levelAt} and the power of {@link #fastSamples} in one pass. Every other sample is enough for a power. */
    private static void measure(float[] x, float[] level, float[] power) {
        int last = level.length - 1;
        for (int frame = 1; frame < last; frame++) {
            int i = frame * SAMPLES;
            float p = x[i - 4], q = x[i - 2], r = x[i], s = x[i + 2], t = x[i + 4], u = x[i + 6];
            float v = x[i + 8], w = x[i + 10];
            level[frame] = (((r + x[i + 1]) + (s + x[i + 3])) + ((t + x[i + 5]) + (u + x[i + 7]))) / SAMPLES;
            float a = (p + t) - 4 * (q + s) + 6 * r, b = (q + u) - 4 * (r + t) + 6 * s;
            float c = (r + v) - 4 * (s + u) + 6 * t, d = (s + w) - 4 * (t + v) + 6 * u;
            power[frame] = FAST_GAIN * FAST_GAIN / 4 * ((a * a + b * b) + (c * c + d * d));
        }
        level[0] = levelAt(x, 0);
        level[last] = levelAt(x, last);
        power[0] = 0;
        power[last] = 0;
    }

    /** The sensor's activity above about 30 Hz, sample by sample. */
    float[] fastSamples(int sensor, Run frames) {
        float[] row = samples(sensor);
        float[] fast = new float[frames.length() * SAMPLES];
        int origin = frames.from() * SAMPLES;
        int end = Math.min(row.length - FAST_REACH, origin + fast.length);
        for (int i = Math.max(FAST_REACH, origin); i < end; i++) {
            fast[i - origin] = FAST_GAIN * ((row[i - 4] + row[i + 4]) - 4 * (row[i - 2] + row[i + 2]) + 6 * row[i]);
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
        return contrast(levels, plus, minus);
    }

    /** The same contrast sample by sample. */
    float[] contrastSamples(int[] plus, int[] minus) {
        return contrast(signals.rows(), plus, minus);
    }

    /** The same over a run of samples; beyond the block its edge is repeated. */
    float[] contrastSamples(int[] plus, int[] minus, Run run) {
        float[] sum = new float[run.length()];
        for (int sensor : plus) {
            RowStats.addPart(sum, samples(sensor), run.from(), 1f / plus.length);
        }
        for (int sensor : minus) {
            RowStats.addPart(sum, samples(sensor), run.from(), -1f / minus.length);
        }
        return sum;
    }

    private static float[] contrast(float[][] all, int[] plus, int[] minus) {
        float[][] rows = new float[plus.length + minus.length][];
        float[] weights = new float[rows.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = all[i < plus.length ? plus[i] : minus[i - plus.length]];
            weights[i] = i < plus.length ? 1f / plus.length : -1f / minus.length;
        }
        float[] sum = Scratch.dirtyFloats(all[0].length);
        Rows.mix(sum, rows, weights);
        return sum;
    }

    Span span(Run frames) {
        return new Span(
                signals.microsOf(Math.max(0, frames.from()) * SAMPLES),
                signals.microsOf(Math.min(count(), frames.to()) * SAMPLES));
    }
}
