package org.nasion.analysis.spike.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.Templates;
import org.nasion.analysis.spike.detect.FeatureExtractor.Measured;
import org.nasion.analysis.spike.paper.WaveMatch;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.PeakFinder;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/**
 * The default method. A mark is a peak that a template fits and that the scorer, given its context, takes for a discharge.
 * The tests run cheapest first.
 */
final class DefaultSpikeAnalysis implements Analysis {
    /** A confidence of 0.05. */
    private static final double LEAST_LOG_ODDS = -2.95;

    /** A run, or retraining, may lift a peak that the network alone would not show. */
    private static final double LEAST_LIFTED_LOG_ODDS = -4.5;

    private static final int LOOK_BEYOND_SAMPLES = Traces.RATE_HZ;
    private static final double LISTED_SHARE = 0.5;
    private static final int MOST_LISTED = 6;

    private final String modelId;
    private final SpikeClassifier parameters;
    private final Templates templates;
    private final String version;

    DefaultSpikeAnalysis(String modelId, SpikeClassifier parameters, Templates templates) {
        this.modelId = modelId;
        this.parameters = parameters;
        this.templates = templates;
        version = modelId + "+" + templates.version();
    }

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SPIKES;
    }

    @Override
    public String version() {
        return version;
    }

    @Override
    public Evidence measure(ScalpReader reader, Finding finding) {
        return TemplateFit.measure(reader, finding, templates);
    }

    @Override
    public BlockResult analyze(Block block) {
        Traces traces = new Traces(block);
        List<Detection> detections = Candidate.onePerEvent(candidates(traces, block.core())).stream()
                .filter(candidate -> block.core().contains(traces.microsOf(candidate.sample())))
                .flatMap(candidate -> detection(traces, candidate).stream())
                .toList();
        return new BlockResult(detections, List.of());
    }

    private List<Candidate> candidates(Traces traces, Span core) {
        FeatureExtractor context = new FeatureExtractor(traces);
        ToDoubleFunction<float[]> scorer = parameters.network().scorer();

        List<Candidate> candidates = new ArrayList<>();
        for (Peak peak : PeakFinder.find(
                traces,
                traces.sampleAt(core.startMicros()) - LOOK_BEYOND_SAMPLES,
                traces.sampleAt(core.endMicros()) + LOOK_BEYOND_SAMPLES)) {
            Measured event = context.measure(peak);
            double logOdds = scorer.applyAsDouble(event.inputs());
            if (logOdds >= LEAST_LIFTED_LOG_ODDS) {
                TemplateFit.at(traces, peak, templates)
                        .ifPresent(match -> candidates.add(new Candidate(event, match, logOdds, false)));
            }
        }
        return candidates;
    }

    /** The corrections come last, or rejecting a look-alike would only move its mark to its next phase. */
    private Optional<Detection> detection(Traces traces, Candidate candidate) {
        if (parameters.corrections().isEmpty() && candidate.logOdds() < LEAST_LOG_ODDS) {
            return Optional.empty();
        }
        WaveMatch match = candidate.match();
        Evidence evidence =
                FeatureExtractor.evidence(traces, candidate.event(), TemplateFit.segments(match, traces::microsOf));
        if (candidate.inRun()) {
            evidence = SpikeEvidence.inRun(evidence);
        }
        SpikeEvidence spike = SpikeEvidence.of(evidence).orElseThrow();
        double logOdds = parameters.corrections().applyTo(candidate.logOdds(), spike);
        if (logOdds < LEAST_LOG_ODDS) {
            return Optional.empty();
        }
        Span span = new Span(traces.microsOf(match.start()), traces.microsOf(match.sharpEnd()));
        Finding finding =
                new Finding(MarkKind.SPIKE, match.template().waveform(), span, channels(traces, candidate.event()));
        return Optional.of(new Detection(finding, Stats.logistic(logOdds), modelId, describe(spike, span), evidence));
    }

    static String describe(SpikeEvidence spike, Span span) {
        return String.format(
                Locale.ROOT,
                "%.0f µV %s, %d ms, %d of 6 IFCN criteria",
                Math.abs(spike.peakMicrovolts()),
                spike.peakMicrovolts() < 0 ? "negative" : "positive",
                Math.round(span.durationSeconds() * 1000),
                spike.criteriaMet());
    }

    private static List<String> channels(Traces traces, Measured event) {
        float[] field = event.field();
        int peak = event.peak().sensor();
        Stream<Integer> others = IntStream.range(0, field.length)
                .filter(sensor -> sensor != peak && field[sensor] >= LISTED_SHARE * Math.abs(field[peak]))
                .boxed()
                .sorted(Comparator.comparingDouble(sensor -> -field[sensor]));
        return Stream.concat(Stream.of(peak), others)
                .limit(MOST_LISTED)
                .map(sensor -> traces.scalp().sensors().get(sensor).name())
                .toList();
    }
}
