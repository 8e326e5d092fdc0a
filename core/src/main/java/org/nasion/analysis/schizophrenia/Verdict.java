package org.nasion.analysis.schizophrenia;

import org.nasion.mark.Evidence;

/**
 * The screen's answer.
 *
 * @param confidence in that answer; 0 when it is indeterminate
 * @param working what {@link ScreenExplanation} shows of how it came about
 */
record Verdict(String subtype, double confidence, String description, Evidence working) {
    static final String NORMAL = "normal";
    static final String SCHIZOPHRENIA = "schizophrenia";
    static final String INDETERMINATE = "indeterminate";

    static final String CAUTION = " Research screen, not a diagnosis.";

    static Verdict of(boolean patient, double confidence, Evidence working) {
        return new Verdict(
                subtypeOf(patient),
                confidence,
                "More like the training set's " + (patient ? "patients" : "controls") + "." + CAUTION,
                working);
    }

    static Verdict indeterminate(String reason, Evidence working) {
        return new Verdict(INDETERMINATE, 0, "No answer: " + reason + "." + CAUTION, working);
    }

    static String subtypeOf(boolean patient) {
        return patient ? SCHIZOPHRENIA : NORMAL;
    }
}
