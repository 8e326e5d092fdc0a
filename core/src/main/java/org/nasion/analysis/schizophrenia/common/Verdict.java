package org.nasion.analysis.schizophrenia.common;

import org.nasion.mark.Evidence;

/**
 * The screen's answer.
 *
 * @param confidence in that answer; 0 when it is indeterminate
 * @param working how it came about, under the names below
 */
public record Verdict(String subtype, double confidence, String description, Evidence working) {
    public static final String NORMAL = "normal";
    public static final String SCHIZOPHRENIA = "schizophrenia";
    public static final String INDETERMINATE = "indeterminate";

    public static final String CAUTION = " Research screen, not a diagnosis.";

    public static final String SCORES = "screen.scores";
    public static final String PATH = "screen.path";
    public static final String RATIOS = "screen.ratios";
    public static final String BANDS = "screen.bands";
    public static final String VOTES = "screen.votes";
    public static final String STRANGENESS = "screen.strangeness";

    /** The occipital alpha share, and the least that counts as rest. */
    public static final String ALPHA_SHARE = "screen.alphaShare";

    public static Verdict of(boolean patient, double confidence, Evidence working) {
        return new Verdict(
                subtypeOf(patient),
                confidence,
                "More like the training set's " + (patient ? "patients" : "controls") + "." + CAUTION,
                working);
    }

    public static Verdict indeterminate(String reason, Evidence working) {
        return new Verdict(INDETERMINATE, 0, "No answer: " + reason + "." + CAUTION, working);
    }

    public static String subtypeOf(boolean patient) {
        return patient ? SCHIZOPHRENIA : NORMAL;
    }

    public Verdict explainedBy(Evidence other) {
        return new Verdict(subtype, confidence, description, other);
    }
}
