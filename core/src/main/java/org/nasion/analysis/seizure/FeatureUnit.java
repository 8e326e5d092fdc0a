package org.nasion.analysis.seizure;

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
            case "meanAbsolute", "deviation", "haarD4" -> LOG_MICROVOLTS;
            case "meanSquare",
                    "spread",
                    "delta",
                    "slowTheta",
                    "fastTheta",
                    "alpha",
                    "beta",
                    "muscle",
                    "ictalBand",
                    "sustained",
                    "rhythmPower",
                    "size" -> LOG_SQUARE_MICROVOLTS;
            case "median" -> SIGNED_LOG_MICROVOLTS;
            case "muscleBursts", "periodicity", "clarity", "neighbours", "everywhere", "lasting", "harmonic", "front" ->
                SHARE;
            case "narrowness", "share", "swing", "drift", "waver" -> LOG_SHARE;
            case "frequency" -> HERTZ;
            case "evolution", "pace" -> LOG_HERTZ;
            default -> LOG_RATIO;
        };
    }
}
