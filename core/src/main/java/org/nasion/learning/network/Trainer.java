package org.nasion.learning.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.nasion.base.Internal;
import org.nasion.base.Progress;

/**
 * Fits networks by minibatch {@link Adam}. It minimises the weighted mean cross-entropy plus half of {@code decay} times
 * the squared distance of the weights from zero or, in fine-tuning, from the prior's. The same input gives the same network.
 *
 * @param epochs passes over the samples
 * @param learningRate at the start; it falls evenly to nothing
 */
@Deprecated
public record Trainer(int epochs, double learningRate, double decay, long seed) {
    private static final int BATCH = 64;

    /**
     * Trains a new network.
     *
     * @param outputs 1 for a yes or no, else the number of classes
     * @param hidden the units of each hidden layer; with none it is logistic regression
     */
    public Network fit(List<Sample> samples, int outputs, List<Integer> hidden, Progress progress) {
        return fit(samples, outputs, hidden, BATCH, 0, progress);
    }

    /**
     * The same for a large set.
     *
     * @param batch how many samples make a step; a few hundred go several times as fast as the usual 64
     * @param noiseDeviations the noise that each input gets at each pass, in its own standard deviations
     */
    @Internal
    public Network fit(
            List<Sample> samples,
            int outputs,
            List<Integer> hidden,
            int batch,
            double noiseDeviations,
            Progress progress) {
        check(samples, outputs);
        Random random = new Random(seed);
        List<Layer> layers = new ArrayList<>();
        int inputs = samples.get(0).inputs().length;
        for (int units : hidden) {
            layers.add(Layer.random(inputs, units, random));
            inputs = units;
        }
        layers.add(Layer.zero(inputs, outputs));
        Network network = new Network(Standardiser.of(samples), layers);
        descend(
                network,
                layers.stream().map(Layer::zeroed).toList(),
                samples,
                batch,
                new InputNoise(noiseDeviations, network.inputs(), ~seed),
                progress);
        return network;
    }

    /** Trains a copy of the prior, which keeps its scaling of the inputs and is pulled back towards its weights. */
    public Network fineTune(Network prior, List<Sample> samples, Progress progress) {
        check(samples, prior.outputs());
        Network network = new Network(prior.standardiser(), prior.copyOfLayers());
        descend(network, prior.layers(), samples, BATCH, InputNoise.NONE, progress);
        return network;
    }

    private static void check(List<Sample> samples, int outputs) {
        if (samples.stream().noneMatch(sample -> sample.weight() > 0)) {
            throw new IllegalArgumentException("There are no samples to learn from");
        }
        if (samples.stream().anyMatch(sample -> sample.label() < 0 || sample.label() >= Math.max(2, outputs))) {
            throw new IllegalArgumentException("A label names no output of the network");
        }
    }

    private void descend(
            Network network, List<Layer> anchors, List<Sample> samples, int size, InputNoise noise, Progress progress) {
        Backpropagation backpropagation = new Backpropagation(network, size, noise);
        Adam adam = new Adam(network.layers(), backpropagation.gradients(), anchors, decay);
        List<Sample> order = new ArrayList<>(samples);
        int batches = (order.size() + size - 1) / size;
        float scale =
                (float) (batches / order.stream().mapToDouble(Sample::weight).sum());
        Random random = new Random(seed);
        for (int epoch = 0; epoch < epochs; epoch++) {
            progress.report((double) epoch / epochs);
            Collections.shuffle(order, random);
            for (int batch = 0; batch < batches; batch++) {
                List<Sample> taken = new ArrayList<>(size);
                for (int index = batch; index < order.size(); index += batches) {
                    taken.add(order.get(index));
                }
                backpropagation.add(taken);
                double done = (epoch + (double) batch / batches) / epochs;
                adam.step(learningRate * (1 - done), scale);
            }
        }
        progress.report(1);
    }
}
