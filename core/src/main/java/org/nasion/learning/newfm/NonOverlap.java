package org.nasion.learning.newfm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Feature selection by non-overlap area: an input is worth little when the two classes have the same curve for it. */
@Deprecated
public final class NonOverlap {
    private NonOverlap() {}

    /** For each input, the non-overlap of the classes' BSWFMs, 0 to 1, averaged over the pairs of hyperboxes that the patterns pick. */
    static double[] areas(Newfm network, List<Pattern> patterns) {
        Map<List<Hyperbox>, Long> pairs = patterns.stream()
                .map(pattern -> network.scale(pattern.features()))
                .collect(Collectors.groupingBy(
                        scaled -> List.of(network.best(true, scaled), network.best(false, scaled)),
                        LinkedHashMap::new,
                        Collectors.counting()));
        double[] areas = new double[network.inputs().size()];
        pairs.forEach((pair, count) -> {
            for (int input = 0; input < areas.length; input++) {
                Bswfm positive = pair.get(0).sets().get(input);
                areas[input] += positive.nonOverlap(pair.get(1).sets().get(input)) * count / patterns.size();
            }
        });
        return areas;
    }

    /** The network without the input whose curves overlap most. */
    public static Newfm dropWorst(Newfm network, List<Pattern> patterns) {
        double[] areas = areas(network, patterns);
        int worst = IntStream.range(0, areas.length)
                .boxed()
                .min(Comparator.comparingDouble(input -> areas[input]))
                .orElseThrow();
        return new Newfm(
                without(network.inputs(), worst),
                network.hyperboxes().stream()
                        .map(box -> new Hyperbox(box.positive(), without(box.sets(), worst)))
                        .toList());
    }

    /** Drops inputs one at a time, and returns the network that was most accurate on the patterns; of equals, the largest. */
    public static Newfm select(Newfm network, List<Pattern> patterns, int fewestInputs) {
        Newfm best = network;
        double bestAccuracy = network.accuracy(patterns);
        Newfm smaller = network;
        while (smaller.inputs().size() > fewestInputs) {
            smaller = dropWorst(smaller, patterns);
            double accuracy = smaller.accuracy(patterns);
            if (accuracy > bestAccuracy) {
                best = smaller;
                bestAccuracy = accuracy;
            }
        }
        return best;
    }

    private static <T> List<T> without(List<T> items, int index) {
        List<T> rest = new ArrayList<>(items);
        rest.remove(index);
        return rest;
    }
}
