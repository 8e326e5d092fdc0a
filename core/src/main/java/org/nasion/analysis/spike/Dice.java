package org.nasion.analysis.spike;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices for the training data. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    long seed() {
        return random.nextLong();
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double between(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    /** Even in the logarithm, so small values are as well covered as large ones. */
    double scaleBetween(double from, double to) {
        return from * StrictMath.pow(to / from, random.nextDouble());
    }

    int sign() {
        return random.nextBoolean() ? 1 : -1;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Noise with a standard deviation of 1. */
    float noise() {
        return (random.nextFloat() + random.nextFloat() - 1) * 2.45f;
    }
}
