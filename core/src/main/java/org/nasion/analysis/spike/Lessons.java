package org.nasion.analysis.spike;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;

/**
 * What reviewers' decisions add to the network's log-odds: a sum of bumps, each centred on a decided mark, so an event unlike
 * any of them keeps its score. Kernel logistic regression, with the network as the prior mean.
 */
record Lessons(List<Lesson> lessons) {
    static final Lessons NONE = new Lessons(List.of());

    /** However sure the network is, a handful of decisions must be able to overrule it. */
    private static final double MOST_PRIOR_LOG_ODDS = 4;

    record Lesson(Signature signature, float weight) {}

    Lessons {
        lessons = List.copyOf(lessons);
    }

    static double sigmoid(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }

    /** Keeps the sign and the order of the network's log-odds, and bounds them above. */
    static double tempered(double logOdds) {
        return logOdds <= 0 ? logOdds : MOST_PRIOR_LOG_ODDS * StrictMath.tanh(logOdds / MOST_PRIOR_LOG_ODDS);
    }

    @JsonIgnore
    boolean isEmpty() {
        return lessons.isEmpty();
    }

    double applyTo(double networkLogOdds, SpikeEvidence spike) {
        if (isEmpty()) {
            return networkLogOdds;
        }
        Signature signature = Signature.of(spike);
        double sum = tempered(networkLogOdds);
        for (Lesson lesson : lessons) {
            sum += lesson.weight() * signature.likeness(lesson.signature());
        }
        return sum;
    }
}
