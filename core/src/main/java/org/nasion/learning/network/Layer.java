package org.nasion.learning.network;

import java.util.Arrays;
import java.util.Random;

/**
 * A fully connected layer: for each unit a row of weights, with its bias last. Gradients and Adam's moments take the
 * same shape.
 */
record Layer(float[][] units) {
    static Layer zero(int inputs, int outputs) {
        return new Layer(new float[outputs][inputs + 1]);
    }

    /** He's uniform start, which keeps the spread of rectified units from layer to layer. */
    static Layer random(int inputs, int outputs, Random random) {
        Layer layer = zero(inputs, outputs);
        double limit = Math.sqrt(6.0 / inputs);
        for (float[] unit : layer.units) {
            for (int input = 0; input < inputs; input++) {
                unit[input] = (float) (limit * (2 * random.nextDouble() - 1));
            }
        }
        return layer;
    }

    int inputs() {
        return units[0].length - 1;
    }

    int outputs() {
        return units.length;
    }

    Layer zeroed() {
        return zero(inputs(), outputs());
    }

    Layer copy() {
        return new Layer(Arrays.stream(units).map(float[]::clone).toArray(float[][]::new));
    }

    void forward(float[] in, float[] out, boolean rectified) {
        for (int unit = 0; unit < units.length; unit++) {
            float sum = weightedSum(units[unit], in);
            out[unit] = rectified && sum < 0 ? 0 : sum;
        }
    }

    private static float weightedSum(float[] weights, float[] in) {
        float a = weights[in.length], b = 0, c = 0, d = 0;
        int i = 0;
        for (; i < in.length - 3; i += 4) {
            a += weights[i] * in[i];
            b += weights[i + 1] * in[i + 1];
            c += weights[i + 2] * in[i + 2];
            d += weights[i + 3] * in[i + 3];
        }
        for (; i < in.length; i++) {
            a += weights[i] * in[i];
        }
        return (a + b) + (c + d);
    }
}
