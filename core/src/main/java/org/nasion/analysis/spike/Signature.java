package org.nasion.analysis.spike;

import java.util.Arrays;

/** A mark's shape and field, whatever its size, scaled so that a distance of 1 is about what noise makes. */
record Signature(float[] shape, float[] field) {
    static Signature of(SpikeEvidence spike) {
        float[] field = spike.field();
        for (int i = 0; i < field.length; i++) {
            field[i] = Float.isNaN(field[i]) ? 0 : field[i] / (float) Math.abs(spike.peakMicrovolts());
        }
        return new Signature(Arrays.copyOf(spike.inputs(), 27), field);
    }

    /** 1 for the same, falling towards 0. */
    double likeness(Signature other) {
        return StrictMath.exp(-0.5 * (squaredDistance(shape, other.shape) + squaredDistance(field, other.field)));
    }

    private static double squaredDistance(float[] first, float[] second) {
        float sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += (first[i] - second[i]) * (first[i] - second[i]);
        }
        return sum;
    }
}
