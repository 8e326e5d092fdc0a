package org.nasion.analysis.seizure;

import java.util.Arrays;

/** What the number of a feature stands for. Logarithms are to base ten. */
public enum FeatureUnit {
    LOG_SQUARE_MICROVOLTS,
    LOG_MICROVOLTS,
    /** The sign, times the logarithm of one more than the size. */
    SIGNED_LOG_MICROVOLTS,
    LOG_RATIO,
    LOG_SHARE,
    SHARE,
    HERTZ,
    LOG_HERTZ;

    /** By the first part of a feature's name. */
    static FeatureUnit of(String measure) {
        return switch (measure) {
            case "meanAbsolute", "deviation" -> LOG_MICROVOLTS;
            case "meanSquare", "spread" -> LOG_SQUARE_MICROVOLTS;
            case "median" -> SIGNED_LOG_MICROVOLTS;
            case "ratio", "focality", "asymmetry" -> LOG_RATIO;
            default ->
                Arrays.stream(Measure.values())
                        .filter(one -> one.word().equals(measure))
                        .findFirst()
                        .orElseThrow()
                        .unit();
        };
    }
}
