package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Rows;

/**
 * For each sensor, the mixture of all channels that keeps a focal source under it and cancels as much of the background as
 * it can (the minimum-variance beamformer of Capon 1969). A discharge stands out far better here than on its own channel,
 * above all in alpha.
 */
public final class Beamformer {
    private static final double HALF_RADIANS = 0.65;

    /** This much of every channel stays in the cache while all the beams are mixed from it. */
    private static final int PIECE_SAMPLES = 1024;

    private final Whitener whitener;
    private final float[][] rows;
    private final Backgrounds backgrounds;

    Beamformer(Traces traces, Whitener whitener, float[] backgroundWeights) {
        this.whitener = whitener;
        rows = rows(traces, whitener);
        backgrounds = new Backgrounds(rows, backgroundWeights);
    }

    static float[][] rows(Traces traces, Whitener whitener) {
        float[][] fields = traces.layout().bells(HALF_RADIANS);
        float[][] weights = new float[fields.length][];
        for (int beam = 0; beam < weights.length; beam++) {
            weights[beam] = whitener.filterFor(fields[beam]);
            Rows.scale(weights[beam], fields[beam][beam]);
        }
        float[][] rows = Scratch.dirtyRows(traces.sensors(), traces.length());
        for (int from = 0; from < traces.length(); from += PIECE_SAMPLES) {
            int to = Math.min(traces.length(), from + PIECE_SAMPLES);
            for (int beam = 0; beam < rows.length; beam++) {
                Arrays.fill(rows[beam], from, to, 0);
                for (int first = 0; first < rows.length; first += 5) {
                    addFive(rows[beam], from, to, traces.rows(), weights[beam], first);
                }
            }
        }
        return rows;
    }

    /** Five channels a pass, the most that the JIT vectorises. Those beyond the last weigh nothing. */
    private static void addFive(float[] sum, int from, int to, float[][] rows, float[] weights, int first) {
        float[] p = rows[first], q = row(rows, first + 1), r = row(rows, first + 2);
        float[] s = row(rows, first + 3), t = row(rows, first + 4);
        float a = weights[first], b = weight(weights, first + 1), c = weight(weights, first + 2);
        float d = weight(weights, first + 3), e = weight(weights, first + 4);
        for (int i = from; i < to; i++) {
            sum[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]) + e * t[i];
        }
    }

    private static float[] row(float[][] rows, int index) {
        return rows[Math.min(index, rows.length - 1)];
    }

    private static float weight(float[] weights, int index) {
        return index < weights.length ? weights[index] : 0;
    }

    public Whitener whitener() {
        return whitener;
    }

    float[][] rows() {
        return rows;
    }

    public float[] row(int beam) {
        return rows[beam];
    }

    public Backgrounds backgrounds() {
        return backgrounds;
    }

    public Background background(int beam, int scale) {
        return backgrounds.of(beam, scale);
    }
}
