package org.nasion.learning.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HmmTest {
    private static final int STATES = 3;
    private static final int SYMBOLS = 4;
    private static final int LENGTH = 6;

    private record Route(int[] states, double probability) {}

    private final Random random = new Random(3);

    @ParameterizedTest
    @CsvSource({"ERGODIC,true", "ERGODIC,false", "LEFT_RIGHT,true", "LEFT_RIGHT,false"})
    void likelihoodAndViterbiPathEqualThoseOfEnumeratingEveryPath(Topology topology, boolean discrete) {
        for (int trial = 0; trial < 5; trial++) {
            Hmm hmm = randomHmm(topology, discrete);
            double[][] sequence = randomSequence(discrete, LENGTH);
            List<Route> paths = everyPath(hmm, sequence);

            assertThat(hmm.logLikelihood(sequence)).isCloseTo(Math.log(total(paths)), within(1e-9));
            assertThat(hmm.viterbi(sequence))
                    .isEqualTo(Collections.max(paths, Comparator.comparingDouble(Route::probability))
                            .states());
        }
    }

    @ParameterizedTest
    @CsvSource({"ERGODIC,true", "ERGODIC,false", "LEFT_RIGHT,true", "LEFT_RIGHT,false"})
    void oneBaumWelchStepEqualsTheExpectationsOverEveryPath(Topology topology, boolean discrete) {
        Hmm hmm = randomHmm(topology, discrete);
        List<double[][]> sequences = List.of(randomSequence(discrete, LENGTH), randomSequence(discrete, LENGTH - 1));
        double[] starts = new double[STATES];
        double[][] moves = new double[STATES][STATES];
        double[] visits = new double[STATES];
        double[] sums = new double[STATES];
        double[] squares = new double[STATES];
        double[] zeros = new double[STATES];
        for (double[][] sequence : sequences) {
            forEachPosterior(hmm, sequence, (path, weight) -> {
                starts[path[0]] += weight / sequences.size();
                for (int time = 0; time < path.length; time++) {
                    double value = sequence[time][0];
                    visits[path[time]] += weight;
                    sums[path[time]] += weight * value;
                    squares[path[time]] += weight * value * value;
                    zeros[path[time]] += value == 0 ? weight : 0;
                    if (time > 0) {
                        moves[path[time - 1]][path[time]] += weight;
                    }
                }
            });
        }

        Hmm next = BaumWelch.train(hmm, sequences, 1);

        assertThat(next.initial()).containsExactly(starts, within(1e-6));
        for (int state = 0; state < STATES; state++) {
            assertThat(next.transitions()[state]).containsExactly(Hmm.normalised(moves[state]), within(1e-6));
            if (next.outputs() instanceof GaussianOutputs gaussian) {
                double mean = sums[state] / visits[state];
                assertThat(gaussian.means()[state][0]).isCloseTo(mean, within(1e-6));
                assertThat(gaussian.variances()[state][0])
                        .isCloseTo(squares[state] / visits[state] - mean * mean, within(1e-6));
            } else {
                assertThat(((DiscreteOutputs) next.outputs()).probabilities()[state][0])
                        .as("with the pseudocount of 0.001 for each symbol")
                        .isCloseTo((zeros[state] + 1e-3) / (visits[state] + SYMBOLS * 1e-3), within(1e-6));
            }
        }
    }

    @Test
    void trainingRecoversTheModelThatMadeTheData() {
        double[][] sequence = new double[4000][];
        for (int time = 0, state = 0; time < sequence.length; time++) {
            state = random.nextDouble() < (state == 0 ? 0.1 : 0.3) ? 1 - state : state;
            sequence[time] = new double[] {3 * state + random.nextGaussian()};
        }
        List<double[][]> data = List.<double[][]>of(sequence);

        Hmm hmm = BaumWelch.train(Hmm.of(Topology.ERGODIC, GaussianOutputs.graded(2, data)), data, 100);

        assertThat(hmm.transitions()[0][1]).isCloseTo(0.1, within(0.03));
        assertThat(hmm.transitions()[1][0]).isCloseTo(0.3, within(0.05));
        assertThat(((GaussianOutputs) hmm.outputs()).means()[1][0]).isCloseTo(3, within(0.15));
    }

    @Test
    void aLeftRightModelStaysLeftRight() {
        List<double[][]> data = List.of(randomSequence(true, 30), randomSequence(true, 30));

        Hmm hmm = BaumWelch.train(Hmm.of(Topology.LEFT_RIGHT, DiscreteOutputs.graded(STATES, SYMBOLS)), data, 20);

        assertThat(hmm.initial()).containsExactly(1, 0, 0);
        assertThat(new double[] {hmm.transitions()[0][2], hmm.transitions()[1][0], hmm.transitions()[2][1]})
                .containsOnly(0);
        assertThat(hmm.viterbi(data.get(0))).isSorted();
    }

    @Test
    void longSequencesAndWildObservationsDoNotUnderflow() {
        double[][] sequence = randomSequence(false, 20_000);
        sequence[0][0] = 1e4;

        assertThat(randomHmm(Topology.LEFT_RIGHT, false).logLikelihood(sequence))
                .isFinite();
    }

    @Test
    void adaptingWeighsTheDataAgainstThePrior() {
        Hmm prior = Hmm.of(Topology.ERGODIC, new GaussianOutputs(new double[][] {{0}}, new double[][] {{1}}));

        Hmm adapted = BaumWelch.adapt(prior, List.<double[][]>of(new double[][] {{10}}), 9);

        assertThat(((GaussianOutputs) adapted.outputs()).means()[0][0]).isCloseTo(1, within(1e-9));
    }

    private static void forEachPosterior(Hmm hmm, double[][] sequence, BiConsumer<int[], Double> action) {
        List<Route> paths = everyPath(hmm, sequence);
        double total = total(paths);
        paths.forEach(path -> action.accept(path.states(), path.probability() / total));
    }

    private static double total(List<Route> paths) {
        return paths.stream().mapToDouble(Route::probability).sum();
    }

    private static List<Route> everyPath(Hmm hmm, double[][] sequence) {
        List<Route> paths = new ArrayList<>();
        for (int code = 0; code < Math.pow(STATES, sequence.length); code++) {
            int[] path = new int[sequence.length];
            double probability = 1;
            for (int time = 0, rest = code; time < path.length; time++, rest /= STATES) {
                path[time] = rest % STATES;
                probability *= time == 0 ? hmm.initial()[path[0]] : hmm.transitions()[path[time - 1]][path[time]];
                probability *= density(hmm.outputs(), path[time], sequence[time]);
            }
            paths.add(new Route(path, probability));
        }
        return paths;
    }

    private static double density(Outputs outputs, int state, double[] observation) {
        if (outputs instanceof GaussianOutputs gaussian) {
            return IntStream.range(0, observation.length)
                    .mapToDouble(i -> new NormalDistribution(
                                    null, gaussian.means()[state][i], Math.sqrt(gaussian.variances()[state][i]))
                            .density(observation[i]))
                    .reduce(1, (first, second) -> first * second);
        }
        return ((DiscreteOutputs) outputs).probabilities()[state][(int) observation[0]];
    }

    private Hmm randomHmm(Topology topology, boolean discrete) {
        Outputs outputs = discrete
                ? new DiscreteOutputs(Arrays.stream(matrix(SYMBOLS, 0.1, 1))
                        .map(Hmm::normalised)
                        .toArray(double[][]::new))
                : new GaussianOutputs(matrix(2, -1, 1), matrix(2, 0.5, 2));
        return new Hmm(
                jittered(topology.initial(STATES)),
                Arrays.stream(topology.transitions(STATES)).map(this::jittered).toArray(double[][]::new),
                outputs);
    }

    private double[] jittered(double[] probabilities) {
        return Hmm.normalised(Arrays.stream(probabilities)
                .map(p -> p * random.nextDouble(0.2, 1))
                .toArray());
    }

    private double[][] matrix(int columns, double from, double to) {
        return Stream.generate(() -> random.doubles(columns, from, to).toArray())
                .limit(STATES)
                .toArray(double[][]::new);
    }

    private double[][] randomSequence(boolean discrete, int length) {
        return Stream.generate(() -> discrete
                        ? new double[] {random.nextInt(SYMBOLS)}
                        : new double[] {random.nextGaussian(), random.nextGaussian()})
                .limit(length)
                .toArray(double[][]::new);
    }
}
