package org.nasion.analysis.spike.detect;

import java.util.Arrays;
import java.util.List;
import org.nasion.learning.stats.Stats;

/**
 * How the features vary over the large peaks of ordinary EEG. A model carries this so that retraining can tell what is rare
 * about a taught shape, without the recordings that it was trained on.
 *
 * @param correlations the lower triangle row by row, in 127ths
 */
public record OrdinaryPeaks(float[] means, float[] deviations, byte[] correlations) {
    private static final double LEAST_LOG_DEVIATIONS = Math.log(5);
    private static final float LEAST_DEVIATION = 0.02f;

    public OrdinaryPeaks {
        if (means.length != Features.COUNT
                || deviations.length != Features.COUNT
                || correlations.length != Features.COUNT * (Features.COUNT + 1) / 2) {
            throw new IllegalArgumentException("The statistics of ordinary peaks have the wrong length");
        }
    }

    /** From the features of peaks that are no discharge. */
    public static OrdinaryPeaks of(List<float[]> peaks) {
        List<float[]> large = peaks.stream()
                .filter(peak -> peak[Features.LOG_BROAD_DEVIATIONS] > LEAST_LOG_DEVIATIONS)
                .toList();
        float[] means = new float[Features.COUNT];
        float[] deviations = new float[Features.COUNT];
        float[][] standard = new float[Features.COUNT][large.size()];
        byte[] correlations = new byte[Features.COUNT * (Features.COUNT + 1) / 2];
        for (int i = 0; i < means.length; i++) {
            int feature = i;
            double[] known = large.stream()
                    .mapToDouble(peak -> peak[feature])
                    .filter(Double::isFinite)
                    .toArray();
            double mean = Arrays.stream(known).average().orElse(0);
            means[i] = (float) mean;
            deviations[i] = Math.max(LEAST_DEVIATION, (float) Math.sqrt(Arrays.stream(known)
                    .map(value -> (value - mean) * (value - mean))
                    .average()
                    .orElse(0)));
            for (int peak = 0; peak < large.size(); peak++) {
                standard[i][peak] =
                        Float.isFinite(large.get(peak)[i]) ? (large.get(peak)[i] - means[i]) / deviations[i] : 0;
            }
            for (int j = 0; j <= i; j++) {
                correlations[i * (i + 1) / 2 + j] = (byte)
                        (i == j
                                ? 127
                                : Math.round(127 * Stats.dot(standard[i], standard[j]) / Math.max(1, large.size())));
            }
        }
        return new OrdinaryPeaks(means, deviations, correlations);
    }

    public double correlation(int one, int other) {
        int row = Math.max(one, other);
        return correlations[row * (row + 1) / 2 + Math.min(one, other)] / 127.0;
    }

    /** Whether the feature tells of the wave, and not merely of the montage. */
    public static boolean isOfTheWave(int feature) {
        return Math.abs(feature - Features.LOG_SENSORS) > 1 && Math.abs(feature - SourceFeatures.UNPLACED) > 1;
    }
}
