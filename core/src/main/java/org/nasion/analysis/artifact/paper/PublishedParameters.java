package org.nasion.analysis.artifact.paper;

import java.util.stream.Stream;
import org.nasion.analysis.Model;
import org.nasion.base.ProblemException;
import org.nasion.learning.network.Network;

/**
 * The published model's parameters.
 *
 * @param eyeWeight the w of equation 1
 * @param constant the network that reads epochs quantised with the constant step
 * @param adaptive the network that reads epochs quantised with the adaptive step
 */
public record PublishedParameters(int version, double eyeWeight, Network constant, Network adaptive) {
    public static final int VERSION = 2;

    private static final int LEAST_WINDOW = 8;

    public static PublishedParameters in(Model model) {
        PublishedParameters parameters = model.parametersAs(PublishedParameters.class);
        if (parameters.version < 1
                || parameters.version > VERSION
                || !Stream.of(parameters.constant, parameters.adaptive)
                        .allMatch(network -> network != null
                                && network.inputs() >= LEAST_WINDOW
                                && network.inputs() <= Epoch.SAMPLES)) {
            throw new ProblemException("The model " + model.id() + " does not fit this version's artifact analysis");
        }
        return parameters;
    }

    Network network(Variant variant) {
        return variant == Variant.PROPOSED ? adaptive : constant;
    }
}
