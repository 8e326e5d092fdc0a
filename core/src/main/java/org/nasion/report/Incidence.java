package org.nasion.report;

import java.util.Locale;

/** The customary words for how often a discharge comes. */
enum Incidence {
    RARE,
    UNCOMMON,
    OCCASIONAL,
    FREQUENT,
    ABUNDANT;

    static Incidence of(int count, double seconds) {
        double secondsEach = seconds / count;
        if (secondsEach > 3600) {
            return RARE;
        }
        if (secondsEach >= 300) {
            return UNCOMMON;
        }
        if (secondsEach >= 60) {
            return OCCASIONAL;
        }
        return secondsEach >= 10 ? FREQUENT : ABUNDANT;
    }

    /** Such as "occasional (one every 2 min)". */
    static String describe(int count, double seconds) {
        return of(count, seconds).name().toLowerCase(Locale.ROOT) + " (one every " + Wording.duration(seconds / count)
                + ")";
    }
}
