package org.nasion.analysis.schizophrenia;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.nasion.training.SubjectFolds;

/**
 * Where the training vectors lie, for a regularised Mahalanobis distance: length along their main axes is discounted.
 *
 * @param axes each scaled by the root of its discount
 * @param limit the distance that hardly any training subject exceeded while left out
 */
record Cloud(Scaling scaling, List<float[]> axes, double limit) {
    private static final int MOST_AXES = 16;
    private static final int FOLDS = 8;
    private static final double LIMIT_PERCENTILE = 98.5;
    private static final double LEAST_LIMIT = 1e-3;
    private static final double REGULARISER = 1;

    /** No label is used, and nobody from outside. */
    static Cloud fit(List<Case> cases, Function<Minute, float[]> vector) {
        double[] distances = SubjectFolds.of(cases, Case::subject, one -> "", FOLDS).stream()
                .flatMapToDouble(fold -> {
                    Cloud others = around(fold.training(), vector, 1);
                    return fold.test().stream().mapToDouble(one -> others.strangeness(vector.apply(one.minute())));
                })
                .toArray();
        return around(cases, vector, Math.max(LEAST_LIMIT, new Percentile().evaluate(distances, LIMIT_PERCENTILE)));
    }

    /** The distance as a multiple of the limit. */
    double strangeness(float[] vector) {
        double[] scaled = scaling.apply(vector);
        double distance = Vectors.dot(scaled, scaled);
        for (float[] axis : axes) {
            double along = Vectors.dot(Vectors.doubles(axis), scaled);
            distance -= along * along;
        }
        return distance / limit;
    }

    private static Cloud around(List<Case> cases, Function<Minute, float[]> vector, double limit) {
        List<float[]> vectors = cases.stream().map(Case::minute).map(vector).toList();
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
        return new Cloud(scaling, axes, limit);
    }
}
