package org.nasion.analysis.change.detect;

/**
 * A rise or fall of one band's level at a whole second, which may be a change point.
 *
 * @param band a narrow band of {@link BandLevels}, or its broad one
 * @param sign 1 for a rise, -1 for a fall
 * @param size the mean step, in the natural logarithm of power, of the rows that step most
 */
record Step(int border, int band, int sign, float size) {
    static final int NARROW_ROWS = 3;

    private static final float LEAST_BROAD = 0.75f;
    private static final float LEAST_NARROW = 1.6f;

    boolean isBroad() {
        return band == BandLevels.BROAD;
    }

    /** The size as a multiple of the least that is looked at. */
    double excess() {
        return size / (isBroad() ? LEAST_BROAD : LEAST_NARROW);
    }
}
