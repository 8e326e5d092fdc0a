package org.nasion.analysis.seizure;

/** What is measured in each derivation, once a second, over the surrounding seven seconds or so. Powers are logarithms of µV². */
enum Measure {
    /** 1-3 Hz. Like the next four, less the power that muscle adds. */
    DELTA("delta"),
    /** 3-5 Hz. */
    SLOW_THETA("slowTheta"),
    /** 5-8 Hz. */
    FAST_THETA("fastTheta"),
    ALPHA("alpha"),
    BETA("beta"),
    /** 24-45 Hz. */
    MUSCLE("muscle"),
    /** How much the finest Haar detail comes in bursts within a second, as in chewing. */
    MUSCLE_BURSTS("muscleBursts"),
    /** 2.5-8 Hz, where most scalp seizures have their rhythm. */
    ICTAL_BAND("ictalBand"),
    /** The same in the weakest second. */
    SUSTAINED("sustained"),
    OVER_DELTA("overDelta"),
    OVER_ALPHA("overAlpha"),
    OVER_BETA("overBeta"),
    OVER_MUSCLE("overMuscle"),
    /** How far the best peak of the band stands above its higher flank. */
    DELTA_RHYTHM("deltaRhythm"),
    THETA_RHYTHM("thetaRhythm"),
    ALPHA_RHYTHM("alphaRhythm"),
    /** How well the waves repeat after 0.13 to 0.7 s, whatever their shape. */
    PERIODICITY("periodicity"),
    /** The power in the best peak from 1.5 to 8 Hz beyond its higher flank. */
    RHYTHM_POWER("rhythmPower"),
    /** How few frequencies hold the power from 1.5 to 8 Hz. */
    NARROWNESS("narrowness"),
    /** How much the power of the ictal band swings from second to second. */
    BURSTINESS("burstiness"),
    DELTA_BURSTINESS("deltaBurstiness"),
    /** The dominant frequency between 1.5 and 15 Hz. */
    FREQUENCY("frequency"),
    /** How far that frequency moves in six seconds. */
    EVOLUTION("evolution"),
    /** The paper's mean absolute Haar detail, at 128 Hz: level 4 is 4-8 Hz. */
    HAAR_D4("haarD4"),
    /** The paper's ratio of neighbouring levels, D4 to D5. */
    HAAR_RATIO("haarRatio");

    private final String word;

    Measure(String word) {
        this.word = word;
    }

    String word() {
        return word;
    }
}
