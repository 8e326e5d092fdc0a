package org.nasion.analysis.schizophrenia;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/** Up to a minute as read, with the spectra of its clean intervals and the numbers of those intervals. */
record Stretch(Span span, List<String> electrodes, int[] numbers, List<Fourier> intervals) {
    /** An interval with this many times the minute's median power is no resting EEG. */
    private static final double LOUDEST = 10;
    /** An electrode with less than this share of the interval's mean power is flat. */
    private static final double QUIETEST = 1e-4;

    private static final double LEAST_POWER = 1e-12;

    /** Reads the electrodes, leaving out the intervals that are barred, flat, or far larger than the rest. */
    static Stretch read(ScalpReader reader, List<String> electrodes, Span span, IntPredicate barred) {
        Signals signals = reader.read(span, 0).referential();
        List<float[]> rows = electrodes.stream()
                .map(name -> signals.rows()[reader.scalp().indexOf(name)])
                .toList();
        List<Fourier> all = IntStream.range(0, Math.min(Minute.INTERVALS, Fourier.intervalsIn(signals.length())))
                .mapToObj(number -> new Fourier(rows, number))
                .toList();
        double[] powers = all.stream().mapToDouble(Covariances::total).toArray();
        double usual = new Median().evaluate(powers);
        int[] clean = IntStream.range(0, all.size())
                .filter(number -> !barred.test(number)
                        && powers[number] <= LOUDEST * usual
                        && !hasFlatElectrode(all.get(number), Math.max(usual, powers[number])))
                .toArray();
        return new Stretch(
                new Span(signals.startMicros(), signals.startMicros() + all.size() * Minute.INTERVAL_MICROS),
                electrodes,
                clean,
                Arrays.stream(clean).mapToObj(all::get).toList());
    }

    /** The alpha share, which is highest awake with the eyes closed, times the clean share of a minute. */
    double restfulness() {
        return intervals.stream()
                        .mapToDouble(interval -> interval.power(8, 13) / Covariances.total(interval))
                        .sum()
                / Minute.INTERVALS;
    }

    private static boolean hasFlatElectrode(Fourier interval, double totalPower) {
        double least = LEAST_POWER + QUIETEST * totalPower / interval.electrodes();
        return IntStream.range(0, interval.electrodes())
                .anyMatch(electrode -> !(interval.power(electrode, 1, 24) > least));
    }
}
