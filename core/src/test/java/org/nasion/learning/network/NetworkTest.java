package org.nasion.learning.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.base.Json;
import org.nasion.base.Progress;

class NetworkTest {
    private static final Trainer TRAINER = new Trainer(60, 0.03, 1e-4, 1);

    record Parameters(Network network) {}

    /** Points whose label is the quadrant, on inputs of very unlike scale. */
    private static List<Sample> quadrants(long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, 400)
                .mapToObj(unused -> {
                    float x = (float) random.nextGaussian(), y = (float) random.nextGaussian();
                    return new Sample(new float[] {5000 + 1000 * x, y / 1000}, (x > 0 ? 1 : 0) + (y > 0 ? 2 : 0), 1);
                })
                .toList();
    }

    private static List<Sample> exclusiveOr(long seed) {
        return quadrants(seed).stream()
                .map(sample -> Sample.of(sample.inputs(), sample.label() == 1 || sample.label() == 2, 1))
                .toList();
    }

    private static double chanceOfLabel(Network network, Sample sample) {
        float[] chances = network.scorer().probabilities(sample.inputs());
        if (chances.length > 1) {
            return chances[sample.label()];
        }
        return sample.label() == 1 ? chances[0] : 1 - chances[0];
    }

    private static double accuracy(Network network, List<Sample> samples) {
        return samples.stream()
                .mapToInt(sample -> chanceOfLabel(network, sample) > 0.5 ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void gradientsEqualFiniteDifferences(int outputs) {
        Random random = new Random(3);
        Network network = new Network(
                new Standardiser(new float[5], new float[] {1, 1, 1, 1, 1}),
                List.of(Layer.random(5, 6, random), Layer.random(6, 4, random), Layer.random(4, outputs, random)));
        Sample sample = new Sample(new float[] {0.5f, -1, 0.3f, 0.8f, -0.6f}, 1, 2);
        Backpropagation backpropagation = new Backpropagation(network, 1, InputNoise.NONE);
        backpropagation.add(List.of(sample));

        float step = 1e-3f;
        for (int layer = 0; layer < 3; layer++) {
            float[][] units = network.layers().get(layer).units();
            double size = 0;
            for (int unit = 0; unit < units.length; unit++) {
                for (int i = 0; i < units[unit].length; i++) {
                    units[unit][i] += step;
                    double above = -sample.weight() * Math.log(chanceOfLabel(network, sample));
                    units[unit][i] -= 2 * step;
                    double below = -sample.weight() * Math.log(chanceOfLabel(network, sample));
                    units[unit][i] += step;
                    double gradient = backpropagation.gradients().get(layer).units()[unit][i];
                    assertThat(gradient).isCloseTo((above - below) / (2 * step), within(3e-3));
                    size += Math.abs(gradient);
                }
            }
            assertThat(size).isGreaterThan(0.1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 100, 400})
    void manySamplesAtOnceGetTheOddsThatEachGetsAlone(int count) {
        Random random = new Random(4);
        float[] ones = new float[39];
        Arrays.fill(ones, 1);
        Scorer scorer = new Network(
                        new Standardiser(new float[39], ones),
                        List.of(Layer.random(39, 18, random), Layer.random(18, 1, random)))
                .scorer();
        float[][] samples = new float[count][39];
        for (float[] sample : samples) {
            for (int i = 0; i < sample.length; i++) {
                sample[i] = random.nextInt(20) == 0 ? Float.NaN : (float) random.nextGaussian();
            }
        }
        float[] together = scorer.logOddsOfAll(List.of(samples));
        assertThat(together).hasSize(count);
        for (int i = 0; i < count; i++) {
            assertThat((double) together[i]).isEqualTo(scorer.logOdds(samples[i]));
        }
    }

    @Test
    void aHiddenLayerLearnsWhatNoLineSeparates() {
        assertThat(accuracy(TRAINER.fit(exclusiveOr(1), 1, List.of(12), Progress.NONE), exclusiveOr(2)))
                .isGreaterThan(0.95);
        assertThat(accuracy(TRAINER.fit(exclusiveOr(1), 1, List.of(), Progress.NONE), exclusiveOr(2)))
                .isLessThan(0.7);
    }

    @Test
    void noisyInputsLeaveANetworkLessSureNearTheBorder() {
        Network plain = TRAINER.fit(exclusiveOr(1), 1, List.of(12), 64, 0, Progress.NONE);
        Network blurred = TRAINER.fit(exclusiveOr(1), 1, List.of(12), 64, 0.4, Progress.NONE);
        Sample nearTheBorder = Sample.of(new float[] {5200, -0.001f}, true, 1);
        assertThat(chanceOfLabel(blurred, nearTheBorder)).isBetween(0.5, chanceOfLabel(plain, nearTheBorder) - 0.1);
    }

    @Test
    void softmaxLearnsSeveralClasses() {
        assertThat(accuracy(TRAINER.fit(quadrants(1), 4, List.of(8, 8), Progress.NONE), quadrants(2)))
                .isGreaterThan(0.95);
    }

    @Test
    void weightsSetTheOddsAndAShiftMovesThem() {
        float[] same = {1};
        Network network = new Trainer(400, 0.05, 0, 1)
                .fit(List.of(Sample.of(same, true, 3), Sample.of(same, false, 1)), 1, List.of(), Progress.NONE);
        assertThat(network.scorer().probability(same)).isCloseTo(0.75, within(0.01));
        assertThat(network.shifted(0, -Math.log(3)).scorer().logOdds(same)).isCloseTo(0, within(0.05));
    }

    @Test
    void aStrongPullKeepsFineTuningNearThePrior() {
        Network prior = TRAINER.fit(exclusiveOr(1), 1, List.of(12), Progress.NONE);
        List<Sample> contrary = exclusiveOr(3).stream()
                .map(sample -> new Sample(sample.inputs(), 1 - sample.label(), 1))
                .toList();
        Network held = new Trainer(60, 0.03, 50, 1).fineTune(prior, contrary, Progress.NONE);
        Network free = TRAINER.fineTune(prior, contrary, Progress.NONE);
        assertThat(accuracy(held, exclusiveOr(2))).isGreaterThan(0.9);
        assertThat(accuracy(free, exclusiveOr(2))).isLessThan(0.2);
        assertThat(accuracy(prior, exclusiveOr(2))).isGreaterThan(0.95);
    }

    @Test
    void theSameSeedGivesTheSameJsonWhichScoresTheSame() throws JsonProcessingException {
        Network network = TRAINER.fit(exclusiveOr(1), 1, List.of(4), Progress.NONE);
        String json = Json.MAPPER.writeValueAsString(new Parameters(network));
        assertThat(Json.MAPPER.writeValueAsString(
                        new Parameters(TRAINER.fit(exclusiveOr(1), 1, List.of(4), Progress.NONE))))
                .isEqualTo(json);

        float[] inputs = {5500, Float.NaN};
        Network read = Json.MAPPER
                .treeToValue(Json.MAPPER.readTree(json), Parameters.class)
                .network();
        assertThat(read.scorer().logOdds(inputs))
                .isFinite()
                .isEqualTo(network.scorer().logOdds(inputs));
        assertThatThrownBy(() -> Json.MAPPER.readValue(json.replace("[2,4,1]", "[2,5,1]"), Parameters.class))
                .isInstanceOf(JsonProcessingException.class);
    }
}
