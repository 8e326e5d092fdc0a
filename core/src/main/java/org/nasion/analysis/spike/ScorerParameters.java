package org.nasion.analysis.spike;

import java.util.Objects;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.base.ProblemException;

/**
 * A default-method model.
 *
 * @param version of the inputs that the network takes
 * @param lessons what retraining added to it
 */
record ScorerParameters(int version, Committee network, Lessons lessons) {
    static final int VERSION = 1;

    static ScorerParameters of(Model model) {
        if (model.parameters().path("version").asInt() != VERSION) {
            throw new ProblemException("The model " + model.id() + " is not one that this version of Nasion can run");
        }
        return model.parametersAs(ScorerParameters.class);
    }

    ScorerParameters {
        Objects.requireNonNull(network, "network");
        Objects.requireNonNull(lessons, "lessons");
    }

    Model toModel(String origin, ModelCard card) {
        return Model.of(AnalysisKind.SPIKES, Method.DEFAULT, origin, card, this);
    }
}
