package org.nasion.learning.newfm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The learning rule of NEWFM after Lim (IEEE Transactions on Neural Networks 20:522, 2009), from a second-hand account
 * that was not checked against that paper. Each pattern draws the best hyperbox of its own class towards it.
 *
 * @param rate both alpha, for the vertices, and beta, for the weights
 */
@Deprecated
public record LimRule(int hyperboxesAClass, int epochs, double rate) {
    /** The fixed end vertices lie this far outside 0 and 1, so that the extreme values still belong to a triangle. */
    private static final double OVERHANG = 0.5;

    private static final double NARROWEST_INTERVAL = 1e-3;

    /** Trains from several random starts and keeps the network that is most accurate on these same patterns. */
    public Newfm bestOf(int restarts, List<Input> inputs, List<Pattern> patterns, long seed) {
        Newfm best = train(inputs, patterns, seed);
        double bestAccuracy = best.accuracy(patterns);
        for (int restart = 1; restart < restarts; restart++) {
            Newfm next = train(inputs, patterns, seed + restart);
            double accuracy = next.accuracy(patterns);
            if (accuracy > bestAccuracy) {
                best = next;
                bestAccuracy = accuracy;
            }
        }
        return best;
    }

    public Newfm train(List<Input> inputs, List<Pattern> patterns, long seed) {
        Random random = new Random(seed);
        Newfm network = new Newfm(
                inputs,
                IntStream.range(0, 2 * hyperboxesAClass)
                        .mapToObj(box -> new Hyperbox(
                                box < hyperboxesAClass,
                                inputs.stream().map(unused -> randomSet(random)).toList()))
                        .toList());
        List<Pattern> order = new ArrayList<>(patterns);
        for (int epoch = 0; epoch < epochs; epoch++) {
            Collections.shuffle(order, random);
            for (Pattern pattern : order) {
                double[] scaled = network.scale(pattern.features());
                Hyperbox winner = network.best(pattern.positive(), scaled);
                for (int input = 0; input < scaled.length; input++) {
                    adjust(winner.sets().get(input), scaled[input]);
                }
            }
        }
        return network;
    }

    /** v_j moves towards a by alpha E mu_j(a) W_j, with E the way from a to the nearer end of its interval; W_j += beta (mu_j(a) - W_j). */
    void adjust(Bswfm set, double value) {
        double[] vertices = set.vertices();
        double[] weights = set.weights();
        int left = set.intervalOf(value);
        double below = value - vertices[left];
        double above = vertices[left + 1] - value;
        double nearer = below + above > NARROWEST_INTERVAL ? Math.min(below, above) : 0;
        for (int triangle = 0; triangle < Bswfm.TRIANGLES; triangle++) {
            int peak = triangle + 1;
            double membership = peak == left ? above / (below + above) : peak == left + 1 ? below / (below + above) : 0;
            vertices[peak] += (peak == left ? 1 : -1) * rate * nearer * membership * weights[triangle];
            weights[triangle] += rate * (membership - weights[triangle]);
        }
    }

    private static Bswfm randomSet(Random random) {
        double[] vertices = {-OVERHANG, 0, 0, 0, 1 + OVERHANG};
        double[] weights = new double[Bswfm.TRIANGLES];
        for (int triangle = 0; triangle < Bswfm.TRIANGLES; triangle++) {
            vertices[triangle + 1] = (triangle + random.nextDouble(0.1, 0.9)) / Bswfm.TRIANGLES;
            weights[triangle] = random.nextDouble(0.45, 0.55);
        }
        return new Bswfm(vertices, weights);
    }
}
