package org.nasion.learning.network;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Internal;

/** Runs a {@link Network} without allocating. One thread at a time. */
@Deprecated
public final class Scorer {
    /** Fewer samples cost less one by one. */
    private static final int LEAST_BATCH = 12;

    private static final int MOST_BATCH = 384;

    private final Network network;
    private final Standardiser standardiser;
    private final Layer[] layers;
    private final float[][] activations;
    private final float[] probabilities;
    private @Nullable Batch batch;

    Scorer(Network network) {
        this.network = network;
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
        toProbabilities(forward(inputs), probabilities);
        return probabilities;
    }

    /** The log-odds of label 1 for many samples, from a network with one output. It equals {@link #logOdds}, in a fraction of the time. */
    @Internal
    public float[] logOddsOfAll(List<float[]> samples) {
        float[] logOdds = new float[samples.size()];
        int from = 0;
        for (; from + LEAST_BATCH <= logOdds.length; from += MOST_BATCH) {
            if (batch == null) {
                batch = new Batch(network, MOST_BATCH, InputNoise.NONE);
            }
            int to = Math.min(logOdds.length, from + MOST_BATCH);
            System.arraycopy(batch.forward(samples.subList(from, to))[0], 0, logOdds, from, to - from);
        }
        for (; from < logOdds.length; from++) {
            logOdds[from] = forward(samples.get(from))[0];
        }
        return logOdds;
    }

    static void toProbabilities(float[] logits, float[] probabilities) {
        if (logits.length == 1) {
            probabilities[0] = (float) (1 / (1 + StrictMath.exp(-logits[0])));
            return;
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
    }

    private float[] forward(float[] inputs) {
        standardiser.apply(inputs, activations[0]);
        for (int layer = 0; layer < layers.length; layer++) {
            layers[layer].forward(activations[layer], activations[layer + 1], layer < layers.length - 1);
        }
        return activations[layers.length];
    }
}
