package org.nasion.analysis.spike.detect;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.Templates;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.base.ProblemException;
import org.nasion.signal.Block;

/**
 * A default-method model.
 *
 * @param version 1 for a model of release 0.1.0, which takes fewer features and has no second stage
 * @param network judges a peak by itself
 * @param recurrence judges it again beside its likenesses
 * @param ordinary what retraining measures a taught shape against
 * @param corrections what retraining added
 */
public record SpikeClassifier(
        int version,
        Ensemble network,
        @Nullable Ensemble recurrence,
        @Nullable OrdinaryPeaks ordinary,
        @JsonProperty("lessons") Corrections corrections) {
    private static final int VERSION = 2;

    public static SpikeClassifier of(Model model) {
        int version = model.parameters().path("version").asInt();
        if (version < 1 || version > VERSION) {
            throw new ProblemException("The model " + model.id() + " is not one that this version of Nasion can run");
        }
        return model.parametersAs(SpikeClassifier.class);
    }

    public static SpikeClassifier of(Ensemble network, Ensemble recurrence, OrdinaryPeaks ordinary) {
        return new SpikeClassifier(VERSION, network, recurrence, ordinary, Corrections.NONE);
    }

    public SpikeClassifier {
        Objects.requireNonNull(corrections, "corrections");
        if (network.members().get(0).inputs() != (version == 1 ? Features.FIRST_VERSION_COUNT : Features.COUNT)
                || (recurrence == null
                        ? version != 1
                        : recurrence.members().get(0).inputs() != Recurrence.COUNT)) {
            throw new IllegalArgumentException("The networks do not take the spike inputs");
        }
    }

    public SpikeClassifier with(Corrections others) {
        return new SpikeClassifier(version, network, recurrence, ordinary, others);
    }

    /** The first version learnt from backgrounds measured with their sharp events in them, and marks far more without. */
    Traces traces(Block block, List<Integer> bank) {
        return new Traces(block, bank, version > 1);
    }

    /** A stored mark's log-odds before any corrections. Its likenesses are taken as the model of its day saw them. For one thread. */
    public ToDoubleFunction<SpikeEvidence> evidenceScorer() {
        Scorers scorers = new Scorers(this);
        return spike -> {
            List<float[]> own = List.of(spike.inputs(Features.COUNT));
            double alone = scorers.alone(own)[0];
            float[] features = spike.recurrence();
            if (features.length != Recurrence.COUNT || alone < Recurrence.LEAST_LOG_ODDS) {
                return alone;
            }
            features[0] = (float) Recurrence.bounded(alone);
            return scorers.besideLikenesses(own, List.of(features))[0];
        };
    }

    /** Whether the model would mark a stored event at the default sensitivity. For one thread. */
    public Predicate<SpikeEvidence> marks() {
        ToDoubleFunction<SpikeEvidence> prior = evidenceScorer();
        return spike ->
                corrections.applyTo(corrections.lifted(prior.applyAsDouble(spike), spike), Signature.of(spike)) >= 0;
    }

    /** With the bundled templates, for a model that is only being tried. */
    public Analysis analysis() {
        return new DefaultSpikeAnalysis("trial", this, Templates.read(null), true);
    }

    /** The same without the paper's part, to measure what that adds. */
    public Analysis analysisWithoutTemplates() {
        return new DefaultSpikeAnalysis("trial", this, Templates.read(null), false);
    }

    public Model toModel(String origin, ModelCard card) {
        return Model.of(AnalysisKind.SPIKES, Method.DEFAULT, origin, card, this);
    }
}
