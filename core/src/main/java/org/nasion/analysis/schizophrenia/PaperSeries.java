package org.nasion.analysis.schizophrenia;

import java.util.List;
import org.nasion.base.Internal;

/** The four series of Lee, Kim, Cho and Kim 2004, measured at Cz in each interval. */
public enum PaperSeries {
    /** In µV² (equation 1). */
    VARIANCE,
    /** Like the next two, as a share of the power from 0.5 to 30 Hz. */
    ALPHA,
    BETA,
    THETA;

    /** Its place in stored evidence and models. */
    @Internal
    public int column() {
        return List.of(values()).indexOf(this);
    }
}
