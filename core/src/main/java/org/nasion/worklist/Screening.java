package org.nasion.worklist;

import org.nasion.review.Review;

/** A technician's word that a study has been gone through, with a summary for the neurologist. It travels with the review. */
public record Screening(String reviewer, String summary) {
    public static final Screening NONE = new Screening("", "");

    private static final String DOCUMENT = "screening/1";

    /** The first line is the name, which never holds a line break. */
    public static Screening of(Review review) {
        String[] parts = review.documents().read(DOCUMENT).orElse("").split("\n", 2);
        return new Screening(parts[0], parts.length > 1 ? parts[1] : "");
    }

    /** Saving {@link #NONE} takes a screening back. */
    public void saveIn(Review review) {
        review.documents().write(DOCUMENT, reviewer + "\n" + summary.strip());
    }
}
