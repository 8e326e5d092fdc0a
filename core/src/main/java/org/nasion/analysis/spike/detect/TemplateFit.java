package org.nasion.analysis.spike.detect;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.Templates;
import org.nasion.analysis.spike.paper.SegmentSearch;
import org.nasion.analysis.spike.paper.WaveMatch;
import org.nasion.analysis.spike.paper.WaveTemplate;
import org.nasion.analysis.spike.trace.Background;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;

/** Runs the line-segment search around one peak, to name its shape and show the segments. */
final class TemplateFit {
    private static final int SAMPLES_BEFORE = 24;
    private static final int SAMPLES_AFTER = 84;
    private static final int APEX_TOLERANCE = 3;

    /** A larger background is likely to be discharges itself. */
    private static final double MOST_BACKGROUND_MICROVOLTS = 30;

    private TemplateFit() {}

    /** The best match that peaks there; empty when no template fits. */
    static Optional<WaveMatch> at(Traces traces, Peak peak, Templates templates) {
        float[] row = traces.row(peak.sensor());
        double background = traces.background(peak.sensor(), Traces.SHARP).usual(peak.sample())
                / Background.PROMINENCE_PER_DEVIATION;
        SegmentSearch search = new SegmentSearch(
                row,
                SegmentSearch.extremaAndKnees(row, peak.sample() - SAMPLES_BEFORE, peak.sample() + SAMPLES_AFTER),
                Traces.RATE_HZ,
                Math.min(background, MOST_BACKGROUND_MICROVOLTS));
        WaveMatch best = null;
        for (WaveTemplate template : templates.waves()) {
            if (best == null || template.segments().size() >= best.lines().size()) {
                int polarity = peak.sign() * template.segments().get(0).direction();
                for (WaveMatch match : WaveMatch.find(search, template, polarity)) {
                    if (match.peaksAt(peak.sample(), peak.sign(), APEX_TOLERANCE)
                            && (best == null || WaveMatch.BY_MERIT.compare(match, best) > 0)) {
                        best = match;
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    static List<SpikeEvidence.Segment> segments(WaveMatch match, IntToLongFunction microsOf) {
        return match.lines().stream()
                .map(line -> new SpikeEvidence.Segment(
                        new Span(microsOf.applyAsLong(line.start()), microsOf.applyAsLong(line.end())),
                        line.startMicrovolts(),
                        line.endMicrovolts()))
                .toList();
    }

    /** Of the best match that peaks there; none when no template fits. */
    static List<SpikeEvidence.Segment> segments(Traces traces, Peak peak, Templates templates) {
        return at(traces, peak, templates)
                .map(match -> segments(match, traces::microsOf))
                .orElse(List.of());
    }

    /** The evidence for a mark that a person made. */
    static Evidence measure(ScalpReader reader, Finding finding, Templates templates) {
        return PlacedMark.of(reader, finding)
                .map(mark -> new FeatureExtractor(mark.traces())
                        .evidence(mark.clearest(), segments(mark.traces(), mark.clearest(), templates)))
                .orElse(Evidence.NONE);
    }
}
