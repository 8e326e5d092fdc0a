package org.nasion.analysis.artifact.paper;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Model;
import org.nasion.base.ProblemException;
import org.nasion.learning.network.Network;

/**
 * The published model's parameters. Version 1 has only the networks that read an epoch whole.
 *
 * @param eyeWeight the w of equation 1
 * @param constant the network that reads whole epochs quantised with the constant step
 * @param adaptive the same for the adaptive step
 * @param constantStretches the network that reads short stretches of them
 * @param adaptiveStretches the same for the adaptive step
 */
public record PublishedParameters(
        int version,
        double eyeWeight,
        Network constant,
        Network adaptive,
        @Nullable Network constantStretches,
        @Nullable Network adaptiveStretches) {
    public static final int VERSION = 2;
    /** The samples of a stretch. */
    public static final int STRETCH = 32;

    public static PublishedParameters in(Model model) {
        PublishedParameters parameters = model.parametersAs(PublishedParameters.class);
        if (parameters.version < 1
                || parameters.version > VERSION
                || !Stream.of(parameters.constant, parameters.adaptive)
                        .allMatch(network -> network != null && network.inputs() == Epoch.SAMPLES)
                || !Stream.of(parameters.constantStretches, parameters.adaptiveStretches)
                        .allMatch(network -> network == null || network.inputs() == STRETCH)) {
            throw new ProblemException("The model " + model.id() + " does not fit this version's artifact analysis");
        }
        return parameters;
    }

    List<EpochNetwork> networks(Variant variant) {
        boolean proposed = variant == Variant.PROPOSED;
        return Stream.concat(
                        Stream.of(proposed ? adaptive : constant),
                        Stream.ofNullable(proposed ? adaptiveStretches : constantStretches))
                .map(EpochNetwork::new)
                .toList();
    }
}
