package org.nasion.analysis.artifact.reduce;

/** Weights that let a correction in and out without a step. */
final class Ramps {
    private Ramps() {}

    /** Raises the weights to 1 from one index to another, with a ramp on each side. */
    static void raise(float[] weights, int from, int to, int ramp) {
        for (int i = Math.max(0, from - ramp); i < Math.min(weights.length, to + ramp); i++) {
            float share = Math.min(1, 1 - (float) Math.max(from - i, i - to) / Math.max(1, ramp));
            weights[i] = Math.max(weights[i], share * share * (3 - 2 * share));
        }
    }
}
