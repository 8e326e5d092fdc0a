package org.nasion.analysis.schizophrenia.train;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.nasion.analysis.Method;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.IntervalSpectrum;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.ScreenAnalysis;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.analysis.schizophrenia.detect.Covariances;
import org.nasion.analysis.schizophrenia.detect.PatternClassifier;
import org.nasion.analysis.schizophrenia.detect.PatternScreen;
import org.nasion.analysis.schizophrenia.detect.Projection;
import org.nasion.analysis.schizophrenia.detect.Scaling;
import org.nasion.analysis.schizophrenia.paper.HmmPair;
import org.nasion.analysis.schizophrenia.paper.VotingScreen;
import org.nasion.base.ProblemException;

/** Fits either screen to labelled minutes. */
final class ScreenTraining {
    private static final int FEWEST_OF_A_CLASS = 4;
    private static final List<Double> PENALTIES = List.of(0.1, 0.3, 1.0, 3.0);
    private static final int INNER_FOLDS = 8;
    private static final double SCALE_STEP = 0.25;
    private static final int SCALE_STEPS = 60;

    /** How freely a refit may move the offset, against 1 for the weights together. */
    private static final double OFFSET_FREEDOM = 0.1;

    /** A case with the projection that was fitted without its subject. */
    record LeftOut(LabelledMinute one, Projection projection) {
        double squaredError() {
            return Math.pow(one.target() - projection.score(one.minute().meanFeatures()), 2);
        }
    }

    private ScreenTraining() {}

    /** Trains on those of the cases that serve the method. Strangers, of other laboratories, only sharpen the checks of fit. */
    static Screen fit(Method method, List<LabelledMinute> all, AgeRange ages, List<Minute> strangers) {
        List<LabelledMinute> cases =
                all.stream().filter(one -> one.minute().serves(method)).toList();
        long controls = LabelledMinute.subjects(cases, false);
        long patients = LabelledMinute.subjects(cases, true);
        if (Math.min(controls, patients) < FEWEST_OF_A_CLASS) {
            throw new ProblemException("Training the screen needs " + FEWEST_OF_A_CLASS
                    + " normal and as many schizophrenia subjects, each with "
                    + IntervalSpectrum.SECONDS * Minute.FEWEST_INTERVALS + " clean seconds of "
                    + String.join(", ", ScreenAnalysis.needed(method)) + "; the training recordings have " + controls
                    + " and " + patients);
        }
        return method == Method.PUBLISHED
                ? VotingScreen.fit(LabelledMinute.minutes(cases, false), LabelledMinute.minutes(cases, true), ages)
                : new PatternScreen(
                        Screen.VERSION, classifier(cases), List.of(PopulationTraining.fit(cases, ages, strangers)));
    }

    /**
     * An inner cross-validation chooses the penalty. The HMMs learn from its left-out scores, because a projection
     * separates the people that it was fitted on far better than it will separate strangers.
     */
    static PatternClassifier classifier(List<LabelledMinute> cases) {
        Map<Double, List<LeftOut>> byPenalty = new TreeMap<>();
        PENALTIES.forEach(penalty -> byPenalty.put(penalty, leftOut(cases, some -> projection(some, penalty))));
        Map.Entry<Double, List<LeftOut>> best = Collections.min(
                byPenalty.entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().stream()
                        .mapToDouble(LeftOut::squaredError)
                        .sum()));
        Map<Boolean, List<double[][]>> sequences = sequences(best.getValue());
        HmmPair hmms = HmmPair.tied(sequences.getOrDefault(false, List.of()), sequences.getOrDefault(true, List.of()));
        return new PatternClassifier(projection(cases, best.getKey()), hmms, logOddsScale(hmms, sequences));
    }

    private static Projection projection(List<LabelledMinute> cases, double penalty) {
        Scaling scaling = Scaling.of(
                cases.stream().map(one -> one.minute().meanFeatures()).toList());
        return refitted(new Projection(scaling, new float[Covariances.FEATURES], 0), cases, penalty);
    }

    /** Adds a ridge regression on what the prior gets wrong, solved over the cases because they are fewer than the features. */
    static Projection refitted(Projection prior, List<LabelledMinute> cases, double penalty) {
        List<double[]> rows = cases.stream()
                .map(one -> prior.scaling().apply(one.minute().meanFeatures()))
                .toList();
        double[][] gram = Vectors.gram(rows);
        double[] errors = new double[rows.size()];
        for (int i = 0; i < errors.length; i++) {
            errors[i] =
                    cases.get(i).target() - prior.score(cases.get(i).minute().meanFeatures());
            for (int j = 0; j < errors.length; j++) {
                gram[i][j] += OFFSET_FREEDOM + (i == j ? penalty : 0);
            }
        }
        double[] shares = new CholeskyDecomposition(new Array2DRowRealMatrix(gram, false))
                .getSolver()
                .solve(new ArrayRealVector(errors, false))
                .toArray();
        double[] moved = Vectors.doubles(prior.weights());
        for (int i = 0; i < shares.length; i++) {
            Vectors.addScaled(moved, rows.get(i), shares[i]);
        }
        return new Projection(
                prior.scaling(),
                Vectors.floats(moved),
                prior.offset() + OFFSET_FREEDOM * Arrays.stream(shares).sum());
    }

    /** The patients' for true, and the controls' for false. */
    static Map<Boolean, List<double[][]>> sequences(List<LeftOut> cases) {
        return cases.stream()
                .collect(Collectors.partitioningBy(
                        left -> left.one().patient(),
                        Collectors.mapping(
                                left -> left.projection().sequence(left.one().minute()), Collectors.toList())));
    }

    static List<LeftOut> leftOut(List<LabelledMinute> cases, Function<List<LabelledMinute>, Projection> fit) {
        return LabelledMinute.folds(cases, INNER_FOLDS).stream()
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
