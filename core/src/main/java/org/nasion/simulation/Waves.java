package org.nasion.simulation;

/** The plain shapes that events are made of. Each starts at time 0. */
final class Waves {
    private Waves() {}

    /** From 0 up to 1 along half a cosine, as the share goes from 0 to 1. */
    static double ease(double share) {
        return share <= 0 ? 0 : share >= 1 ? 1 : 0.5 - 0.5 * Math.cos(Math.PI * share);
    }

    /** One smooth wave of height 1. */
    static Waveform hump(double riseSeconds, double fallSeconds) {
        return t -> t < riseSeconds ? ease(t / riseSeconds) : 1 - ease((t - riseSeconds) / fallSeconds);
    }

    /** 1 for the duration, which includes a ramp at each end. */
    static Waveform plateau(double durationSeconds, double rampSeconds) {
        double ramp = Math.max(1e-9, Math.min(rampSeconds, durationSeconds / 2));
        return t -> ease(t / ramp) * ease((durationSeconds - t) / ramp);
    }

    /** A sine whose phase wanders by about the given share of a cycle. */
    static Waveform rhythm(double hertz, double wanderCycles, long seed) {
        double phase = Noise.uniform(seed, 0);
        return t -> Math.sin(2 * Math.PI * (phase + hertz * t + wanderCycles * Noise.smooth(seed, t * hertz / 6)));
    }

    /** Noise in a band around a frequency, with the power of a sine of height 1. */
    static Waveform narrowNoise(double hertz, double widthHz, long seed) {
        return t -> Math.sqrt(0.5)
                * (Noise.smooth(seed, widthHz * t) * Math.cos(2 * Math.PI * hertz * t)
                        + Noise.smooth(seed + 1, widthHz * t + 0.5) * Math.sin(2 * Math.PI * hertz * t));
    }

    /** A gain around 1 that changes a few times a second at most. */
    static Waveform waxing(double depth, double hertz, long seed) {
        return t -> Math.max(0.1, 1 + depth * Noise.smooth(seed, t * hertz));
    }

    /** Noise with a standard deviation near 1, most of it between a third of the frequency and twice it. */
    static Waveform hiss(double hertz, long seed) {
        return t -> 0.8 * (Noise.smooth(seed, 3 * hertz * t) - Noise.smooth(seed, 3 * hertz * t - 1));
    }
}
