package org.nasion.analysis.change.detect;

import org.nasion.analysis.change.common.ChangeClassifier;
import org.nasion.learning.network.Network;

/** A small network over {@link StepFeatures}. Its output is shifted so that its threshold is 0. */
public record StepClassifier(int version, Network network) implements ChangeClassifier {
    public static final String FEATURES_NAME = "step.1";

    private static final int VERSION = 1;

    public StepClassifier {
        if (version != VERSION || network.inputs() != StepFeatures.FEATURES || network.outputs() != 1) {
            throw new IllegalArgumentException("The network does not fit this version's features");
        }
    }

    public static StepClassifier of(Network network) {
        return new StepClassifier(VERSION, network);
    }

    @Override
    public double logOdds(float[] features) {
        return network.scorer().logOdds(features);
    }

    @Override
    public String featuresName() {
        return FEATURES_NAME;
    }
}
