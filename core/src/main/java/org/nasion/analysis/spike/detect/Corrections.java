package org.nasion.analysis.spike.detect;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.spike.SpikeEvidence;

/**
 * What reviewers' decisions change in the networks' log-odds. Taught shapes lift what the networks miss. The terms are bumps,
 * each centred on a decided mark, so an event unlike any of them keeps its score (kernel logistic regression, with the
 * networks as the prior mean).
 *
 * @param shapes null in a model of release 0.1.0, whose terms lift as well as lower
 * @param decisions how many were learnt from, which makes a version of its own even of decisions that change nothing
 */
public record Corrections(
        @JsonProperty("lessons") List<Correction> terms,
        @Nullable List<TaughtShape> shapes,
        int decisions) {
    public static final Corrections NONE = new Corrections(List.of(), List.of(), 0);

    /** However sure the networks are, a handful of decisions must be able to overrule them. */
    private static final double MOST_PRIOR_LOG_ODDS = 4;

    public record Correction(Signature signature, float weight) {}

    public Corrections {
        terms = List.copyOf(terms);
        shapes = shapes == null ? null : List.copyOf(shapes);
    }

    /** Keeps the sign and the order of the networks' log-odds, and bounds them above. */
    public static double tempered(double logOdds) {
        return logOdds <= 0 ? logOdds : MOST_PRIOR_LOG_ODDS * StrictMath.tanh(logOdds / MOST_PRIOR_LOG_ODDS);
    }

    List<TaughtShape> taught() {
        return shapes == null ? List.of() : shapes;
    }

    /** A stored mark's log-odds after the taught shapes. Its likenesses stand in for the block's other peaks, which are not stored. */
    public double lifted(double priorLogOdds, SpikeEvidence spike) {
        float[] recurrence = spike.recurrence();
        long likes =
                recurrence.length == Recurrence.COUNT ? Math.round(Math.expm1(recurrence[Recurrence.LOG_LIKES])) : 0;
        return taught().stream()
                .mapToDouble(shape -> shape.logOdds(
                        shape.score(
                                spike.inputs(Features.COUNT),
                                Signature.of(spike).field(),
                                priorLogOdds),
                        likes))
                .reduce(priorLogOdds, Math::max);
    }

    /** Adds the terms. Those of confirmed marks only offset those of rejected ones, or they would lift other people's ordinary waves. */
    public double applyTo(double logOdds, Signature signature) {
        if (terms.isEmpty()) {
            return logOdds;
        }
        double sum = 0;
        for (Correction term : terms) {
            sum += term.weight() * signature.likeness(term.signature());
        }
        return tempered(logOdds) + (shapes == null ? sum : Math.min(0, sum));
    }
}
