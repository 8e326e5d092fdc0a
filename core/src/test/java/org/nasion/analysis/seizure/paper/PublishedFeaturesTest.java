package org.nasion.analysis.seizure.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.seizure.score.FeatureNames;
import org.nasion.testing.Waves;

class PublishedFeaturesTest {
    private final float[] signal = noise();

    @Test
    void theTransformEqualsProjectionOnHaarWavelets() {
        Haar haar = new Haar(signal.length);
        haar.transform(signal, 0);

        for (int level = 1; level <= Haar.LEVELS; level++) {
            double[] expected = plain(level, -1);
            for (int i = 0; i < expected.length; i++) {
                assertThat((double) haar.detail(level)[i]).isCloseTo(expected[i], within(1e-3));
            }
        }
        assertThat((double) haar.approximation()[3]).isCloseTo(plain(5, 1)[3], within(1e-3));
    }

    @Test
    void theTwentyFourFeaturesAreLogarithmsOfThePapersStatistics() {
        float[] features = PublishedFeatures.ofSegment(signal, 0);

        assertThat(features).hasSize(24);
        Map<String, double[]> bands = Map.of(
                "d2", plain(2, -1), "d3", plain(3, -1), "d4", plain(4, -1), "d5", plain(5, -1), "a5", plain(5, 1));
        bands.forEach((band, values) -> {
            DescriptiveStatistics statistics = new DescriptiveStatistics(values);
            double median = statistics.getPercentile(50);
            assertFeature(features, "meanAbsolute." + band, Math.log10(meanAbsolute(values)));
            assertFeature(features, "meanSquare." + band, Math.log10(statistics.getSumsq() / values.length));
            assertFeature(features, "deviation." + band, Math.log10(statistics.getStandardDeviation()));
            assertFeature(features, "median." + band, Math.signum(median) * Math.log10(1 + Math.abs(median)));
        });
        assertFeature(features, "ratio.d2", Math.log10(meanAbsolute(plain(2, -1)) / meanAbsolute(plain(3, -1))));
        assertFeature(features, "ratio.d5", Math.log10(meanAbsolute(plain(5, -1)) / meanAbsolute(plain(5, 1))));
    }

    private static void assertFeature(float[] features, String name, double expected) {
        assertThat((double) features[FeatureNames.PUBLISHED.indexOf(name)])
                .as(name)
                .isCloseTo(expected, within(1e-3));
    }

    private static double meanAbsolute(double[] values) {
        return Arrays.stream(values).map(Math::abs).average().orElseThrow();
    }

    /** Each block's first half, plus or minus its second, over the root of its length. */
    private double[] plain(int level, int secondHalf) {
        int width = 1 << level;
        return IntStream.range(0, signal.length / width)
                .mapToDouble(block -> IntStream.range(0, width)
                                .mapToDouble(i -> (i < width / 2 ? 1.0 : secondHalf) * signal[block * width + i])
                                .sum()
                        / Math.sqrt(width))
                .toArray();
    }

    private static float[] noise() {
        Random random = new Random(1);
        return Waves.of(512, 1, time -> 50 * random.nextGaussian());
    }
}
