package org.nasion.analysis.spike.detect;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.nasion.analysis.spike.SpikeEvidence;

/**
 * What reviewers' decisions add to the network's log-odds: a sum of bumps, each centred on a decided mark, so an event unlike
 * any of them keeps its score. Kernel logistic regression, with the network as the prior mean.
 */
public record Corrections(@JsonProperty("lessons") List<Correction> terms) {
    public static final Corrections NONE = new Corrections(List.of());

    /** However sure the network is, a handful of decisions must be able to overrule it. */
    private static final double MOST_PRIOR_LOG_ODDS = 4;

    public record Correction(Signature signature, float weight) {}

    public Corrections {
        terms = List.copyOf(terms);
    }

    /** Keeps the sign and the order of the network's log-odds, and bounds them above. */
    public static double tempered(double logOdds) {
        return logOdds <= 0 ? logOdds : MOST_PRIOR_LOG_ODDS * StrictMath.tanh(logOdds / MOST_PRIOR_LOG_ODDS);
    }

    @JsonIgnore
    boolean isEmpty() {
        return terms.isEmpty();
    }

    public double applyTo(double networkLogOdds, SpikeEvidence spike) {
        if (isEmpty()) {
            return networkLogOdds;
        }
        Signature signature = Signature.of(spike);
        double sum = tempered(networkLogOdds);
        for (Correction term : terms) {
            sum += term.weight() * signature.likeness(term.signature());
        }
        return sum;
    }
}
