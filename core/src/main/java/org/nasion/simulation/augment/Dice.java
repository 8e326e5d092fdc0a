package org.nasion.simulation.augment;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices for the training data. */
public final class Dice {
    private final SplittableRandom random;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    public long seed() {
        return random.nextLong();
    }

    public boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    public double between(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    /** Even in the logarithm, so small values are as well covered as large ones. */
    public double scaleBetween(double from, double to) {
        return from * StrictMath.pow(to / from, random.nextDouble());
    }

    public int sign() {
        return random.nextBoolean() ? 1 : -1;
    }

    public <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Noise with a standard deviation of 1. */
    public float noise() {
        return (random.nextFloat() + random.nextFloat() - 1) * 2.45f;
    }
}
