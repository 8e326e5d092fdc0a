package org.nasion.analysis.seizure.score;

import java.util.Locale;
import java.util.regex.Pattern;

/** What is measured in each derivation, once a second, over the surrounding seven seconds or so. Powers are logarithms of µV². */
public enum Measure {
    /** 1-3 Hz. Like the next four, less the power that muscle adds. */
    DELTA,
    /** 3-5 Hz. */
    SLOW_THETA,
    /** 5-8 Hz. */
    FAST_THETA,
    ALPHA,
    BETA,
    /** 24-45 Hz. */
    MUSCLE,
    /** How much the finest Haar detail comes in bursts within a second, as in chewing. */
    MUSCLE_BURSTS,
    /** 2.5-8 Hz, where most scalp seizures have their rhythm. */
    ICTAL_BAND,
    /** The same in the weakest second. */
    SUSTAINED,
    OVER_DELTA,
    OVER_ALPHA,
    OVER_BETA,
    OVER_MUSCLE,
    /** How far the best peak of the band stands above its higher flank. */
    DELTA_RHYTHM,
    THETA_RHYTHM,
    ALPHA_RHYTHM,
    /** How well the waves repeat after 0.13 to 0.7 s, whatever their shape. */
    PERIODICITY,
    /** The power in the best peak from 1.5 to 8 Hz beyond its higher flank. */
    RHYTHM_POWER,
    /** How few frequencies hold the power from 1.5 to 8 Hz. */
    NARROWNESS,
    /** How much the power of the ictal band swings from second to second. */
    BURSTINESS,
    DELTA_BURSTINESS,
    /** The dominant frequency between 1.5 and 15 Hz. */
    FREQUENCY,
    /** How far that frequency moves in six seconds. */
    EVOLUTION,
    /** The paper's mean absolute Haar detail, at 128 Hz: level 4 is 4-8 Hz. */
    HAAR_D4,
    /** The paper's ratio of neighbouring levels, D4 to D5. */
    HAAR_RATIO,
    /** Like the next five, the rise over the derivation's own quietest seconds in the two minutes around. */
    DELTA_RISE,
    ICTAL_RISE,
    ALPHA_RISE,
    BETA_RISE,
    MUSCLE_RISE,
    SUSTAINED_RISE,
    /** The ictal band against its median in those two minutes. */
    OVER_USUAL;

    /** Such as "slowTheta". */
    public String word() {
        return Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }
}
