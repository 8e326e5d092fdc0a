package org.nasion.learning.network;

/** Runs a {@link Network} without allocating. One thread at a time. */
@Deprecated
public final class Scorer {
    private final Standardiser standardiser;
    private final Layer[] layers;
    private final float[][] activations;
    private final float[] probabilities;

    Scorer(Network network) {
        standardiser = network.standardiser();
        layers = network.layers().toArray(Layer[]::new);
        activations = new float[layers.length + 1][];
        activations[0] = new float[network.inputs()];
        for (int layer = 0; layer < layers.length; layer++) {
            activations[layer + 1] = new float[layers[layer].outputs()];
        }
        probabilities = new float[network.outputs()];
    }

    /** The chance of label 1, from a network with one output. */
    public double probability(float[] inputs) {
        return probabilities(inputs)[0];
    }

    /** The log-odds of label 1, from a network with one output. */
    public double logOdds(float[] inputs) {
        return forward(inputs)[0];
    }

    /** One chance an output. The next call overwrites the array. */
    public float[] probabilities(float[] inputs) {
        float[] logits = forward(inputs);
        if (logits.length == 1) {
            probabilities[0] = (float) (1 / (1 + StrictMath.exp(-logits[0])));
            return probabilities;
        }
        float largest = logits[0];
        for (float logit : logits) {
            largest = Math.max(largest, logit);
        }
        float sum = 0;
        for (int i = 0; i < logits.length; i++) {
            probabilities[i] = (float) StrictMath.exp(logits[i] - largest);
            sum += probabilities[i];
        }
        for (int i = 0; i < logits.length; i++) {
            probabilities[i] /= sum;
        }
        return probabilities;
    }

    private float[] forward(float[] inputs) {
        standardiser.apply(inputs, activations[0]);
        for (int layer = 0; layer < layers.length; layer++) {
            layers[layer].forward(activations[layer], activations[layer + 1], layer < layers.length - 1);
        }
        return activations[layers.length];
    }

    /** What the layer was given in the last call. */
    float[] inputOf(int layer) {
        return activations[layer];
    }
}
