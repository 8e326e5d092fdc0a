package org.nasion.analysis.seizure.describe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.seizure.rhythm.HeadSpectra;
import org.nasion.analysis.seizure.rhythm.SteadyLines;
import org.nasion.analysis.seizure.rhythm.UsualSpectrum;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Spectra;

/**
 * Measures the course of the seizure in a span, against the minute before it. Of a seizure over three minutes long, the
 * first three are measured.
 *
 * @param leadingRows those that show its first seconds best, strongest first
 */
public record CourseFinder(Course course, List<String> leadingRows) {
    private static final long BACKGROUND_MICROS = 60 * Times.SECOND;
    private static final long LONGEST_MICROS = 180 * Times.SECOND;
    private static final int FEWEST_BACKGROUND_SECONDS = 8;
    private static final int FEWEST_RHYTHMIC_SECONDS = 3;
    private static final int ONSET_SECONDS = 8;
    private static final int MOST_LEADING_ROWS = 4;
    /** A row takes part with this share of the strongest row's power. */
    private static final double INVOLVED_SHARE = 0.2;

    private static final double LEADING_SHARE = 0.3;

    public static CourseFinder of(ScalpReader reader, Span span) {
        return of(Surroundings.of(reader, span), span);
    }

    /** The span starts at most half a minute before the one whose surroundings were read, or a few seconds after. */
    public static CourseFinder of(Surroundings around, Span span) {
        long before = Math.min(BACKGROUND_MICROS, span.startMicros() - around.startMicros());
        Span measured =
                new Span(span.startMicros() - before, Math.min(span.endMicros(), span.startMicros() + LONGEST_MICROS));
        int first = (int) (before / Times.SECOND);
        Spectra spectra = around.bipolar(measured);
        if (spectra.windows() <= first) {
            return new CourseFinder(Course.NO_RHYTHM, List.of());
        }
        HeadSpectra power = HeadSpectra.of(SteadyLines.removedFrom(spectra.power()));
        List<RhythmTrace.Second> rhythm = RhythmTrace.of(power, usual(power, first), first);
        if (rhythm.size() < FEWEST_RHYTHMIC_SECONDS) {
            return new CourseFinder(Course.NO_RHYTHM, leading(spectra.names(), largest(spectra, first)));
        }
        List<RhythmTrace.Second> onset =
                rhythm.subList(0, Math.min(ONSET_SECONDS, Math.max(FEWEST_RHYTHMIC_SECONDS, rhythm.size() / 3)));
        HeadSpectra bySensor = HeadSpectra.of(around.bySensor(measured).power());
        UsualSpectrum usualBySensor = usual(bySensor, first);
        Place place = Place.of(
                around.scalp(),
                typical(onset),
                RhythmTrace.typical(onset.stream()
                        .map(second -> RhythmTrace.excess(bySensor, usualBySensor, second.window(), second.bin()))
                        .toList()),
                onset.get(0).window() - first <= FEWEST_RHYTHMIC_SECONDS);
        return new CourseFinder(
                new Course(
                        turns(rhythm),
                        place.side(),
                        place.region(),
                        place.side() != Side.GENERALISED && spreads(onset, rhythm)),
                leading(spectra.names(), typical(onset)));
    }

    /** Without enough time before the seizure, the slope under its own spectrum stands in. */
    private static UsualSpectrum usual(HeadSpectra power, int first) {
        return first >= FEWEST_BACKGROUND_SECONDS
                ? UsualSpectrum.of(power, first)
                : UsualSpectrum.of(power, power.windows()).under();
    }

    /** The first frequency, the fastest if it lies clearly above both ends, and the last if it differs. */
    private static List<Double> turns(List<RhythmTrace.Second> rhythm) {
        double[] hertz = rhythm.stream().mapToDouble(RhythmTrace.Second::hertz).toArray();
        int part = Math.max(FEWEST_RHYTHMIC_SECONDS, Math.min(15, hertz.length / 5));
        double[] medians = IntStream.rangeClosed(0, hertz.length - part)
                .mapToDouble(from -> Stats.median(Arrays.copyOfRange(hertz, from, from + part)))
                .toArray();
        double first = medians[0];
        double last = medians[medians.length - 1];
        double fastest = Stats.quantile(medians, 0.85);
        if (fastest > 1.3 * Math.max(first, last) && SeizureWords.differ(fastest, Math.max(first, last))) {
            return List.of(first, fastest, last);
        }
        return SeizureWords.differ(first, last) ? List.of(first, last) : List.of(Stats.median(hertz));
    }

    /** Whether clearly more rows take part later. Growth of amplitude alone changes no row's share. */
    private static boolean spreads(List<RhythmTrace.Second> onset, List<RhythmTrace.Second> rhythm) {
        long atFirst = involved(typical(onset));
        return IntStream.iterate(
                        onset.size(), from -> from + onset.size() <= rhythm.size(), from -> from + onset.size())
                .mapToLong(from -> involved(typical(rhythm.subList(from, from + onset.size()))))
                .anyMatch(later -> later >= atFirst + 3 && 2 * later >= 3 * atFirst);
    }

    private static long involved(double[] excess) {
        double most = Arrays.stream(excess).max().orElse(0);
        return Arrays.stream(excess).filter(one -> one >= INVOLVED_SHARE * most).count();
    }

    private static double[] typical(List<RhythmTrace.Second> seconds) {
        return RhythmTrace.typical(
                seconds.stream().map(RhythmTrace.Second::excess).toList());
    }

    /** By row, the median power from 4 to 13 Hz. */
    private static double[] largest(Spectra spectra, int first) {
        return IntStream.range(0, spectra.names().size())
                .mapToDouble(row -> Stats.median(IntStream.range(first, spectra.windows())
                        .mapToDouble(window -> spectra.band(row, window, 4, 13))
                        .toArray()))
                .toArray();
    }

    private static List<String> leading(List<String> names, double[] strengths) {
        double least = LEADING_SHARE * Arrays.stream(strengths).max().orElse(0);
        return IntStream.range(0, strengths.length)
                .filter(row -> strengths[row] >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -strengths[row]))
                .limit(MOST_LEADING_ROWS)
                .map(names::get)
                .toList();
    }
}
