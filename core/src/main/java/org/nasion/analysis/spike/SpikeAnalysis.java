package org.nasion.analysis.spike;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.spike.ContextStage.Measured;
import org.nasion.learning.network.Scorer;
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
final class SpikeAnalysis implements Analysis {
    /** A confidence of 0.05. */
    private static final double LEAST_LOG_ODDS = -2.95;

    /** Retraining may lift a peak that the network alone would not show. */
    private static final double LEAST_TAUGHT_LOG_ODDS = -6;

    /** Peaks closer than this are phases of one discharge; those of a 6 Hz run are 21 samples apart. */
    private static final int ONE_EVENT_SAMPLES = 14;

    private static final int AFTERMATH_SAMPLES = 56;
    private static final double AFTERMATH_POINTEDNESS = 0.55;
    private static final int LOOK_BEYOND_SAMPLES = Traces.RATE_HZ;
    private static final double LISTED_SHARE = 0.5;
    private static final int MOST_LISTED = 6;

    private record Scored(Measured event, double logOdds, WaveMatch match) {
        /** A far blunter wave soon after a discharge is its trough or its slow wave. */
        boolean isAftermathOf(Scored earlier) {
            return pointedness() < AFTERMATH_POINTEDNESS * earlier.pointedness();
        }

        private float pointedness() {
            return event.wave().prominence(0, Traces.lag(Traces.SPIKE) + 1);
        }
    }

    private final String modelId;
    private final ScorerParameters parameters;
    private final Templates templates;
    private final String version;

    SpikeAnalysis(String modelId, ScorerParameters parameters, Templates templates) {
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
        List<Detection> detections = onePerEvent(scored(traces, block.core())).stream()
                .filter(scored -> block.core()
                        .contains(traces.microsOf(scored.event().peak().sample())))
                .flatMap(scored -> detection(traces, scored).stream())
                .toList();
        return new BlockResult(detections, List.of());
    }

    private List<Scored> scored(Traces traces, Span core) {
        ContextStage context = new ContextStage(traces);
        Scorer scorer = parameters.network().scorer();
        double least = parameters.lessons().isEmpty() ? LEAST_LOG_ODDS : LEAST_TAUGHT_LOG_ODDS;
        List<Scored> scored = new ArrayList<>();
        for (Peak peak : PeakFinder.find(
                traces,
                traces.sampleAt(core.startMicros()) - LOOK_BEYOND_SAMPLES,
                traces.sampleAt(core.endMicros()) + LOOK_BEYOND_SAMPLES)) {
            Measured event = context.measure(peak);
            double logOdds = scorer.logOdds(event.inputs());
            if (logOdds >= least) {
                TemplateFit.at(traces, peak, templates)
                        .ifPresent(match -> scored.add(new Scored(event, logOdds, match)));
            }
        }
        return scored;
    }

    /** Chosen before the lessons apply, or rejecting a look-alike would only move its mark to the next phase. */
    private static List<Scored> onePerEvent(List<Scored> all) {
        TreeMap<Integer, Scored> kept = new TreeMap<>();
        for (Scored scored : all.stream()
                .sorted(Comparator.comparingDouble(Scored::logOdds).reversed())
                .toList()) {
            int sample = scored.event().peak().sample();
            boolean complex = scored.match().template().sharpSegments() > 2;
            int from = Math.min(
                    sample - ONE_EVENT_SAMPLES, complex ? scored.match().start() : sample);
            int to = Math.max(
                    sample + ONE_EVENT_SAMPLES, complex ? scored.match().sharpEnd() : sample);
            if (kept.subMap(from, true, to, true).isEmpty()
                    && kept.subMap(sample - AFTERMATH_SAMPLES, sample).values().stream()
                            .noneMatch(scored::isAftermathOf)) {
                kept.put(sample, scored);
            }
        }
        return List.copyOf(kept.values());
    }

    private Optional<Detection> detection(Traces traces, Scored scored) {
        WaveMatch match = scored.match();
        Evidence evidence = SpikeEvidence.pack(traces, scored.event(), TemplateFit.segments(match, traces::microsOf));
        SpikeEvidence spike = SpikeEvidence.of(evidence).orElseThrow();
        double logOdds = parameters.lessons().applyTo(scored.logOdds(), spike);
        if (logOdds < LEAST_LOG_ODDS) {
            return Optional.empty();
        }
        Span span = new Span(traces.microsOf(match.start()), traces.microsOf(match.sharpEnd()));
        Finding finding =
                new Finding(MarkKind.SPIKE, match.template().waveform(), span, channels(traces, scored.event()));
        return Optional.of(new Detection(finding, Lessons.sigmoid(logOdds), modelId, describe(spike, span), evidence));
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
