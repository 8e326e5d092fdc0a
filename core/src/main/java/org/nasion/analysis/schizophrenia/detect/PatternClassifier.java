package org.nasion.analysis.schizophrenia.detect;

import java.util.Arrays;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.analysis.schizophrenia.paper.HmmPair;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Evidence;

/**
 * Two Gaussian HMMs over the pattern score of each interval.
 *
 * @param logOddsScale turns the mean log-likelihood ratio of an interval into log-odds; the plain sum is far too sure
 */
public record PatternClassifier(Projection projection, HmmPair hmms, double logOddsScale) {

    /** A few dozen subjects cannot vouch for more. */
    private static final double SUREST = 0.95;

    public Verdict judge(Minute minute) {
        double[][] sequence = projection.sequence(minute);
        double[] ratios = hmms.stepRatios(sequence);
        double logOdds = logOddsScale * Arrays.stream(ratios).average().orElse(0);
        Evidence working = Evidence.NONE
                .with(
                        Verdict.SCORES,
                        Vectors.floats(Arrays.stream(sequence)
                                .mapToDouble(score -> score[0])
                                .toArray()))
                .with(Verdict.PATH, Vectors.floats(hmms.path(sequence)))
                .with(Verdict.RATIOS, Vectors.floats(ratios))
                .with(Verdict.BANDS, Vectors.floats(projection.byBand(minute.meanFeatures())));
        return Verdict.of(logOdds > 0, Math.min(SUREST, Stats.logistic(Math.abs(logOdds))), working);
    }
}
