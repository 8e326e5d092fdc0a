package org.nasion.analysis.spike.train;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.nasion.analysis.spike.detect.Appearance;
import org.nasion.analysis.spike.detect.FeatureExtractor;
import org.nasion.analysis.spike.detect.FeatureExtractor.Measured;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.PeakFinder;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.signal.Block;

/**
 * Every peak of one stretch, measured and labelled.
 *
 * @param samples the stretch's length
 * @param weights by peak: above zero for a discharge, below for anything else, and zero when it is in doubt
 * @param holdsRealComplexes whether the intensive care clips may have gone into it
 */
record MinedBlock(
        List<Appearance> appearances,
        List<float[]> features,
        int samples,
        float[] weights,
        boolean holdsRealComplexes) {
    /** Around a discharge, a peak that is not its apex is neither right nor wrong: the mark would be merged with the apex's. */
    private static final long DOUBT_MICROS = 60_000;

    private static final long COMPLEX_DOUBT_MICROS = 200_000;
    private static final long APEX_SLACK_MICROS = 16_000;

    /** {@code othersWeight} is that of the peaks which are no labelled discharge; 0 where the labels may be incomplete. */
    static List<MinedBlock> of(
            Block block, List<Finding> discharges, double weight, double othersWeight, boolean holdsRealComplexes) {
        return Traces.banks(block.scalp()).stream()
                .map(bank -> of(new Traces(block, bank), discharges, weight, othersWeight, holdsRealComplexes))
                .toList();
    }

    private static MinedBlock of(
            Traces traces, List<Finding> discharges, double weight, double othersWeight, boolean holdsRealComplexes) {
        List<Measured> events = PeakFinder.find(traces, 0, traces.length()).stream()
                .map(new FeatureExtractor(traces)::measure)
                .toList();
        float[] weights = new float[events.size()];
        Arrays.fill(weights, (float) -othersWeight);
        Map<Finding, Integer> apexes = new LinkedHashMap<>();
        for (Finding discharge : discharges) {
            Span doubt = discharge
                    .span()
                    .widened(discharge.subtype().equals(RealComplex.COMPLEX) ? COMPLEX_DOUBT_MICROS : DOUBT_MICROS);
            for (int peak = 0; peak < weights.length; peak++) {
                if (doubt.contains(traces.microsOf(events.get(peak).peak().sample()))) {
                    weights[peak] = 0;
                    if (isApex(discharge, traces, events.get(peak).peak())) {
                        apexes.merge(
                                discharge,
                                peak,
                                (one, other) -> pointedness(events.get(other).wave())
                                                > pointedness(events.get(one).wave())
                                        ? other
                                        : one);
                    }
                }
            }
        }
        apexes.forEach((discharge, peak) -> weights[peak] = (float) (weight
                * DischargeWeight.of(discharge, events.get(peak).wave().amplitude(), apexes.size(), traces.sensors())));
        return new MinedBlock(
                events.stream().map(Measured::appearance).toList(),
                events.stream().map(Measured::inputs).toList(),
                traces.length(),
                weights,
                holdsRealComplexes);
    }

    boolean isOrdinary() {
        return IntStream.range(0, weights.length).allMatch(peak -> weights[peak] < 0);
    }

    /** A label that is only an instant, or names no channel that the recording has, is taken loosely. */
    private static boolean isApex(Finding discharge, Traces traces, Peak peak) {
        Span span = discharge.span();
        List<String> known = discharge.channels().stream()
                .filter(name -> traces.indexOf(name) >= 0)
                .toList();
        return span.widened(span.durationMicros() == 0 ? DOUBT_MICROS : APEX_SLACK_MICROS)
                        .contains(traces.microsOf(peak.sample()))
                && (known.isEmpty()
                        || known.size() > traces.sensors() / 2
                        || known.contains(traces.sensor(peak.sensor()).name()));
    }

    private static float pointedness(Wave wave) {
        return wave.prominence(0, Traces.lag(Traces.SPIKE)) + wave.amplitude() / 2;
    }
}
