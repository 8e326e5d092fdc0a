package org.nasion.learning.network;

import java.util.Random;

/** Blurs standardised inputs during training, so that a network does not lean on their fine detail (Bishop 1995). */
final class InputNoise {
    static final InputNoise NONE = new InputNoise(0, 0, 0);

    /** Drawing each number anew would cost more than the training itself. */
    private static final int PATTERNS = 2048;

    private final float[][] patterns;
    private final Random random;

    InputNoise(double deviations, int inputs, long seed) {
        random = new Random(seed);
        patterns = new float[deviations > 0 ? PATTERNS : 0][inputs];
        for (float[] pattern : patterns) {
            for (int input = 0; input < inputs; input++) {
                pattern[input] = (float) (deviations * random.nextGaussian());
            }
        }
    }

    void addTo(float[] inputs) {
        if (patterns.length > 0) {
            Batch.addOne(inputs, inputs.length, patterns[random.nextInt(patterns.length)], 1);
        }
    }
}
