package org.nasion.learning.network;

import java.util.List;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** Brings each input to mean 0 and deviation 1. A wild value is clipped, and NaN counts as the mean. */
record Standardiser(float[] means, float[] deviations) {
    private static final float MOST_DEVIATIONS = 6;
    private static final double LEAST_DEVIATION = 1e-6;

    static Standardiser of(List<Sample> samples) {
        int count = samples.get(0).inputs().length;
        float[] means = new float[count];
        float[] deviations = new float[count];
        for (int input = 0; input < count; input++) {
            StandardDeviation spread = new StandardDeviation(false);
            double sum = 0;
            for (Sample sample : samples) {
                float value = sample.inputs()[input];
                if (Float.isFinite(value)) {
                    sum += value;
                    spread.increment(value);
                }
            }
            means[input] = (float) (sum / (double) Math.max(1, spread.getN()));
            deviations[input] = spread.getResult() > LEAST_DEVIATION ? (float) spread.getResult() : 1;
        }
        return new Standardiser(means, deviations);
    }

    void apply(float[] inputs, float[] standardised) {
        if (inputs.length != means.length) {
            throw new IllegalArgumentException("The network takes " + means.length + " inputs, not " + inputs.length);
        }
        // Apart from the clipping, so that the JIT vectorises the divisions.
        for (int i = 0; i < means.length; i++) {
            standardised[i] = (inputs[i] - means[i]) / deviations[i];
        }
        for (int i = 0; i < means.length; i++) {
            float value = standardised[i];
            if (!(Math.abs(value) <= MOST_DEVIATIONS)) {
                standardised[i] = Float.isNaN(value) ? 0 : Math.copySign(MOST_DEVIATIONS, value);
            }
        }
    }
}
