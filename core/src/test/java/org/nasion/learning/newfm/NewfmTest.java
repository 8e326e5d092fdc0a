package org.nasion.learning.newfm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NewfmTest {
    private static final LimRule RULE = new LimRule(2, 10, 0.01);

    private final Random random = new Random(5);

    @Test
    void theBoundedSumIsTheSumOfThreeWeightedTriangles() {
        Bswfm set = new Bswfm(new double[] {0, 0.2, 0.5, 0.6, 1}, new double[] {0.4, 1, 0.2});

        assertThat(set.at(0.1)).isCloseTo(0.2, within(1e-12));
        assertThat(set.at(0.35)).isCloseTo(0.7, within(1e-12));
        assertThat(set.at(0.8)).isCloseTo(0.1, within(1e-12));
        for (double value = -0.2; value < 1.2; value += 0.013) {
            double at = value;
            double plain = IntStream.range(0, 3)
                    .mapToDouble(j -> set.weights()[j] * set.membership(j, at))
                    .sum();
            assertThat(set.at(value)).isCloseTo(Math.min(1, plain), within(1e-12));
        }
    }

    @Test
    void oneStepOfTheRuleMatchesAHandCalculation() {
        Bswfm set = new Bswfm(new double[] {0, 0.2, 0.6, 0.8, 1}, new double[] {0.5, 0.4, 0.6});

        // 0.3 has memberships 0.75, 0.25 and 0, and lies 0.1 from the nearer end of its interval.
        new LimRule(1, 1, 0.1).adjust(set, 0.3);

        assertThat(set.vertices()).containsExactly(new double[] {0, 0.20375, 0.599, 0.8, 1}, within(1e-12));
        assertThat(set.weights()).containsExactly(new double[] {0.525, 0.385, 0.54}, within(1e-12));
    }

    @Test
    void trainingSeparatesUnseenPatternsAndKeepsTheVerticesInOrder() {
        List<Pattern> training = patterns(400);

        Newfm network = RULE.bestOf(3, Input.spanning(training, 0), training, 1);

        assertThat(network.accuracy(patterns(400))).isGreaterThan(0.9);
        assertThat(network.hyperboxes())
                .flatMap(Hyperbox::sets)
                .allSatisfy(set -> assertThat(set.vertices()).isSorted());
    }

    @Test
    void nonOverlapIsZeroForLikeCurvesAndOneForCurvesApart() {
        double[] vertices = {0, 0.25, 0.5, 0.75, 1};
        Bswfm low = new Bswfm(vertices, new double[] {1, 0, 0});

        assertThat(low.nonOverlap(low)).isZero();
        assertThat(low.nonOverlap(new Bswfm(vertices, new double[] {0, 0, 1}))).isEqualTo(1);
        assertThat(low.nonOverlap(new Bswfm(vertices, new double[] {0.5, 0, 0})))
                .isCloseTo(0.5, within(1e-9));
    }

    @Test
    void selectionDropsTheFeaturesThatTellNothingFirst() {
        List<Pattern> training = patterns(400);
        Newfm network = new LimRule(1, 10, 0.01).train(Input.spanning(training, 0), training, 1);

        Newfm smaller = NonOverlap.dropWorst(NonOverlap.dropWorst(network, training), training);

        assertThat(smaller.inputs()).extracting(Input::feature).containsExactly(1, 3);
    }

    @Test
    void tuningGivesCalibratedLogOddsThatTheReasonsAddUpTo() {
        List<Pattern> training = patterns(400);
        Newfm start = RULE.train(Input.spanning(training, 0), training, 1);

        Newfm tuned = new WeightTuner(20_000, 0.1).tune(start, training, 1);

        List<Pattern> unseen = patterns(400);
        assertThat(loss(tuned, unseen)).isLessThan(0.7 * loss(start, unseen));
        float[] features = unseen.get(0).features();
        assertThat(tuned.reasons(features).stream()
                        .mapToDouble(Newfm.Reason::logOdds)
                        .sum())
                .isCloseTo(tuned.logOdds(features), within(1e-9));
        assertThat(tuned.hyperboxes())
                .flatMap(Hyperbox::sets)
                .allMatch(set -> Arrays.stream(set.weights()).allMatch(w -> w >= 0 && w <= 1));
    }

    @Test
    void oneWrongLabelCannotWreckAPrior() {
        List<Pattern> training = patterns(400);
        Newfm prior =
                new WeightTuner(10_000, 1).tune(RULE.train(Input.spanning(training, 0), training, 1), training, 1);
        Pattern first = training.get(0);

        Newfm moved = new WeightTuner(2000, 10)
                .tuneNear(prior, List.of(new Pattern(first.features(), !first.positive(), 1)), List.of(), 1);

        assertThat(Math.abs(moved.logOdds(first.features()))).isLessThan(Math.abs(prior.logOdds(first.features())));
        assertThat(moved.accuracy(patterns(400))).isGreaterThan(0.85);
    }

    private static double loss(Newfm network, List<Pattern> patterns) {
        return patterns.stream()
                .mapToDouble(pattern ->
                        Math.log1p(Math.exp((pattern.positive() ? -1 : 1) * network.logOdds(pattern.features()))))
                .sum();
    }

    /** Features 1 and 3 tell the class; 0 and 2 are noise. */
    private List<Pattern> patterns(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    float[] features = new float[4];
                    for (int feature = 0; feature < features.length; feature++) {
                        features[feature] = (float) random.nextGaussian() + 3 * (feature % 2) * (i % 2);
                    }
                    return new Pattern(features, i % 2 == 1, 1);
                })
                .toList();
    }
}
