package org.nasion.analysis.schizophrenia.common;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nasion.base.scratch.Scratch;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/** Up to a minute as read, with the spectra of its clean intervals and the numbers of those intervals. */
public record CleanIntervals(Span span, List<String> electrodes, int[] numbers, List<IntervalSpectrum> intervals) {
    /** An interval with this many times the minute's median power is no resting EEG. */
    private static final double LOUDEST = 10;
    /** An electrode with less than this share of the interval's mean power is flat. */
    private static final double QUIETEST = 1e-4;

    private static final double LEAST_POWER = 1e-12;

    /** Reads the electrodes, leaving out the intervals that are barred, flat, or far larger than the rest. */
    static CleanIntervals read(ScalpReader reader, List<String> electrodes, Span span, IntPredicate barred) {
        return Scratch.scoped(() -> measured(reader, electrodes, span, barred));
    }

    private static CleanIntervals measured(
            ScalpReader reader, List<String> electrodes, Span span, IntPredicate barred) {
        Signals signals = reader.read(span, 0).referential();
        List<float[]> rows = electrodes.stream()
                .map(name -> signals.rows()[reader.scalp().indexOf(name)])
                .toList();
        List<IntervalSpectrum> all = IntStream.range(
                        0, Math.min(Minute.INTERVALS, IntervalSpectrum.intervalsIn(signals.length())))
                .mapToObj(number -> new IntervalSpectrum(rows, number))
                .toList();
        double[] powers = all.stream().mapToDouble(IntervalSpectrum::total).toArray();
        double usual = Stats.median(powers);
        int[] clean = IntStream.range(0, all.size())
                .filter(number -> !barred.test(number)
                        && powers[number] <= LOUDEST * usual
                        && !hasFlatElectrode(all.get(number), Math.max(usual, powers[number])))
                .toArray();
        return new CleanIntervals(
                new Span(signals.startMicros(), signals.startMicros() + all.size() * Minute.INTERVAL_MICROS),
                electrodes,
                clean,
                Arrays.stream(clean).mapToObj(all::get).toList());
    }

    /** The alpha share, which is highest awake with the eyes closed, times the clean share of a minute. */
    double restfulness() {
        return intervals.stream()
                        .mapToDouble(interval -> interval.power(8, 13) / interval.total())
                        .sum()
                / Minute.INTERVALS;
    }

    private static boolean hasFlatElectrode(IntervalSpectrum interval, double totalPower) {
        double least = LEAST_POWER + QUIETEST * totalPower / interval.electrodes();
        return IntStream.range(0, interval.electrodes())
                .anyMatch(electrode -> !(interval.power(electrode, 1, 24) > least));
    }
}
