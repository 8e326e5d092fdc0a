package org.nasion.analysis.schizophrenia.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.analysis.schizophrenia.detect.Conditions;
import org.nasion.analysis.schizophrenia.detect.Covariances;
import org.nasion.analysis.schizophrenia.detect.NoveltyDetector;
import org.nasion.analysis.schizophrenia.detect.Population;
import org.nasion.analysis.schizophrenia.detect.Projection;
import org.nasion.analysis.schizophrenia.detect.Resemblance;
import org.nasion.analysis.schizophrenia.detect.Scaling;
import org.nasion.training.SubjectFolds;

/** Learns which people and equipment a model may answer for. */
final class PopulationTraining {
    private static final int MOST_AXES = 16;
    private static final int FOLDS = 8;
    private static final double LIMIT_PERCENTILE = 98.5;
    private static final double NEAREST_PERCENTILE = 98;
    private static final double RESEMBLANCE_PERCENTILE = 96;
    private static final double STRANGERS_PENALTY = 3;

    /** A minute counts as rest from this share of the least alpha rhythm among the training minutes. */
    private static final double ALPHA_MARGIN = 0.9;

    private static final double LEAST_LIMIT = 1e-3;
    private static final double REGULARISER = 1;

    private PopulationTraining() {}

    static Population fit(List<LabelledMinute> cases, AgeRange ages, List<Minute> strangers) {
        return new Population(
                ages,
                detector(cases, Minute::spectrum),
                detector(cases, Minute::pattern),
                conditions(cases, strangers));
    }

    /** Null when too few minutes were measured by a version that keeps their conditions. */
    private static @Nullable Conditions conditions(List<LabelledMinute> all, List<Minute> strangers) {
        List<LabelledMinute> cases = all.stream()
                .filter(one -> one.minute().conditions().length == Conditions.VALUES)
                .toList();
        if (2 * cases.size() <= all.size()) {
            return null;
        }
        double[] distances = spectrumDistances(cases);
        return new Conditions(
                ALPHA_MARGIN
                        * cases.stream()
                                .mapToDouble(one -> Conditions.alphaShare(one.minute()))
                                .min()
                                .orElseThrow(),
                cases.stream().map(one -> one.minute().conditions()).toList(),
                Math.max(LEAST_LIMIT, new Percentile().evaluate(distances, NEAREST_PERCENTILE)),
                resemblance(cases, distances, strangers));
    }

    /** From each minute to the nearest of another subject. */
    static double[] spectrumDistances(List<LabelledMinute> cases) {
        return cases.stream()
                .mapToDouble(one -> Conditions.distance(
                        one.minute(),
                        cases.stream()
                                .filter(other -> !other.subject().equals(one.subject()))
                                .map(other -> other.minute().conditions())
                                .toList()))
                .toArray();
    }

    /** The strangers teach what other laboratories look like, but only the population's own left-out subjects set the limit. */
    private static Resemblance resemblance(
            List<LabelledMinute> cases, double[] spectrumDistances, List<Minute> strangers) {
        List<float[]> signs = new ArrayList<>();
        for (SubjectFolds.Fold<LabelledMinute> fold :
                SubjectFolds.of(cases, LabelledMinute::subject, one -> "", FOLDS)) {
            NoveltyDetector intervals = around(fold.training(), Minute::meanFeatures, 1);
            Projection projection = against(fold.training(), strangers);
            fold.test()
                    .forEach(one -> signs.add(Resemblance.signs(
                            one.minute(), spectrumDistances[cases.indexOf(one)], intervals, projection)));
        }
        Scaling scaling = Scaling.of(signs);
        double[] sums = signs.stream()
                .mapToDouble(one -> Arrays.stream(scaling.apply(one)).sum())
                .toArray();
        return new Resemblance(
                around(cases, Minute::meanFeatures, 1),
                against(cases, strangers),
                scaling,
                new Percentile().evaluate(sums, RESEMBLANCE_PERCENTILE));
    }

    private static @Nullable Projection against(List<LabelledMinute> own, List<Minute> strangers) {
        if (strangers.isEmpty()) {
            return null;
        }
        Scaling scaling =
                Scaling.of(own.stream().map(one -> one.minute().meanFeatures()).toList());
        List<LabelledMinute> both = Stream.concat(
                        own.stream().map(one -> new LabelledMinute("", one.minute(), false)),
                        strangers.stream().map(minute -> new LabelledMinute("", minute, true)))
                .toList();
        return ScreenTraining.refitted(
                new Projection(scaling, new float[Covariances.FEATURES], 0), both, STRANGERS_PENALTY);
    }

    /** From a year below the youngest to a year above the oldest; any age when most ages are unknown. */
    static AgeRange agesOf(List<LabelledMinute> cases) {
        IntSummaryStatistics known = cases.stream()
                .mapToInt(one -> one.minute().ageYears())
                .filter(years -> years != AgeRange.UNKNOWN)
                .summaryStatistics();
        return 2 * known.getCount() <= cases.size()
                ? AgeRange.ANY
                : new AgeRange(Math.max(0, known.getMin() - 1), known.getMax() + 1);
    }

    /** No label is used, and nobody from outside. */
    private static NoveltyDetector detector(List<LabelledMinute> cases, Function<Minute, float[]> vector) {
        double[] distances = SubjectFolds.of(cases, LabelledMinute::subject, one -> "", FOLDS).stream()
                .flatMapToDouble(fold -> {
                    NoveltyDetector others = around(fold.training(), vector, 1);
                    return fold.test().stream().mapToDouble(one -> others.strangeness(vector.apply(one.minute())));
                })
                .toArray();
        return around(cases, vector, Math.max(LEAST_LIMIT, new Percentile().evaluate(distances, LIMIT_PERCENTILE)));
    }

    private static NoveltyDetector around(List<LabelledMinute> cases, Function<Minute, float[]> vector, double limit) {
        List<float[]> vectors =
                cases.stream().map(LabelledMinute::minute).map(vector).toList();
        Scaling scaling = Scaling.of(vectors);
        List<double[]> rows = vectors.stream().map(scaling::apply).toList();
        double[][] gram = Vectors.gram(rows);
        for (int i = 0; i < gram.length; i++) {
            gram[i][i] += REGULARISER;
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(gram, false));
        List<float[]> axes = new ArrayList<>();
        for (int component = 0; component < Math.min(MOST_AXES, rows.size()); component++) {
            double[] shares = eigen.getEigenvector(component).toArray();
            double[] axis = new double[scaling.centre().length];
            for (int i = 0; i < shares.length; i++) {
                Vectors.addScaled(axis, rows.get(i), shares[i] / Math.sqrt(eigen.getRealEigenvalue(component)));
            }
            axes.add(Vectors.floats(axis));
        }
        return new NoveltyDetector(scaling, axes, limit);
    }
}
