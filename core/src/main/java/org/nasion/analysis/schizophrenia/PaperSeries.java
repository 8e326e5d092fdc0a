package org.nasion.analysis.schizophrenia;

import java.util.List;

/** The four series of Lee, Kim, Cho and Kim 2004, measured at Cz in each interval. */
public enum PaperSeries {
    /** In µV² (equation 1). */
    VARIANCE(0, 0),
    /** Like the next two, as a share of the power from 0.5 to 30 Hz. */
    ALPHA(8, 13),
    BETA(15, 30),
    THETA(5, 7);

    /** The paper's bands include their upper edge. */
    private static final double BIN_HZ = 1.0 / Fourier.SECONDS;

    private final double fromHz;
    private final double toHz;

    PaperSeries(double fromHz, double toHz) {
        this.fromHz = fromHz;
        this.toHz = toHz;
    }

    /** Its place in stored evidence and models. */
    int column() {
        return List.of(values()).indexOf(this);
    }

    double of(Fourier interval, int electrode) {
        return this == VARIANCE
                ? interval.variance(electrode)
                : interval.power(electrode, fromHz, toHz + BIN_HZ) / interval.power(electrode, BIN_HZ, 30 + BIN_HZ);
    }
}
