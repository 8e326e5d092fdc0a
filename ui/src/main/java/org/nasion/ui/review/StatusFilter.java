package org.nasion.ui.review;

import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;

/** Which marks the queue lists, by where they stand with the reviewers. */
enum StatusFilter {
    ALL,
    OPEN,
    /** Decided by technicians alone. */
    SCREENED,
    CONFIRMED,
    REJECTED,
    DISPUTED;

    boolean passes(Mark mark) {
        return switch (this) {
            case ALL -> true;
            case OPEN -> mark.status().isOpen();
            case SCREENED -> !mark.status().isOpen() && !mark.verdict().byNeurologist();
            case CONFIRMED -> mark.status().isConfirmed();
            case REJECTED -> mark.status() == MarkStatus.REJECTED;
            case DISPUTED -> mark.status() == MarkStatus.DISPUTED;
        };
    }
}
