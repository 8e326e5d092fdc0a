package org.nasion.analysis.artifact.paper;

import java.util.Comparator;
import java.util.List;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.artifact.ArtifactEvidence;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.signal.Block;

/**
 * Jeon, Cho and Ahn, "Optimizing neural network for artifact reduction in electroencephalogram diagnostic system",
 * figure 3: the eye rule rejects first, then a network reads each sensor's quantised epoch, and one bad sensor rejects it.
 */
public record PublishedArtifactAnalysis(String version, PublishedParameters parameters, Variant variant)
        implements Analysis {
    private static final double LEAST_CONFIDENCE = 0.3;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.ARTIFACTS;
    }

    @Override
    public int revision() {
        return 2;
    }

    @Override
    public BlockResult analyze(Block block) {
        return new BlockResult(
                verdicts(block).stream()
                        .filter(verdict -> verdict.confidence() >= LEAST_CONFIDENCE)
                        .map(this::detection)
                        .toList(),
                List.of());
    }

    /** One for each whole epoch of the block's core, the accepted ones too. */
    public List<EpochVerdict> verdicts(Block block) {
        List<EpochNetwork> networks = parameters.networks(variant);
        return Epoch.of(block).stream().map(epoch -> verdict(epoch, networks)).toList();
    }

    private EpochVerdict verdict(Epoch epoch, List<EpochNetwork> networks) {
        double frontal = variant == Variant.CONSTANT_STEP ? Double.NaN : epoch.frontalVariance();
        double occipital = epoch.meanVariance(Epoch.OCCIPITAL);
        double step = variant.stepMicrovolts(epoch);
        EpochVerdict byRule =
                new EpochVerdict(epoch.span(), frontal, occipital, parameters.eyeWeight(), step, Double.NaN, "");
        if (byRule.rejectedByEyeRule()) {
            return byRule;
        }
        EpochNetwork.Verdict worst = networks.stream()
                .map(network -> network.worst(epoch, step))
                .max(Comparator.comparingDouble(EpochNetwork.Verdict::logOdds))
                .orElseThrow();
        return new EpochVerdict(
                epoch.span(),
                frontal,
                occipital,
                parameters.eyeWeight(),
                step,
                Stats.logistic(worst.logOdds()),
                epoch.signals().names().get(worst.sensor()));
    }

    private Detection detection(EpochVerdict verdict) {
        boolean eye = verdict.rejectedByEyeRule();
        return new Detection(
                (eye ? ArtifactKind.EYE : ArtifactKind.OTHER).finding(verdict.span(), List.of()),
                verdict.confidence(),
                version,
                eye ? "Epoch rejected by the eye rule" : "Epoch rejected by the network, for " + verdict.sensor(),
                eye
                        ? Evidence.NONE.with(ArtifactEvidence.EYE_RULE, (float) verdict.eyeRatio())
                        : Evidence.NONE.with(ArtifactEvidence.NETWORK, (float) verdict.stepMicrovolts()));
    }
}
