package org.nasion.analysis.artifact.detect;

import java.util.Arrays;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.nasion.analysis.Model;
import org.nasion.base.ProblemException;
import org.nasion.learning.network.Network;

/** The default model's parameters: one network for each {@link Transient}, by its word. */
public record ArtifactClassifiers(int version, SortedMap<String, Network> networks) {
    private static final int VERSION = 1;

    public static ArtifactClassifiers of(Function<Transient, Network> network) {
        SortedMap<String, Network> networks = new TreeMap<>();
        for (Transient pattern : Transient.values()) {
            networks.put(pattern.word(), network.apply(pattern));
        }
        return new ArtifactClassifiers(VERSION, networks);
    }

    public static ArtifactClassifiers in(Model model) {
        ArtifactClassifiers classifiers = model.parametersAs(ArtifactClassifiers.class);
        if (classifiers.version != VERSION || !Arrays.stream(Transient.values()).allMatch(classifiers::fits)) {
            throw new ProblemException("The model " + model.id() + " does not fit this version's artifact analysis");
        }
        return classifiers;
    }

    private boolean fits(Transient pattern) {
        Network network = networks.get(pattern.word());
        return network != null && network.inputs() == pattern.features() && network.outputs() == 1;
    }

    public Network network(Transient pattern) {
        return Objects.requireNonNull(networks.get(pattern.word()));
    }

    public double confidence(Transient pattern, float[] features) {
        return network(pattern).scorer().probability(features);
    }
}
