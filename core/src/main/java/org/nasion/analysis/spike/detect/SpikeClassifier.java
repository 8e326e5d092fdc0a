package org.nasion.analysis.spike.detect;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.spike.Criterion;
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

    /** The first version distrusts whatever is rhythmic, so a peak that repeats a sure discharge gets this much more. */
    private static final double FIRST_VERSION_RUN_LOG_ODDS = 3.5;

    /** A focus under the temporal lobe may reach the lowest electrodes alone, so a wave that recurs there is forgiven its lack of a field. */
    private static final double INFERIOR_FOCUS_LOG_ODDS = 2;

    private static final double LEAST_INFERIOR_LIKES = 1.5;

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

    /** From a peak's own features and those of {@link Recurrence} to log-odds before any corrections, for one thread. */
    ToDoubleBiFunction<float[], float[]> recurrenceScorer() {
        if (recurrence == null) {
            return (own, likes) -> likes[Recurrence.IN_RUN] > 0.2
                    ? Math.max(likes[0], Math.min(1, likes[0] + FIRST_VERSION_RUN_LOG_ODDS))
                    : likes[0];
        }
        ToDoubleFunction<float[]> scorer = recurrence.scorer();
        return (own, likes) ->
                scorer.applyAsDouble(likes) + (isInferiorFocus(own, likes) ? INFERIOR_FOCUS_LOG_ODDS : 0);
    }

    private static boolean isInferiorFocus(float[] own, float[] likes) {
        return own[SourceFeatures.INFERIOR] > 0
                && !(own[SourceFeatures.SECOND_NEIGHBOUR_SHARE] > Criterion.FIELD.limit())
                && likes[Recurrence.LOG_LIKES] >= Math.log1p(LEAST_INFERIOR_LIKES);
    }

    /** The first version learnt from backgrounds measured with their sharp events in them, and marks far more without. */
    Traces traces(Block block, List<Integer> bank) {
        return new Traces(block, bank, version > 1);
    }

    /** A stored mark's log-odds before any corrections. Its likenesses are taken as the model of its day saw them. For one thread. */
    public ToDoubleFunction<SpikeEvidence> evidenceScorer() {
        ToDoubleFunction<float[]> first = network.scorer();
        ToDoubleBiFunction<float[], float[]> second = recurrenceScorer();
        return spike -> {
            double alone = first.applyAsDouble(spike.inputs(Features.COUNT));
            float[] features = spike.recurrence();
            if (features.length != Recurrence.COUNT || alone < Recurrence.LEAST_LOG_ODDS) {
                return alone;
            }
            features[0] = (float) Recurrence.bounded(alone);
            return second.applyAsDouble(spike.inputs(Features.COUNT), features);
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
