package org.nasion.simulation;

/** Random numbers that are looked up by position rather than drawn in turn. */
final class Noise {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
    private static final double UNIT_VARIANCE = 3.8;

    private Noise() {}

    /** The SplitMix64 output at an index (Steele, Lea and Flood 2014). */
    static long hash(long seed, long index) {
        return mix(mix(seed) + (index + 1) * GOLDEN_GAMMA);
    }

    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** From 0 up to 1. */
    static double uniform(long seed, long index) {
        return (double) (hash(seed, index) >>> 11) * 0x1.0p-53;
    }

    /** A Catmull-Rom curve through a random value at each whole position, with a standard deviation near 1. */
    static double smooth(long seed, double position) {
        long whole = (long) Math.floor(position);
        double part = position - (double) whole;
        double before = uniform(seed, whole - 1);
        double from = uniform(seed, whole);
        double to = uniform(seed, whole + 1);
        double after = uniform(seed, whole + 2);
        double cubic = 3 * (from - to) + after - before;
        double square = 2 * before - 5 * from + 4 * to - after;
        return UNIT_VARIANCE * (from - 0.5 + 0.5 * part * (to - before + part * (square + part * cubic)));
    }
}
