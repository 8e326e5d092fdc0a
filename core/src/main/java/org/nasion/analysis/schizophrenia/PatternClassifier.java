package org.nasion.analysis.schizophrenia;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.learning.hmm.BaumWelch;
import org.nasion.mark.Evidence;

/**
 * Two Gaussian HMMs over the pattern score of each interval.
 *
 * @param logOddsScale turns the mean log-likelihood ratio of an interval into log-odds; the plain sum is far too sure
 */
record PatternClassifier(Projection projection, HmmPair hmms, double logOddsScale) {
    static final List<Double> PENALTIES = List.of(0.1, 0.3, 1.0, 3.0);
    static final int INNER_FOLDS = 8;

    private static final double RETRAINING_PENALTY = 1;
    /** In retraining, each state of the prior counts for this many intervals: about twenty people for a class. */
    private static final double PRIOR_INTERVALS = 300;

    /** A few dozen subjects cannot vouch for more. */
    private static final double SUREST = 0.95;

    private static final double SCALE_STEP = 0.25;
    private static final int SCALE_STEPS = 60;

    /** A case with the projection that was fitted without its subject. */
    private record LeftOut(Case one, Projection projection) {
        double squaredError() {
            return Math.pow(one.target() - projection.score(one.minute().meanFeatures()), 2);
        }
    }

    /**
     * An inner cross-validation chooses the penalty. The HMMs learn from its left-out scores, because a projection
     * separates the people that it was fitted on far better than it will separate strangers.
     */
    static PatternClassifier fit(List<Case> cases) {
        Map<Double, List<LeftOut>> byPenalty = new TreeMap<>();
        PENALTIES.forEach(penalty -> byPenalty.put(penalty, leftOut(cases, some -> Projection.fit(some, penalty))));
        Map.Entry<Double, List<LeftOut>> best = Collections.min(
                byPenalty.entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().stream()
                        .mapToDouble(LeftOut::squaredError)
                        .sum()));
        Map<Boolean, List<double[][]>> sequences = sequences(best.getValue());
        HmmPair hmms = HmmPair.tied(sequences.getOrDefault(false, List.of()), sequences.getOrDefault(true, List.of()));
        return new PatternClassifier(Projection.fit(cases, best.getKey()), hmms, logOddsScale(hmms, sequences));
    }

    /** The HMMs adapt to left-out scores here too. */
    PatternClassifier retrained(List<Case> cases) {
        Function<List<Case>, Projection> refit = some -> projection.refitted(some, RETRAINING_PENALTY);
        Map<Boolean, List<double[][]>> sequences =
                sequences(cases.stream().map(Case::subject).distinct().count() < 2 ? List.of() : leftOut(cases, refit));
        return new PatternClassifier(
                refit.apply(cases),
                new HmmPair(
                        BaumWelch.adapt(hmms.controls(), sequences.getOrDefault(false, List.of()), PRIOR_INTERVALS),
                        BaumWelch.adapt(hmms.patients(), sequences.getOrDefault(true, List.of()), PRIOR_INTERVALS)),
                logOddsScale);
    }

    Verdict judge(Minute minute) {
        double[][] sequence = projection.sequence(minute);
        double[] ratios = hmms.stepRatios(sequence);
        double logOdds = logOddsScale * Arrays.stream(ratios).average().orElse(0);
        Evidence working = Evidence.NONE
                .with(
                        ScreenExplanation.SCORES,
                        Vectors.floats(Arrays.stream(sequence)
                                .mapToDouble(score -> score[0])
                                .toArray()))
                .with(ScreenExplanation.PATH, Vectors.floats(hmms.path(sequence)))
                .with(ScreenExplanation.RATIOS, Vectors.floats(ratios))
                .with(ScreenExplanation.BANDS, Vectors.floats(projection.byBand(minute.meanFeatures())));
        return Verdict.of(logOdds > 0, Math.min(SUREST, 1 / (1 + Math.exp(-Math.abs(logOdds)))), working);
    }

    /** The patients' for true, and the controls' for false. */
    private static Map<Boolean, List<double[][]>> sequences(List<LeftOut> cases) {
        return cases.stream()
                .collect(Collectors.partitioningBy(
                        left -> left.one().patient(),
                        Collectors.mapping(
                                left -> left.projection().sequence(left.one().minute()), Collectors.toList())));
    }

    private static List<LeftOut> leftOut(List<Case> cases, Function<List<Case>, Projection> fit) {
        return Case.folds(cases, INNER_FOLDS).stream()
                .flatMap(fold -> {
                    Projection projection = fit.apply(fold.training());
                    return fold.test().stream().map(one -> new LeftOut(one, projection));
                })
                .toList();
    }

    /** The scale with the least logistic loss. */
    private static double logOddsScale(HmmPair hmms, Map<Boolean, List<double[][]>> sequences) {
        double[] margins = sequences.entrySet().stream()
                .flatMapToDouble(side -> side.getValue().stream()
                        .mapToDouble(sequence -> (side.getKey() ? 1 : -1) * hmms.ratio(sequence) / sequence.length))
                .toArray();
        return IntStream.rangeClosed(1, SCALE_STEPS)
                .mapToObj(step -> step * SCALE_STEP)
                .min(Comparator.comparingDouble(scale -> Arrays.stream(margins)
                        .map(margin -> Math.log1p(Math.exp(-scale * margin)))
                        .sum()))
                .orElseThrow();
    }
}
