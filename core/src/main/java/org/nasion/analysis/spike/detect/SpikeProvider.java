package org.nasion.analysis.spike.detect;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.provider.AnalysisProvider;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.Templates;
import org.nasion.analysis.spike.paper.PublishedSpikeAnalysis;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.PeakFinder;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.base.ProblemException;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/** Makes the spike analysis for a model of either method. */
public final class SpikeProvider implements AnalysisProvider {
    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SPIKES;
    }

    /** A faulty template fails the run, not this call, so that people can still add marks. */
    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        Templates templates;
        try {
            templates = Templates.read(workspaceFolder);
        } catch (ProblemException fault) {
            return new Blocked(withTemplates(model, Templates.read(null)), String.valueOf(fault.getMessage()));
        }
        return withTemplates(model, templates);
    }

    private static Analysis withTemplates(Model model, Templates templates) {
        return model.method() == Method.PUBLISHED
                ? new PublishedSpikeAnalysis(
                        model.id(),
                        model.parametersAs(PublishedSpikeAnalysis.Parameters.class),
                        templates.forPublished().waves(),
                        templates.forPublished().version(),
                        new PublishedMeasurer(model.id(), templates))
                : new DefaultSpikeAnalysis(model.id(), SpikeClassifier.of(model), templates, true);
    }

    private record PublishedMeasurer(String modelId, Templates templates) implements PublishedSpikeAnalysis.Measurer {
        @Override
        public Evidence measure(ScalpReader reader, Finding finding) {
            return TemplateFit.measure(reader, finding, templates);
        }

        @Override
        public InBlock in(Block block) {
            List<List<Integer>> banks = Traces.banks(block.scalp());
            Map<List<Integer>, FeatureExtractor> extractors = new HashMap<>();
            return (finding, confidence, match, sensors) -> {
                List<Integer> bank = banks.stream()
                        .filter(one -> one.contains(sensors.get(0)))
                        .findFirst()
                        .orElseThrow();
                FeatureExtractor features =
                        extractors.computeIfAbsent(bank, unused -> new FeatureExtractor(new Traces(block, bank)));
                Peak peak = PeakFinder.clearestIn(
                        features.traces(),
                        sensors.stream().map(bank::indexOf).toList(),
                        match.apex() / 2,
                        match.apex() / 2);
                Evidence evidence = features.evidence(peak, TemplateFit.segments(match, block.recorded()::microsOf));
                String details =
                        DefaultSpikeAnalysis.describe(SpikeEvidence.of(evidence).orElseThrow(), finding.span());
                return new Detection(finding, confidence, modelId, details, evidence);
            };
        }
    }

    /** An analysis that fails with the fault, though it still measures the marks that people add. */
    private record Blocked(Analysis bundled, String reason) implements Analysis {
        @Override
        public AnalysisKind kind() {
            return bundled.kind();
        }

        @Override
        public String version() {
            return bundled.version();
        }

        @Override
        public Optional<String> obstacle(ScalpReader reader) {
            throw new ProblemException(reason);
        }

        @Override
        public BlockResult analyze(Block block) {
            throw new ProblemException(reason);
        }

        @Override
        public Evidence measure(ScalpReader reader, Finding finding) {
            return bundled.measure(reader, finding);
        }
    }
}
