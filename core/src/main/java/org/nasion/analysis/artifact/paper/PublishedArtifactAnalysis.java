package org.nasion.analysis.artifact.paper;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.artifact.ArtifactEvidence;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.learning.network.Scorer;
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
    public BlockResult analyze(Block block) {
        Scorer scorer = parameters.network(variant).scorer();
        return new BlockResult(
                Epoch.of(block).stream()
                        .map(epoch -> byEyeRule(epoch).orElseGet(() -> byNetwork(epoch, scorer)))
                        .filter(detection -> detection.confidence() >= LEAST_CONFIDENCE)
                        .toList(),
                List.of());
    }

    private Optional<Detection> byEyeRule(Epoch epoch) {
        double ratio = variant == Variant.CONSTANT_STEP ? Double.NaN : epoch.eyeRatio();
        if (!Double.isFinite(ratio) || ratio <= parameters.eyeWeight()) {
            return Optional.empty();
        }
        return Optional.of(new Detection(
                ArtifactKind.EYE.finding(epoch.span(), List.of()),
                ratio / (ratio + parameters.eyeWeight()),
                version,
                "Epoch rejected by the eye rule",
                Evidence.NONE.with(ArtifactEvidence.EYE_RULE, (float) ratio)));
    }

    private Detection byNetwork(Epoch epoch, Scorer scorer) {
        double step = variant.stepMicrovolts(epoch);
        return new Detection(
                ArtifactKind.OTHER.finding(epoch.span(), List.of()),
                Stats.logistic(worstLogOdds(epoch, step, scorer)),
                version,
                "Epoch rejected by the network",
                Evidence.NONE.with(ArtifactEvidence.NETWORK, (float) step));
    }

    public static double worstLogOdds(Epoch epoch, double stepMicrovolts, Scorer scorer) {
        return IntStream.range(0, epoch.signals().rows().length)
                .mapToDouble(sensor -> scorer.logOdds(epoch.quantised(sensor, stepMicrovolts)))
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
