package org.nasion.analysis.seizure.describe;

import java.util.Locale;

/** The side on which a seizure starts. The order is part of the stored evidence. */
public enum Side {
    UNKNOWN,
    LEFT,
    RIGHT,
    MIDLINE,
    BILATERAL,
    GENERALISED;

    public String word() {
        return this == UNKNOWN ? "" : name().toLowerCase(Locale.ROOT);
    }
}
