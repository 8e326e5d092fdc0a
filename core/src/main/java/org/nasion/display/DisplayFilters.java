package org.nasion.display;

import org.nasion.signal.Filter;

/**
 * The filters of a page. A corner of 0 is off. The low filter is a first-order high-pass, as on a paper machine; the high
 * filter is a second-order Butterworth low-pass.
 */
public record DisplayFilters(double lowHz, double highHz, double notchHz) {
    public static final DisplayFilters CLINICAL = new DisplayFilters(1, 70, 0);
    public static final DisplayFilters OFF = new DisplayFilters(0, 0, 0);

    private static final double NOTCH_WIDTH_HZ = 3;
    /** After ten time constants, 1/22,000 of a disturbance is left. */
    private static final double TIME_CONSTANTS = 10;

    Filter at(double rateHz) {
        Filter low = removesOffsetAt(rateHz) ? Filter.highPass(1, lowHz, rateHz) : Filter.NONE;
        Filter high = highHz > 0 ? Filter.lowPass(2, highHz, rateHz) : Filter.NONE;
        return low.then(high).then(notchHz > 0 ? Filter.notch(notchHz, NOTCH_WIDTH_HZ, rateHz) : Filter.NONE);
    }

    boolean removesOffsetAt(double rateHz) {
        return lowHz > 0 && lowHz < rateHz / 4;
    }

    /** How long the filters take to forget where they started. */
    double settlingSeconds() {
        double slowestHz = Math.min(lowHz > 0 ? lowHz : Double.MAX_VALUE, NOTCH_WIDTH_HZ / 2);
        return equals(OFF) ? 0 : TIME_CONSTANTS / (2 * Math.PI * slowestHz);
    }
}
