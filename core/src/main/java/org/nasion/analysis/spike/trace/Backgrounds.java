package org.nasion.analysis.spike.trace;

import org.jspecify.annotations.Nullable;

/** The background of each of some 128 Hz rows at each time scale, measured when first asked for. */
final class Backgrounds {
    private final float[][] rows;
    private final float[] weights;
    private final @Nullable Background[] measured;

    Backgrounds(float[][] rows, float[] weights) {
        this.weights = weights;
        this.rows = rows;
        measured = new Background[rows.length * Traces.SCALES];
    }

    Background of(int row, int scale) {
        Background background = measured[row * Traces.SCALES + scale];
        if (background == null) {
            background = new Background(rows[row], Traces.lag(scale), Traces.RATE_HZ, weights);
            measured[row * Traces.SCALES + scale] = background;
        }
        return background;
    }
}
