package org.nasion.worklist;

import java.util.Locale;

/** Where a study stands in the department's day. */
public enum StudyState {
    /** Its file is still being written. */
    RECORDING,
    WAITING,
    ANALYSED,
    SCREENED,
    SIGNED,
    FAILED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
