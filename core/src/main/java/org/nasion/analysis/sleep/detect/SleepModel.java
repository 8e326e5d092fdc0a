package org.nasion.analysis.sleep.detect;

import java.util.List;
import org.nasion.analysis.Model;
import org.nasion.base.ProblemException;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Scorer;
import org.nasion.learning.stats.Stats;

/**
 * A logistic regression on {@link EpochFeatures}, and the pull of an epoch's neighbours.
 *
 * @param stayLogOdds the log-odds that the next epoch is in the same state
 */
public record SleepModel(Network network, double stayLogOdds) {
    public static SleepModel of(Model model) {
        SleepModel parameters = model.parametersAs(SleepModel.class);
        if (parameters.network().inputs() != EpochFeatures.COUNT) {
            throw new ProblemException(
                    "The model " + model.id() + " has parameters that do not fit the sleep analysis");
        }
        return parameters;
    }

    /** The log-odds of sleep for consecutive epochs, by the forward and backward passes of a two-state Markov chain. */
    public double[] logOdds(List<float[]> epochs) {
        Scorer scorer = network.scorer();
        double[] own = epochs.stream().mapToDouble(scorer::logOdds).toArray();
        double[] all = own.clone();
        double before = 0;
        double after = 0;
        for (int i = 1; i < own.length; i++) {
            before = passedOn(before + own[i - 1]);
            after = passedOn(after + own[own.length - i]);
            all[i] += before;
            all[own.length - 1 - i] += after;
        }
        return all;
    }

    private double passedOn(double logOdds) {
        double asleep = Stats.logistic(logOdds);
        double stay = Stats.logistic(stayLogOdds);
        return Stats.logit(asleep * stay + (1 - asleep) * (1 - stay));
    }
}
