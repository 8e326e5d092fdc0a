package org.nasion.analysis.artifact;

import java.util.Arrays;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.nasion.analysis.Model;
import org.nasion.base.ProblemException;
import org.nasion.learning.network.Network;

/** The default model's parameters: one network for each {@link Pattern}, by its word. */
record Judges(int version, SortedMap<String, Network> networks) {
    private static final int VERSION = 1;

    static Judges of(Function<Pattern, Network> network) {
        SortedMap<String, Network> networks = new TreeMap<>();
        for (Pattern pattern : Pattern.values()) {
            networks.put(pattern.word(), network.apply(pattern));
        }
        return new Judges(VERSION, networks);
    }

    static Judges in(Model model) {
        Judges judges = model.parametersAs(Judges.class);
        if (judges.version != VERSION || !Arrays.stream(Pattern.values()).allMatch(judges::fits)) {
            throw new ProblemException("The model " + model.id() + " does not fit this version's artifact analysis");
        }
        return judges;
    }

    private boolean fits(Pattern pattern) {
        Network network = networks.get(pattern.word());
        return network != null && network.inputs() == pattern.features() && network.outputs() == 1;
    }

    Network network(Pattern pattern) {
        return Objects.requireNonNull(networks.get(pattern.word()));
    }

    double confidence(Pattern pattern, float[] features) {
        return network(pattern).scorer().probability(features);
    }
}
