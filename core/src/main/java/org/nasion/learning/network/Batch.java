package org.nasion.learning.network;

import java.util.Arrays;
import java.util.List;

/**
 * Runs a network on many samples at once, as one matrix product a layer. Each loop runs along the samples, which lets the JIT
 * vectorise it. It adds in the order of {@link Layer#forward}, and so gives the same bits. One thread at a time.
 */
final class Batch {
    private static final int SUMS = 4;

    /** The JIT vectorises no shorter loops, so a smaller batch runs on over stale samples. */
    private static final int LEAST_LOOP = 48;

    private final Standardiser standardiser;
    private final List<Layer> layers;
    private final InputNoise noise;

    /** By sample and input. */
    private final float[][] standardised;

    /** By layer, unit and sample; the inputs come first. */
    private final float[][][] activations;

    private final float[][] sums;
    private int count;

    Batch(Network network, int mostSamples, InputNoise noise) {
        this.noise = noise;
        standardiser = network.standardiser();
        layers = network.layers();
        standardised = new float[mostSamples][network.inputs()];
        activations = new float[layers.size() + 1][][];
        activations[0] = new float[network.inputs()][mostSamples];
        for (int layer = 0; layer < layers.size(); layer++) {
            activations[layer + 1] = new float[layers.get(layer).outputs()][mostSamples];
        }
        sums = new float[SUMS][mostSamples];
    }

    /** The log-odds by output and sample. The next call overwrites them. */
    float[][] forward(List<float[]> samples) {
        count = samples.size();
        for (int sample = 0; sample < count; sample++) {
            standardiser.apply(samples.get(sample), standardised[sample]);
            noise.addTo(standardised[sample]);
        }
        transpose(standardised, count, activations[0], activations[0].length);
        count = Math.max(count, Math.min(LEAST_LOOP, standardised.length));
        for (int layer = 0; layer < layers.size(); layer++) {
            float[][] units = layers.get(layer).units();
            for (int unit = 0; unit < units.length; unit++) {
                weigh(units[unit], activations[layer]);
                gather(activations[layer + 1][unit], layer < layers.size() - 1 ? 0 : Float.NEGATIVE_INFINITY);
            }
        }
        return activations[layers.size()];
    }

    /** What the layer was given in the last call, by input and sample. */
    float[][] inputsOf(int layer) {
        return activations[layer];
    }

    /** What the first layer was given, by sample and input. */
    float[][] standardised() {
        return standardised;
    }

    static void transpose(float[][] from, int rows, float[][] to, int columns) {
        int row = 0;
        for (; row + 3 < rows; row += 4) {
            float[] p = from[row], q = from[row + 1], r = from[row + 2], s = from[row + 3];
            for (int column = 0; column < columns; column++) {
                float[] target = to[column];
                target[row] = p[column];
                target[row + 1] = q[column];
                target[row + 2] = r[column];
                target[row + 3] = s[column];
            }
        }
        for (; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                to[column][row] = from[row][column];
            }
        }
    }

    private void weigh(float[] weights, float[][] in) {
        int whole = in.length - in.length % SUMS;
        for (int first = 0; first < SUMS; first++) {
            Arrays.fill(sums[first], 0, count, first == 0 ? weights[in.length] : 0);
            int input = first;
            for (; input + 3 * SUMS < whole; input += 4 * SUMS) {
                addFour(sums[first], count, in, weights, input, SUMS);
            }
            for (; input < whole; input += SUMS) {
                addOne(sums[first], count, in[input], weights[input]);
            }
        }
        for (int input = whole; input < in.length; input++) {
            addOne(sums[0], count, in[input], weights[input]);
        }
    }

    private void gather(float[] out, float least) {
        float[] a = sums[0], b = sums[1], c = sums[2], d = sums[3];
        for (int sample = 0; sample < count; sample++) {
            out[sample] = Math.max(least, (a[sample] + b[sample]) + (c[sample] + d[sample]));
        }
    }

    /** Adds four rows, a step apart, each times the factor of its index. */
    static void addFour(float[] sum, int count, float[][] rows, float[] factors, int first, int step) {
        float[] p = rows[first], q = rows[first + step], r = rows[first + 2 * step], s = rows[first + 3 * step];
        float a = factors[first],
                b = factors[first + step],
                c = factors[first + 2 * step],
                d = factors[first + 3 * step];
        for (int i = 0; i < count; i++) {
            sum[i] = sum[i] + a * p[i] + b * q[i] + c * r[i] + d * s[i];
        }
    }

    static void addOne(float[] sum, int count, float[] row, float factor) {
        for (int i = 0; i < count; i++) {
            sum[i] += factor * row[i];
        }
    }
}
