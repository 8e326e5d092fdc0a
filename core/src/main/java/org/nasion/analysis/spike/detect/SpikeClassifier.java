package org.nasion.analysis.spike.detect;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Objects;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.spike.Templates;
import org.nasion.base.ProblemException;

/**
 * A default-method model.
 *
 * @param version of the inputs that the network takes
 * @param corrections what retraining added to it
 */
public record SpikeClassifier(
        int version,
        Ensemble network,
        @JsonProperty("lessons") Corrections corrections) {
    public static final int VERSION = 1;

    public static SpikeClassifier of(Model model) {
        if (model.parameters().path("version").asInt() != VERSION) {
            throw new ProblemException("The model " + model.id() + " is not one that this version of Nasion can run");
        }
        return model.parametersAs(SpikeClassifier.class);
    }

    public SpikeClassifier {
        Objects.requireNonNull(network, "network");
        Objects.requireNonNull(corrections, "corrections");
    }

    /** With the bundled templates, for a model that is only being tried. */
    public Analysis analysis() {
        return new DefaultSpikeAnalysis("trial", this, Templates.read(null));
    }

    public Model toModel(String origin, ModelCard card) {
        return Model.of(AnalysisKind.SPIKES, Method.DEFAULT, origin, card, this);
    }
}
