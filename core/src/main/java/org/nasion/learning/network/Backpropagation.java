package org.nasion.learning.network;

import java.util.Arrays;
import java.util.List;

/** Sums the gradient of the weighted cross-entropy over samples (Rumelhart, Hinton and Williams 1986). */
final class Backpropagation {
    /** A smaller error moves nothing, and its products would decay into slow subnormal numbers. */
    private static final float NEGLIGIBLE = 1e-8f;

    private final List<Layer> layers;
    private final List<Layer> gradients;
    private final Scorer scorer;
    private final float[][] errors;

    Backpropagation(Network network) {
        layers = network.layers();
        gradients = layers.stream().map(Layer::zeroed).toList();
        scorer = network.scorer();
        errors = layers.stream().map(layer -> new float[layer.outputs()]).toArray(float[][]::new);
    }

    List<Layer> gradients() {
        return gradients;
    }

    void add(Sample sample) {
        float[] probabilities = scorer.probabilities(sample.inputs());
        for (int output = 0; output < probabilities.length; output++) {
            boolean wanted = sample.label() == (probabilities.length == 1 ? 1 : output);
            errors[layers.size() - 1][output] = (float) sample.weight() * (probabilities[output] - (wanted ? 1 : 0));
        }
        for (int layer = layers.size() - 1; layer >= 0; layer--) {
            addTo(gradients.get(layer), scorer.inputOf(layer), errors[layer]);
            if (layer > 0) {
                passBack(layers.get(layer), errors[layer], scorer.inputOf(layer), errors[layer - 1]);
            }
        }
    }

    private static void addTo(Layer gradient, float[] inputs, float[] errors) {
        for (int unit = 0; unit < errors.length; unit++) {
            if (Math.abs(errors[unit]) > NEGLIGIBLE) {
                addScaled(gradient.units()[unit], inputs, errors[unit], inputs.length);
                gradient.units()[unit][inputs.length] += errors[unit];
            }
        }
    }

    private static void passBack(Layer layer, float[] errors, float[] inputs, float[] earlier) {
        Arrays.fill(earlier, 0);
        for (int unit = 0; unit < errors.length; unit++) {
            if (Math.abs(errors[unit]) > NEGLIGIBLE) {
                addScaled(earlier, layer.units()[unit], errors[unit], earlier.length);
            }
        }
        for (int input = 0; input < earlier.length; input++) {
            if (inputs[input] <= 0) {
                earlier[input] = 0;
            }
        }
    }

    private static void addScaled(float[] sum, float[] values, float factor, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += factor * values[i];
        }
    }
}
