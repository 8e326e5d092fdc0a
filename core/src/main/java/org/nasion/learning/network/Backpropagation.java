package org.nasion.learning.network;

import java.util.Arrays;
import java.util.List;

/** Sums the gradient of the weighted cross-entropy over a batch of samples (Rumelhart, Hinton and Williams 1986). */
final class Backpropagation {
    /** A smaller error moves nothing, and its products would decay into slow subnormal numbers. */
    private static final float NEGLIGIBLE = 1e-8f;

    private final List<Layer> layers;
    private final List<Layer> gradients;
    private final Batch batch;

    /** By layer, unit and sample. */
    private final float[][][] errors;

    /** A hidden layer's output, by sample and unit. */
    private final float[][] hidden;

    /** The samples for which one unit has an error, and those errors. */
    private final float[][] erring;

    private final float[] factors;

    Backpropagation(Network network, int mostSamples, InputNoise noise) {
        layers = network.layers();
        gradients = layers.stream().map(Layer::zeroed).toList();
        batch = new Batch(network, mostSamples, noise);
        errors = layers.stream()
                .map(layer -> new float[layer.outputs()][mostSamples])
                .toArray(float[][][]::new);
        int widest = layers.stream().mapToInt(Layer::outputs).max().orElse(0);
        hidden = new float[mostSamples][widest];
        erring = new float[mostSamples][];
        factors = new float[Math.max(mostSamples, widest)];
    }

    List<Layer> gradients() {
        return gradients;
    }

    void add(List<Sample> samples) {
        int count = samples.size();
        setOutputErrors(
                samples, batch.forward(samples.stream().map(Sample::inputs).toList()));
        for (int layer = layers.size() - 1; layer > 0; layer--) {
            Batch.transpose(batch.inputsOf(layer), layers.get(layer).inputs(), hidden, count);
            addTo(gradients.get(layer), hidden, errors[layer], count);
            passBack(layer, count);
        }
        addTo(gradients.get(0), batch.standardised(), errors[0], count);
    }

    private void setOutputErrors(List<Sample> samples, float[][] logOdds) {
        float[] chances = new float[logOdds.length];
        for (int index = 0; index < samples.size(); index++) {
            for (int output = 0; output < chances.length; output++) {
                chances[output] = logOdds[output][index];
            }
            Scorer.toProbabilities(chances, chances);
            Sample sample = samples.get(index);
            for (int output = 0; output < chances.length; output++) {
                boolean wanted = sample.label() == (chances.length == 1 ? 1 : output);
                errors[layers.size() - 1][output][index] =
                        unlessNegligible((float) sample.weight() * (chances[output] - (wanted ? 1 : 0)));
            }
        }
    }

    private void addTo(Layer gradient, float[][] inputs, float[][] errors, int count) {
        int width = gradient.inputs();
        for (int unit = 0; unit < errors.length; unit++) {
            float[] sum = gradient.units()[unit];
            int taken = 0;
            for (int sample = 0; sample < count; sample++) {
                erring[taken] = inputs[sample];
                factors[taken] = errors[unit][sample];
                sum[width] += factors[taken];
                taken += factors[taken] != 0 ? 1 : 0;
            }
            addAll(sum, width, erring, taken);
        }
    }

    private void passBack(int layer, int count) {
        float[][] units = layers.get(layer).units();
        for (int input = 0; input < errors[layer - 1].length; input++) {
            float[] earlier = errors[layer - 1][input];
            for (int unit = 0; unit < units.length; unit++) {
                factors[unit] = units[unit][input];
            }
            Arrays.fill(earlier, 0);
            addAll(earlier, count, errors[layer], units.length);
            float[] given = batch.inputsOf(layer)[input];
            for (int sample = 0; sample < count; sample++) {
                earlier[sample] = unlessNegligible(earlier[sample] * Math.signum(given[sample]));
            }
        }
    }

    /** Adds so many rows, each times its one of {@link #factors}. */
    private void addAll(float[] sum, int width, float[][] rows, int taken) {
        int row = 0;
        for (; row + 3 < taken; row += 4) {
            Batch.addFour(sum, width, rows, factors, row, 1);
        }
        for (; row < taken; row++) {
            Batch.addOne(sum, width, rows[row], factors[row]);
        }
    }

    private static float unlessNegligible(float error) {
        return Math.abs(error) > NEGLIGIBLE ? error : 0;
    }
}
