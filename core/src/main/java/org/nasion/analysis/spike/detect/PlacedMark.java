package org.nasion.analysis.spike.detect;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.spike.trace.Layout;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.PeakFinder;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.ScalpReader;

/**
 * A mark that a person made, in the signals around it.
 *
 * @param clearest the clearest peak in it, however faint, on its first channel if it names one
 */
record PlacedMark(Traces traces, Peak clearest) {
    private static final long LEAST_REACH_MICROS = 50_000;

    /** About as much as a block holds. */
    private static final long CONTEXT_MICROS = 60 * Times.SECOND;

    private static final int SAME_PEAK_SAMPLES = 3;

    /** Empty when the recording has no EEG. */
    static Optional<PlacedMark> of(ScalpReader reader, Finding finding) {
        if (reader.scalp().sensors().isEmpty() || reader.cores().isEmpty()) {
            return Optional.empty();
        }
        long middle = finding.span().middleMicros();
        long reach = Math.max(
                LEAST_REACH_MICROS, Math.min(Times.SECOND, finding.span().durationMicros() / 2));
        List<Integer> named = finding.channels().stream()
                .limit(1)
                .flatMap(channel -> Stream.concat(Stream.of(channel), Arrays.stream(channel.split("-"))))
                .map(reader.scalp()::indexOf)
                .filter(sensor -> sensor >= 0)
                .toList();
        List<List<Integer>> banks = Traces.banks(reader.scalp());
        List<Integer> bank = banks.stream()
                .filter(one -> named.stream().anyMatch(one::contains))
                .findFirst()
                .orElse(banks.get(0));
        Traces traces = new Traces(reader.read(new Span(middle, middle), CONTEXT_MICROS), bank);
        List<Integer> sensors = IntStream.range(0, bank.size())
                .filter(index -> named.isEmpty() || named.contains(bank.get(index)))
                .boxed()
                .toList();
        return Optional.of(new PlacedMark(
                traces,
                PeakFinder.clearestIn(
                        traces, sensors, traces.sampleAt(middle - reach), traces.sampleAt(middle + reach))));
    }

    /** The same peak as the detector found it, so that what is learnt from the mark is what the detector will meet again. */
    Peak nearestOf(List<Peak> found) {
        return found.stream()
                .filter(peak -> Math.abs(peak.sample() - clearest.sample()) <= SAME_PEAK_SAMPLES
                        && peak.sign() == clearest.sign()
                        && (peak.sensor() == clearest.sensor()
                                || traces.layout().radians(peak.sensor(), clearest.sensor())
                                        <= Layout.NEIGHBOUR_RADIANS))
                .min(Comparator.comparingInt(peak -> Math.abs(peak.sample() - clearest.sample())))
                .orElse(clearest);
    }
}
