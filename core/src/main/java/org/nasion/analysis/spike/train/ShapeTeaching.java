package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.nasion.analysis.spike.detect.Features;
import org.nasion.analysis.spike.detect.OrdinaryPeaks;
import org.nasion.analysis.spike.detect.Signature;
import org.nasion.analysis.spike.detect.TaughtShape;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Rows;

/** Sorts confirmed marks into kinds, and makes a {@link TaughtShape} of each kind that the networks often miss. */
final class ShapeTeaching {
    private static final double SAME_SHAPE_COSINE = 0.6;
    private static final double SAME_FIELD_COSINE = 0.65;

    /** Fewer marks than these say too little about how a kind varies. */
    private static final int LEAST_AT_A_FOCUS = 4;

    private static final int LEAST_ANYWHERE = 8;

    /** A smaller share of a shape's marks may share an electrode by chance. */
    private static final double LEAST_FOCUS_SHARE = 0.28;

    private static final double LEAST_MISSED_SHARE = 0.2;
    private static final int MOST_SHAPES = 24;

    /** A feature is taken to vary by at least this share of its spread over ordinary peaks, as another recording will differ. */
    private static final double LEAST_SPREAD = 0.4;

    private static final double RIDGE = 0.12;
    private static final double PRIOR_SLACK = 2;

    /** A confirmed mark with the networks' opinion of it. */
    record Confirmed(float[] features, Signature signature, double priorLogOdds) {}

    private ShapeTeaching() {}

    static List<TaughtShape> of(List<Confirmed> marks, OrdinaryPeaks ordinary) {
        List<TaughtShape> shapes = new ArrayList<>();
        for (List<Confirmed> ofAShape : kinds(marks, Signature::shape, SAME_SHAPE_COSINE, LEAST_AT_A_FOCUS)) {
            List<Confirmed> rest = new ArrayList<>(ofAShape);
            for (List<Confirmed> atAFocus : kinds(
                    ofAShape,
                    Signature::field,
                    SAME_FIELD_COSINE,
                    Math.max(LEAST_AT_A_FOCUS, LEAST_FOCUS_SHARE * ofAShape.size()))) {
                rest.removeAll(atAFocus);
                if (isMissed(atAFocus)) {
                    shapes.add(shape(atAFocus, centre(atAFocus, Signature::field), ordinary));
                }
            }
            if (rest.size() >= Math.max(LEAST_ANYWHERE, LEAST_FOCUS_SHARE * ofAShape.size()) && isMissed(rest)) {
                shapes.add(shape(rest, new float[0], ordinary));
            }
        }
        return shapes.stream().limit(MOST_SHAPES).toList();
    }

    private static boolean isMissed(List<Confirmed> kind) {
        return (double) kind.stream().filter(mark -> mark.priorLogOdds() < 0).count()
                >= Math.max(2, LEAST_MISSED_SHARE * kind.size());
    }

    /** The largest group of like marks, then the largest among the rest, and so on. */
    private static List<List<Confirmed>> kinds(
            List<Confirmed> marks, Function<Signature, float[]> aspect, double leastCosine, double leastCount) {
        List<List<Confirmed>> kinds = new ArrayList<>();
        List<Confirmed> rest = new ArrayList<>(marks);
        while (!rest.isEmpty()) {
            List<Confirmed> seed = rest.stream()
                    .map(mark -> like(rest, aspect.apply(mark.signature()), aspect, leastCosine))
                    .max(Comparator.comparingInt(List::size))
                    .orElseThrow();
            List<Confirmed> kind = seed.isEmpty() ? seed : like(rest, centre(seed, aspect), aspect, leastCosine);
            if (kind.size() < leastCount) {
                break;
            }
            kinds.add(kind);
            rest.removeAll(kind);
        }
        return kinds;
    }

    private static List<Confirmed> like(
            List<Confirmed> marks, float[] pattern, Function<Signature, float[]> aspect, double leastCosine) {
        return marks.stream()
                .filter(mark -> Features.cosine(pattern, aspect.apply(mark.signature())) >= leastCosine)
                .toList();
    }

    private static float[] centre(List<Confirmed> marks, Function<Signature, float[]> aspect) {
        float[] sum = new float[aspect.apply(marks.get(0).signature()).length];
        marks.forEach(mark -> Rows.addScaled(sum, aspect.apply(mark.signature()), 1));
        Rows.scale(sum, (float) (1 / Math.sqrt(1e-9 + Stats.dot(sum, sum))));
        return sum;
    }

    /** A feature that most of the marks lack, as those of release 0.1.0 lack the later ones, is left out. */
    private static TaughtShape shape(List<Confirmed> kind, float[] field, OrdinaryPeaks ordinary) {
        float[] means = new float[ordinary.means().length];
        float[] spreads = new float[means.length];
        for (int i = 0; i < means.length; i++) {
            int feature = i;
            double[] known = kind.stream()
                    .mapToDouble(mark -> mark.features()[feature])
                    .filter(Double::isFinite)
                    .toArray();
            if (2 * known.length > kind.size() && OrdinaryPeaks.isOfTheWave(i)) {
                means[i] = (float) StatUtils.mean(known);
                spreads[i] = (float)
                        Math.sqrt(StatUtils.variance(known) + Math.pow(LEAST_SPREAD * ordinary.deviations()[i], 2));
            }
        }
        double usualPrior = Stats.quantile(
                kind.stream().mapToDouble(Confirmed::priorLogOdds).toArray(), 0.15);
        return new TaughtShape(
                means, spreads, discriminant(means, spreads, ordinary), field, (float) (usualPrior - PRIOR_SLACK));
    }

    /** Fisher's, scaled so that it rises by 1 from the ordinary peaks' mean to the taught ones'. */
    private static float[] discriminant(float[] means, float[] spreads, OrdinaryPeaks ordinary) {
        int[] used =
                IntStream.range(0, means.length).filter(i -> spreads[i] > 0).toArray();
        double[] apart = Arrays.stream(used)
                .mapToDouble(i -> (means[i] - ordinary.means()[i]) / ordinary.deviations()[i])
                .toArray();
        double[][] correlations = Arrays.stream(used)
                .mapToObj(i -> Arrays.stream(used)
                        .mapToDouble(j -> ordinary.correlation(i, j) + (i == j ? RIDGE : 0))
                        .toArray())
                .toArray(double[][]::new);
        double[] direction = new LUDecomposition(MatrixUtils.createRealMatrix(correlations))
                .getSolver()
                .solve(MatrixUtils.createRealVector(apart))
                .toArray();
        double scale = Math.max(1e-9, Stats.dot(direction, apart));
        float[] weights = new float[means.length];
        for (int i = 0; i < used.length; i++) {
            weights[used[i]] = (float) (direction[i] / scale / ordinary.deviations()[used[i]]);
        }
        return weights;
    }
}
