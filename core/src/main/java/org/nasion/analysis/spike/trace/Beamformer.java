package org.nasion.analysis.spike.trace;

import org.nasion.signal.Rows;

/**
 * For each sensor, the mixture of all channels that keeps a focal source under it and cancels as much of the background as
 * it can (the minimum-variance beamformer of Capon 1969). A discharge stands out far better here than on its own channel,
 * above all in alpha.
 */
public final class Beamformer {
    private static final double HALF_RADIANS = 0.65;

    private final Whitener whitener;
    private final float[][] rows;
    private final Backgrounds backgrounds;

    Beamformer(Traces traces) {
        whitener = new Whitener(traces.rows(), traces.backgroundWeights());
        rows = rows(traces, whitener);
        backgrounds = new Backgrounds(rows, traces.backgroundWeights());
    }

    static float[][] rows(Traces traces, Whitener whitener) {
        float[][] rows = new float[traces.sensors()][traces.length()];
        for (int beam = 0; beam < rows.length; beam++) {
            float[] field = traces.layout().bell(beam, HALF_RADIANS);
            float[] weights = whitener.filterFor(field);
            Rows.scale(weights, field[beam]);
            Rows.mix(rows[beam], traces.rows(), weights);
        }
        return rows;
    }

    public Whitener whitener() {
        return whitener;
    }

    public float[] row(int beam) {
        return rows[beam];
    }

    public Background background(int beam, int scale) {
        return backgrounds.of(beam, scale);
    }
}
