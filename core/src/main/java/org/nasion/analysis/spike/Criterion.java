package org.nasion.analysis.spike;

/**
 * The six IFCN criteria of an epileptiform discharge (Kural et al. 2020). They are defined in words; the measures and the
 * limits here are Nasion's own.
 */
public enum Criterion {
    /** How far the apex stands out within 40 ms, in standard deviations of the background. */
    POINTED(3),
    /** The sharp part's duration over the period of the waves before it. Shorter counts as much as longer. */
    DURATION(1.3),
    /** The steeper limb's slope over the other's. */
    ASYMMETRY(1.25),
    /** The height of the wave that follows, in standard deviations of the slow background. */
    SLOW_WAVE(1.8),
    /** The size of the half second after the sharp part over that of the second before. Flattening counts too. */
    DISTURBED_BACKGROUND(1.5),
    /** The strongest neighbouring electrode's share of the peak. */
    FIELD(0.25);

    private final double limit;

    Criterion(double limit) {
        this.limit = limit;
    }

    public double limit() {
        return limit;
    }

    /** False for NaN, which stands for a value that the recording cannot show. */
    public boolean isMetBy(double value) {
        return value >= limit || ((this == DURATION || this == DISTURBED_BACKGROUND) && value <= 1 / limit);
    }
}
