package org.nasion.analysis.artifact.detect;

import java.util.Arrays;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.nasion.analysis.Model;
import org.nasion.base.ProblemException;
import org.nasion.learning.network.Network;
import org.nasion.learning.stats.Stats;

/**
 * The default model's parameters: one network for each {@link Transient}, by its word. In a model of version 1 no network
 * reads the ratio of the {@link EyeRule}.
 */
public record ArtifactClassifiers(int version, SortedMap<String, Network> networks) {
    private static final int VERSION = 2;
    private static final double DOUBT_LOG_ODDS = 3.5;

    public static ArtifactClassifiers of(Function<Transient, Network> network) {
        SortedMap<String, Network> networks = new TreeMap<>();
        for (Transient pattern : Transient.values()) {
            networks.put(pattern.word(), network.apply(pattern));
        }
        return new ArtifactClassifiers(VERSION, networks);
    }

    public static ArtifactClassifiers in(Model model) {
        ArtifactClassifiers classifiers = model.parametersAs(ArtifactClassifiers.class);
        if (classifiers.version < 1
                || classifiers.version > VERSION
                || !Arrays.stream(Transient.values()).allMatch(classifiers::fits)) {
            throw new ProblemException("The model " + model.id() + " does not fit this version's artifact analysis");
        }
        return classifiers;
    }

    private boolean fits(Transient pattern) {
        Network network = networks.get(pattern.word());
        return network != null
                && network.outputs() == 1
                && (network.inputs() == pattern.features() || network.inputs() == pattern.features() + 1);
    }

    public Network network(Transient pattern) {
        return Objects.requireNonNull(networks.get(pattern.word()));
    }

    public double confidence(Transient pattern, float[] features) {
        Network network = network(pattern);
        boolean doubted =
                pattern == Transient.BLINK && network.inputs() > pattern.features() && EyeRule.doubts(features);
        return Stats.logistic(
                network.scorer().logOdds(Arrays.copyOf(features, network.inputs())) - (doubted ? DOUBT_LOG_ODDS : 0));
    }
}
