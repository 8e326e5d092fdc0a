package org.nasion.analysis.spike.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.lanes.Lanes;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;

/** Each tuned loop beside the plain arithmetic that it stands for. */
class PlainTwinsTest {
    private static final Traces TRACES = new Traces(new ScalpReader(
                    Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 30, 1), 1)
                            .scatter(3, EventKind.MUSCLE.recipe())
                            .scatter(6, EventKind.SPIKE.recipe())
                            .recording(),
                    Set.of())
            .read(Span.ofSeconds(0, 21.3), 0));

    private static double size(float[] row, int sample, int lag) {
        return Math.abs(row[sample] - (row[sample - lag] + (double) row[sample + lag]) / 2);
    }

    private static double deviationOfSecond(float[] row, float[] weights, int second, int lag) {
        int from = Math.max(lag, 128 * second);
        double sum = 0;
        double weight = 0;
        for (int sample = from; sample < Math.min(row.length - lag, from + 128); sample += 5) {
            sum += weights[sample] * size(row, sample, lag);
            weight += weights[sample];
        }
        return weight == 0 ? 0.02 : Math.sqrt(Math.PI / 2) * sum / weight;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40, 300, 1290, 2700})
    void aBackgroundIsTheMedianOfItsSecondsWeightedMeans(int length) {
        float[][] rows = {Arrays.copyOf(TRACES.row(0), length), Arrays.copyOf(TRACES.row(5), length)};
        float[] weights = new float[length];
        Random random = new Random(1);
        IntStream.range(0, length).forEach(sample -> weights[sample] = 0.001f + random.nextFloat());
        Backgrounds backgrounds = new Backgrounds(rows, weights);
        int seconds = Math.max(1, Math.round(length / 128f));
        int count = Math.min(12, seconds);
        for (int row = 0; row < rows.length; row++) {
            for (int scale = 0; scale < Traces.SCALES; scale++) {
                float[] own = rows[row];
                int lag = Traces.lag(scale);
                for (int second = 0; second < seconds; second++) {
                    int from = Math.max(0, Math.min(seconds - count, second / 4 * 4 - 4));
                    double[] nearby = IntStream.range(from, from + count)
                            .mapToDouble(other -> deviationOfSecond(own, weights, other, lag))
                            .sorted()
                            .toArray();
                    Background background = backgrounds.of(row, scale);
                    assertThat((double) background.usual(128 * second))
                            .isCloseTo(nearby[count / 2], withinPercentage(0.01));
                    assertThat((double) background.present(128 * second))
                            .isCloseTo(
                                    deviationOfSecond(own, Lanes.filled(length, 1), second, lag),
                                    withinPercentage(0.01));
                }
            }
        }
    }

    @Test
    void theHistogramsMedianIsNearTheTrueOne() {
        for (float[] row : TRACES.rows()) {
            double[] sizes = IntStream.iterate(5, sample -> sample < 2700, sample -> sample + 23)
                    .mapToDouble(sample -> size(row, sample, 5))
                    .toArray();
            assertThat((double) Survey.medianSize(row, 5, 5, 2700, new int[128]))
                    .isCloseTo(Stats.median(sizes), withinPercentage(6));
        }
        assertThat(Survey.medianSize(new float[99], 5, 5, 90, new int[128])).isStrictlyBetween(0f, 0.001f);
    }

    @Test
    void activityIsTheSumOfTheChannelsProminences() {
        for (int scale : List.of(Traces.SPIKE, Traces.SHARP, Traces.BROAD)) {
            int lag = Traces.lag(scale);
            double[] plain = IntStream.range(0, TRACES.length())
                    .map(sample -> Math.max(lag, Math.min(TRACES.length() - 1 - lag, sample)))
                    .mapToDouble(sample -> Arrays.stream(TRACES.rows())
                            .mapToDouble(row -> size(row, sample, lag))
                            .sum())
                    .toArray();
            assertThat(doubles(TRACES.activity(scale), 0, plain.length)).containsExactly(plain, within(0.01));
        }
    }

    @Test
    void clearnessIsTheGreatestProminenceOverItsOwnSecondsLimit() {
        double[] plain = new double[TRACES.length()];
        for (int row = 0; row < TRACES.sensors(); row++) {
            int opposite = TRACES.layout().opposite(row);
            for (int scale = 0; scale < 3; scale++) {
                int lag = Traces.lag(scale);
                Background channel = TRACES.background(row, scale);
                Background beam = TRACES.beams().background(row, scale);
                for (int sample = lag; sample < plain.length - lag; sample++) {
                    float usual = SharpEvents.lessFocus(
                            channel.usual(sample),
                            TRACES.background(opposite, scale).usual(sample));
                    float usualOnBeam = SharpEvents.lessFocus(
                            beam.usual(sample),
                            TRACES.beams().background(opposite, scale).usual(sample));
                    double limit = 5
                            * Math.max(Math.min(usual, new int[] {10, 30, 60}[scale]), 0.45 * channel.present(sample));
                    double beamLimit =
                            4.85 * Math.max(usualOnBeam, new double[] {0.5, 0.36, 0.4}[scale] * beam.present(sample));
                    plain[sample] = Math.max(
                            plain[sample],
                            Math.max(
                                    size(TRACES.row(row), sample, lag) / limit,
                                    size(TRACES.beams().row(row), sample, lag) / beamLimit));
                }
            }
        }
        assertThat(doubles(new Clearness(TRACES).bySample(), 0, plain.length)).containsExactly(plain, within(1e-4));
    }

    @Test
    void anEventLowersTheWeightsOfItsSharpPartAndOfItsSlowWave() {
        float[] excess = Lanes.filled(300 + 14, 1);
        double[] plain = new double[300];
        Arrays.fill(plain, 1);
        Map.of(0, 1.2f, 90, 1.5f, 110, 1.1f, 200, 9f, 299, 1.3f).forEach((apex, size) -> {
            excess[apex] = size;
            for (int sample = Math.max(0, apex - 14); sample < Math.min(300, apex + 51); sample++) {
                plain[sample] = Math.min(
                        plain[sample],
                        sample < apex + 14 ? Math.max(0.001, Math.pow(size, -8)) : Math.max(0.01, Math.pow(size, -6)));
            }
        });
        float[] weights = new float[300];
        SharpEvents.weigh(excess, weights);
        assertThat(doubles(weights, 0, 300)).containsExactly(plain, within(1e-6));
    }

    @Test
    void aWhitenedFieldHasItsMahalanobisLength() {
        double[][] covariance = new Covariance(TRACES.rows()).under(Lanes.filled(TRACES.length(), 1));
        float[] field = TRACES.layout().bell(3, 0.6);
        float[] white = new Whitener(covariance).whitened(field);
        RealVector vector = MatrixUtils.createRealVector(doubles(field, 0, field.length));
        double plain = vector.dotProduct(
                MatrixUtils.inverse(MatrixUtils.createRealMatrix(covariance)).operate(vector));
        assertThat((double) Stats.dot(white, white)).isCloseTo(plain, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 175, 176, 900, 2549, 2550, 2725})
    void aWaveHasTheUsualStatisticsAndRepeatsTheEndsOfItsRow(int apex) {
        float[] row = TRACES.row(2);
        float[] turned = new float[2 * Wave.REACH + 1];
        for (int i = 0; i < turned.length; i++) {
            turned[i] = -row[Math.max(0, Math.min(row.length - 1, apex + i - Wave.REACH))];
        }
        Wave wave = new Wave(row, apex, -1);
        assertThat(List.of(wave.at(-Wave.REACH), wave.at(Wave.REACH))).containsExactly(turned[0], turned[352]);
        double[] stretch = doubles(turned, Wave.REACH - 60, Wave.REACH + 70);
        assertThat((double) wave.mean(-60, 70)).isCloseTo(Arrays.stream(stretch).sum() / 130, within(1e-3));
        assertThat((double) wave.deviation(-60, 70))
                .isCloseTo(new StandardDeviation(false).evaluate(stretch), within(1e-3));
        for (int from = -150; from < 60; from += 7) {
            for (int length : List.of(2, 90)) {
                assertThat(wave.mostProminent(from, from + length, 5, -1))
                        .isEqualTo(IntStream.range(from, from + length)
                                .boxed()
                                .min(Comparator.comparingDouble(offset -> wave.prominence(offset, 5)))
                                .orElseThrow());
            }
        }
        int other = apex < 1000 ? 40 : -40;
        assertThat((double) wave.likeness(other, 6, 16))
                .isCloseTo(
                        new PearsonsCorrelation()
                                .correlation(
                                        doubles(turned, Wave.REACH - 6, Wave.REACH + 16),
                                        doubles(turned, Wave.REACH + other - 6, Wave.REACH + other + 16)),
                        within(1e-3));
    }

    private static double[] doubles(float[] values, int from, int to) {
        return IntStream.range(from, to).mapToDouble(i -> values[i]).toArray();
    }
}
