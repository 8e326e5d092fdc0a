package org.nasion.analysis.spike.detect;

import org.nasion.learning.stats.Stats;
import org.nasion.recording.Electrode;

/**
 * A kind of discharge that reviewers marked and the networks miss. A peak's score is how far it has gone from the ordinary
 * peaks towards the taught ones (Fisher's discriminant, 1 at their mean), less its distance from them in every other respect.
 *
 * @param spreads by feature; 0 for one that is not compared
 * @param field by 10-20 electrode and of length 1 when the marks had one focus; empty when they lay anywhere
 * @param leastPriorLogOdds a peak that the networks distrust far more than they did the taught ones is something else
 */
public record TaughtShape(float[] means, float[] spreads, float[] weights, float[] field, float leastPriorLogOdds) {
    /** The score from which a peak is marked by itself, and from which it shows that the patient has the shape. */
    private static final double ALONE = 0.22;

    private static final double WITNESS = 0.05;
    private static final int LEAST_WITNESSES = 3;

    /** The score from which a peak is marked in such a patient, at the taught focus and anywhere. */
    private static final double AT_THE_FOCUS = -0.8;

    private static final double ANYWHERE = -0.1;
    private static final double LOG_ODDS_A_POINT = 8;
    private static final double MOST_LOG_ODDS = 3;
    private static final float MOST_SQUARED_SPREADS = 16;

    public TaughtShape {
        if (means.length != Features.COUNT
                || spreads.length != means.length
                || weights.length != means.length
                || (field.length != 0 && field.length != Electrode.TEN_TWENTY.size())) {
            throw new IllegalArgumentException("A taught shape has the wrong length");
        }
    }

    double score(float[] features, float[] unitField, double priorLogOdds) {
        double towards = 1;
        double distance = 0;
        int compared = 0;
        for (int i = 0; i < means.length; i++) {
            float difference = features[i] - means[i];
            if (spreads[i] > 0 && Float.isFinite(difference)) {
                towards += weights[i] * difference;
                distance += Math.min(MOST_SQUARED_SPREADS, difference * difference / (spreads[i] * spreads[i]));
                compared++;
            }
        }
        return Math.min(1.2, towards)
                - 0.5 * distance / Math.max(1, compared)
                - (field.length == 0 ? 0 : 1 - Stats.dot(field, unitField))
                - Math.max(0, leastPriorLogOdds - priorLogOdds) / LOG_ODDS_A_POINT;
    }

    static boolean isWitness(double score) {
        return score >= WITNESS;
    }

    /** {@code witnesses} counts the events of the block that {@link #isWitness}. */
    double logOdds(double score, long witnesses) {
        double limit = witnesses < LEAST_WITNESSES ? ALONE : field.length == 0 ? ANYWHERE : AT_THE_FOCUS;
        return Math.min(MOST_LOG_ODDS, LOG_ODDS_A_POINT * (score - limit));
    }
}
