package org.nasion.analysis.spike.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.Templates;
import org.nasion.analysis.spike.detect.FeatureExtractor.Measured;
import org.nasion.analysis.spike.paper.WaveMatch;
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
 * The default method. A mark is a peak that the classifier takes for a discharge, and that a template fits.
 * The tests run cheapest first.
 */
final class DefaultSpikeAnalysis implements Analysis {
    /** A confidence of 0.05. */
    private static final double LEAST_LOG_ODDS = -2.95;

    private static final double LISTED_SHARE = 0.5;
    private static final int MOST_LISTED = 6;

    private final String modelId;
    private final SpikeClassifier parameters;
    private final Templates templates;
    private final boolean templateMustFit;
    private final String version;

    /** Their working arrays are too large to make for each block. */
    @SuppressWarnings("ThreadLocalUsage") // they belong to this model
    private final ThreadLocal<Scorers> scorers;

    DefaultSpikeAnalysis(String modelId, SpikeClassifier parameters, Templates templates, boolean templateMustFit) {
        this.templateMustFit = templateMustFit;
        this.modelId = modelId;
        this.parameters = parameters;
        this.templates = templates;
        scorers = ThreadLocal.withInitial(() -> new Scorers(parameters));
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
    public int revision() {
        return 7;
    }

    @Override
    public Evidence measure(ScalpReader reader, Finding finding) {
        return PlacedMark.of(reader, finding)
                .map(mark -> candidatesIn(mark.traces()).at(mark))
                .map(candidate -> candidate.evidence(TemplateFit.segments(
                        candidate.traces(), candidate.event().peak(), templates)))
                .orElse(Evidence.NONE);
    }

    /** The rejections' terms come last, or rejecting a look-alike would only move its mark to its next phase. */
    @Override
    public BlockResult analyze(Block block) {
        List<Candidate> candidates = new ArrayList<>();
        for (List<Integer> bank : Traces.banks(block.scalp())) {
            candidates.addAll(candidatesIn(parameters.traces(block, bank)).all());
        }
        candidates.removeIf(candidate -> !(candidate.logOdds() > Recurrence.LEAST_LOG_ODDS));
        List<Detection> detections = new ArrayList<>();
        IdentityHashMap<Candidate, Optional<WaveMatch>> matches = new IdentityHashMap<>();
        Function<Candidate, Optional<WaveMatch>> fit = candidate -> matches.computeIfAbsent(
                candidate, one -> TemplateFit.at(one.traces(), one.event().peak(), templates));
        List<Extent> parts = new ArrayList<>();
        for (Discharge discharge : Discharge.among(candidates, candidate -> isMarkable(candidate, fit))) {
            parts.add(Extent.of(discharge, fit.apply(discharge.surest())));
        }
        for (Extent extent : Extent.joined(parts)) {
            Discharge discharge = extent.discharge();
            Candidate surest = discharge.surest();
            double logOdds = parameters.corrections().applyTo(discharge.logOdds(), surest.signature());
            if (logOdds >= LEAST_LOG_ODDS
                    && block.core().contains(surest.traces().microsOf(surest.sample()))) {
                detections.add(detection(extent, logOdds));
            }
        }
        return new BlockResult(detections, List.of());
    }

    private Candidates candidatesIn(Traces traces) {
        return new Candidates(traces, scorers.get(), parameters.corrections().taught());
    }

    /** A template must fit, unless the reviewers taught the shape. */
    private boolean isMarkable(Candidate candidate, Function<Candidate, Optional<WaveMatch>> fit) {
        return candidate.logOdds() >= LEAST_LOG_ODDS
                && (candidate.taught()
                        || !templateMustFit
                        || fit.apply(candidate).isPresent());
    }

    private Detection detection(Extent extent, double logOdds) {
        Candidate surest = extent.discharge().surest();
        Traces traces = surest.traces();
        Span span = new Span(
                traces.microsOf(Math.max(0, extent.start())),
                traces.microsOf(Math.min(traces.length() - 1, extent.end())));
        Evidence evidence = surest.evidence(extent.match()
                .map(fit -> TemplateFit.segments(fit, traces::microsOf))
                .orElse(List.of()));
        return new Detection(
                new Finding(MarkKind.SPIKE, extent.shape(), span, channels(traces, surest.event())),
                Stats.logistic(logOdds),
                modelId,
                describe(SpikeEvidence.of(evidence).orElseThrow(), span),
                evidence);
    }

    static String describe(SpikeEvidence spike, Span span) {
        return Math.round(Math.abs(spike.peakMicrovolts())) + " µV "
                + (spike.peakMicrovolts() < 0 ? "negative, " : "positive, ")
                + Math.round(span.durationSeconds() * 1000) + " ms, "
                + spike.criteriaMet() + " of 6 IFCN criteria";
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
                .map(sensor -> traces.sensor(sensor).name())
                .toList();
    }
}
