package org.nasion.analysis.seizure;

/** What is measured in each derivation, once a second, over the surrounding seven seconds or so. Powers are logarithms of µV². */
enum Measure {
    /** 1-3 Hz. Like the next four, less the power that muscle adds. */
    DELTA("delta", FeatureUnit.LOG_SQUARE_MICROVOLTS),
    /** 3-5 Hz. */
    SLOW_THETA("slowTheta", FeatureUnit.LOG_SQUARE_MICROVOLTS),
    /** 5-8 Hz. */
    FAST_THETA("fastTheta", FeatureUnit.LOG_SQUARE_MICROVOLTS),
    ALPHA("alpha", FeatureUnit.LOG_SQUARE_MICROVOLTS),
    BETA("beta", FeatureUnit.LOG_SQUARE_MICROVOLTS),
    /** 24-45 Hz. */
    MUSCLE("muscle", FeatureUnit.LOG_SQUARE_MICROVOLTS),
    /** How much the finest Haar detail comes in bursts within a second, as in chewing. */
    MUSCLE_BURSTS("muscleBursts", FeatureUnit.SHARE),
    /** 2.5-8 Hz, where most scalp seizures have their rhythm. */
    ICTAL_BAND("ictalBand", FeatureUnit.LOG_SQUARE_MICROVOLTS),
    /** The same in the weakest second. */
    SUSTAINED("sustained", FeatureUnit.LOG_SQUARE_MICROVOLTS),
    OVER_DELTA("overDelta", FeatureUnit.LOG_RATIO),
    OVER_ALPHA("overAlpha", FeatureUnit.LOG_RATIO),
    OVER_BETA("overBeta", FeatureUnit.LOG_RATIO),
    OVER_MUSCLE("overMuscle", FeatureUnit.LOG_RATIO),
    /** How far the best peak of the band stands above its higher flank. */
    DELTA_RHYTHM("deltaRhythm", FeatureUnit.LOG_RATIO),
    THETA_RHYTHM("thetaRhythm", FeatureUnit.LOG_RATIO),
    ALPHA_RHYTHM("alphaRhythm", FeatureUnit.LOG_RATIO),
    /** How well the waves repeat after 0.13 to 0.7 s, whatever their shape. */
    PERIODICITY("periodicity", FeatureUnit.SHARE),
    /** The power in the best peak from 1.5 to 8 Hz beyond its higher flank. */
    RHYTHM_POWER("rhythmPower", FeatureUnit.LOG_SQUARE_MICROVOLTS),
    /** How few frequencies hold the power from 1.5 to 8 Hz. */
    NARROWNESS("narrowness", FeatureUnit.LOG_SHARE),
    /** How much the power of the ictal band swings from second to second. */
    BURSTINESS("burstiness", FeatureUnit.LOG_RATIO),
    DELTA_BURSTINESS("deltaBurstiness", FeatureUnit.LOG_RATIO),
    /** The dominant frequency between 1.5 and 15 Hz. */
    FREQUENCY("frequency", FeatureUnit.HERTZ),
    /** How far that frequency moves in six seconds. */
    EVOLUTION("evolution", FeatureUnit.LOG_HERTZ),
    /** The paper's mean absolute Haar detail, at 128 Hz: level 4 is 4-8 Hz. */
    HAAR_D4("haarD4", FeatureUnit.LOG_MICROVOLTS),
    /** The paper's ratio of neighbouring levels, D4 to D5. */
    HAAR_RATIO("haarRatio", FeatureUnit.LOG_RATIO);

    private final String word;
    private final FeatureUnit unit;

    Measure(String word, FeatureUnit unit) {
        this.word = word;
        this.unit = unit;
    }

    FeatureUnit unit() {
        return unit;
    }

    String word() {
        return word;
    }
}
