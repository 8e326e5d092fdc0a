package org.nasion.mark;

import java.util.Locale;

/** Where a mark stands with the reviewers. */
public enum MarkStatus {
    PROPOSED,
    ACCEPTED,
    REJECTED,
    CORRECTED,
    ADDED,
    DISPUTED;

    /** The word in the events table's {@code status} column. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether people say that the finding is there, and nobody disagrees. */
    public boolean isConfirmed() {
        return this == ACCEPTED || this == CORRECTED || this == ADDED;
    }

    /** Whether it still waits for a person. */
    public boolean isOpen() {
        return this == PROPOSED || this == DISPUTED;
    }
}
