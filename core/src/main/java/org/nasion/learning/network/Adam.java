package org.nasion.learning.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Adam (Kingma and Ba 2015, algorithm 1), with a quadratic penalty on each weight's distance from an anchor. */
final class Adam {
    private static final float MEAN_MEMORY = 0.9f;
    private static final float SQUARE_MEMORY = 0.999f;
    private static final float EPSILON = 1e-7f;
    /** Keeps the weights and moments of unused units from decaying into slow subnormal numbers. */
    private static final float FLOOR = 1e-15f;

    private final float[][] weights;
    private final float[][] gradients;
    private final float[][] anchors;
    private final float[][] means;
    private final float[][] squares;
    private final float pull;
    private int steps;

    Adam(List<Layer> weights, List<Layer> gradients, List<Layer> anchors, double pull) {
        this.weights = unitsOf(weights.stream());
        this.gradients = unitsOf(gradients.stream());
        this.anchors = unitsOf(anchors.stream());
        means = unitsOf(weights.stream().map(Layer::zeroed));
        squares = unitsOf(weights.stream().map(Layer::zeroed));
        this.pull = (float) pull;
    }

    private static float[][] unitsOf(Stream<Layer> layers) {
        return layers.flatMap(layer -> Arrays.stream(layer.units())).toArray(float[][]::new);
    }

    /** Moves the weights against the summed gradients, taken times the scale, and clears them. */
    void step(double learningRate, float scale) {
        steps++;
        float stride = (float) (learningRate
                * Math.sqrt(1 - StrictMath.pow(SQUARE_MEMORY, steps))
                / (1 - StrictMath.pow(MEAN_MEMORY, steps)));
        for (int unit = 0; unit < weights.length; unit++) {
            float[] weight = weights[unit], sum = gradients[unit], anchor = anchors[unit];
            float[] mean = means[unit], square = squares[unit];
            for (int i = 0; i < weight.length; i++) {
                float gradient = scale * sum[i] + pull * (weight[i] - anchor[i]) + FLOOR;
                mean[i] = MEAN_MEMORY * mean[i] + (1 - MEAN_MEMORY) * gradient;
                square[i] = SQUARE_MEMORY * square[i] + (1 - SQUARE_MEMORY) * gradient * gradient + FLOOR;
                weight[i] -= stride * mean[i] / ((float) Math.sqrt(square[i]) + EPSILON);
            }
            Arrays.fill(sum, 0);
        }
    }
}
