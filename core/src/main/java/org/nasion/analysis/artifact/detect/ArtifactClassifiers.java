package org.nasion.analysis.artifact.detect;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Model;
import org.nasion.base.ProblemException;
import org.nasion.learning.network.Network;

/**
 * The default model's parameters. A model of version 1 has no part of the paper, so its networks read one feature fewer.
 *
 * @param networks one for each {@link Transient}, by its word
 * @param quantised the paper's network, for {@link PaperMeasures}
 */
public record ArtifactClassifiers(
        int version,
        SortedMap<String, Network> networks,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Network quantised) {
    private static final int VERSION = 2;

    public static ArtifactClassifiers of(Function<Transient, Network> network, @Nullable Network quantised) {
        SortedMap<String, Network> networks = new TreeMap<>();
        for (Transient pattern : Transient.values()) {
            networks.put(pattern.word(), network.apply(pattern));
        }
        return new ArtifactClassifiers(quantised == null ? 1 : VERSION, networks, quantised);
    }

    public static ArtifactClassifiers in(Model model) {
        ArtifactClassifiers classifiers = model.parametersAs(ArtifactClassifiers.class);
        if (classifiers.version != (classifiers.quantised == null ? 1 : VERSION)
                || !Arrays.stream(Transient.values()).allMatch(classifiers::fits)) {
            throw new ProblemException("The model " + model.id() + " does not fit this version's artifact analysis");
        }
        return classifiers;
    }

    private boolean fits(Transient pattern) {
        Network network = networks.get(pattern.word());
        return network != null
                && network.inputs() == pattern.features() + (version == 1 ? 0 : 1)
                && network.outputs() == 1;
    }

    public Network network(Transient pattern) {
        return Objects.requireNonNull(networks.get(pattern.word()));
    }

    public double confidence(Transient pattern, float[] features) {
        Network network = network(pattern);
        return network.scorer().probability(Arrays.copyOf(features, network.inputs()));
    }
}
