package org.nasion.analysis.spike;

import org.nasion.signal.Rows;

/**
 * For each sensor, the mixture of all channels that keeps a focal source under it and cancels as much of the background as
 * it can (the minimum-variance beamformer of Capon 1969). A discharge stands out far better here than on its own channel,
 * above all in alpha.
 */
final class Beams {
    private static final double HALF_RADIANS = 0.65;

    private final Whitener whitener;
    private final float[][] rows;
    private final Backgrounds backgrounds;

    Beams(Traces traces) {
        whitener = new Whitener(traces);
        rows = new float[traces.sensors()][traces.length()];
        for (int beam = 0; beam < rows.length; beam++) {
            float[] field = traces.layout().bell(beam, HALF_RADIANS);
            float[] weights = whitener.filterFor(field);
            Rows.scale(weights, field[beam]);
            int sensor = 0;
            for (; sensor + 3 < weights.length; sensor += 4) {
                addFour(rows[beam], traces, weights, sensor);
            }
            for (; sensor < weights.length; sensor++) {
                Rows.addScaled(rows[beam], traces.row(sensor), weights[sensor]);
            }
        }
        backgrounds = new Backgrounds(rows);
    }

    /** Four rows a pass, because the sum's trips through memory cost more than the arithmetic. */
    private static void addFour(float[] sum, Traces traces, float[] weights, int first) {
        float[] p = traces.row(first), q = traces.row(first + 1), r = traces.row(first + 2), s = traces.row(first + 3);
        float a = weights[first], b = weights[first + 1], c = weights[first + 2], d = weights[first + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
        }
    }

    Whitener whitener() {
        return whitener;
    }

    float[] row(int beam) {
        return rows[beam];
    }

    Background background(int beam, int scale) {
        return backgrounds.of(beam, scale);
    }
}
