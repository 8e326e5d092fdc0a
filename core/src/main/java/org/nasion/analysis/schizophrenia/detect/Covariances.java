package org.nasion.analysis.schizophrenia.detect;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.nasion.analysis.schizophrenia.common.IntervalSpectrum;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.learning.stats.Stats;

/** The default method's features. None changes when the whole recording is multiplied by a constant. */
public final class Covariances {

    /** They stop at 24 Hz because above it the two Moscow groups were filtered differently, which a model would learn. */
    public static final List<Integer> EDGES_HZ = List.of(1, 4, 8, 13, 18, 24);

    static final int BANDS = EDGES_HZ.size() - 1;
    static final int A_BAND = Minute.ELECTRODES.size() * (Minute.ELECTRODES.size() + 1) / 2;
    public static final int FEATURES = BANDS * A_BAND;

    /** An interval has fewer IntervalSpectrum coefficients in a band than there are electrodes, so its covariance is singular without this. */
    private static final double INTERVAL_SHRINKAGE = 0.05;

    private static final double MINUTE_SHRINKAGE = 1e-4;
    private static final double[] SPECTRUM_EDGES_HZ = {0.5, 1, 1.5, 2, 3, 4, 6, 8, 13, 18, 24, 30, 36, 42, 46, 48, 49.5
    };
    private static final double FLOOR_SHARE = 1e-9;

    private Covariances() {}

    /**
     * For each band, the upper triangle of the matrix logarithm of its covariance over the total power: of each interval, and
     * of the whole minute, which is long enough to show the weak components that differ between laboratories.
     */
    static Minute addTo(Minute minute, List<IntervalSpectrum> intervals) {
        return minute.withCovariances(
                intervals.stream()
                        .map(interval -> logarithms(List.of(interval), INTERVAL_SHRINKAGE))
                        .toList(),
                spectrumOf(intervals, SPECTRUM_EDGES_HZ),
                logarithms(intervals, MINUTE_SHRINKAGE),
                Conditions.measure(intervals));
    }

    /** The logarithm of the median power in each band, less its mean. It bears the mark of amplifier and filters. */
    static float[] spectrumOf(List<IntervalSpectrum> intervals, double[] edgesHz) {
        double[] logs = IntStream.range(1, edgesHz.length)
                .mapToDouble(band -> Math.log(Stats.median(intervals.stream()
                        .mapToDouble(interval ->
                                FLOOR_SHARE + interval.power(edgesHz[band - 1], edgesHz[band]) / interval.total())
                        .toArray())))
                .toArray();
        double mean = Arrays.stream(logs).average().orElseThrow();
        return Vectors.floats(Arrays.stream(logs).map(value -> value - mean).toArray());
    }

    private static float[] logarithms(List<IntervalSpectrum> intervals, double shrinkage) {
        int size = Minute.ELECTRODES.size();
        float[] features = new float[FEATURES];
        for (int band = 0; band < BANDS; band++) {
            double[][] mean = new double[size][size];
            for (IntervalSpectrum interval : intervals) {
                double[][] covariance = interval.covariance(EDGES_HZ.get(band), EDGES_HZ.get(band + 1));
                double share = 1 / (interval.total() * intervals.size());
                for (int row = 0; row < size; row++) {
                    Vectors.addScaled(mean[row], covariance[row], share);
                }
            }
            double trace = IntStream.range(0, size).mapToDouble(i -> mean[i][i]).sum();
            for (int i = 0; i < size; i++) {
                mean[i][i] += FLOOR_SHARE + shrinkage * trace / size;
            }
            System.arraycopy(Vectors.floats(logarithm(mean)), 0, features, band * A_BAND, A_BAND);
        }
        return features;
    }

    /** The upper triangle, row by row, of the logarithm of a symmetric positive definite matrix. */
    public static double[] logarithm(double[][] matrix) {
        int size = matrix.length;
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(matrix, false));
        double[] triangle = new double[size * (size + 1) / 2];
        for (int component = 0; component < size; component++) {
            double[] vector = eigen.getEigenvector(component).toArray();
            double log = Math.log(eigen.getRealEigenvalue(component));
            for (int row = 0, at = 0; row < size; row++) {
                for (int column = row; column < size; column++) {
                    triangle[at++] += log * vector[row] * vector[column];
                }
            }
        }
        return triangle;
    }
}
