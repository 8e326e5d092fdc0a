package org.nasion.report.finding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Mark;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/**
 * Discharges told apart into bursts, each of which counts once, and single ones.
 *
 * @param bursts each in order of time
 */
public record Bursts(List<List<Mark>> bursts, List<Mark> singles) {
    /** Long enough to bridge two discharges of a 3 Hz burst that were not marked. */
    private static final double LONGEST_PAUSE_SECONDS = 1.1;
    /** A burst repeats at about 1.5 Hz or faster; a busy focus that fires every second is no burst. */
    private static final double LONGEST_USUAL_SECONDS = 0.7;

    /** Marks closer than this are one discharge marked at several electrodes, and give no rate. */
    private static final double SHORTEST_USUAL_SECONDS = 0.04;

    private static final int LEAST_INTERVALS = 4;
    private static final double MOST_STRAY = 0.15;

    /** From marks in order of time. */
    public static Bursts of(List<Mark> discharges) {
        List<List<Mark>> bursts = new ArrayList<>();
        List<Mark> singles = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= discharges.size(); next++) {
            if (next == discharges.size() || secondsBefore(discharges, next) > LONGEST_PAUSE_SECONDS) {
                List<Mark> run = discharges.subList(first, next);
                if (run.size() > 1 && Stats.median(intervals(run).toArray()) <= LONGEST_USUAL_SECONDS) {
                    bursts.add(run);
                } else {
                    singles.addAll(run);
                }
                first = next;
            }
        }
        return new Bursts(bursts, singles);
    }

    public List<Span> spans() {
        return bursts.stream()
                .map(burst -> new Span(
                        burst.get(0).span().startMicros(),
                        burst.get(burst.size() - 1).span().endMicros()))
                .toList();
    }

    /** How fast discharges repeat within the runs, when they are enough and regular. */
    public static OptionalDouble rateHz(List<List<Mark>> runs) {
        double[] seconds = runs.stream().flatMapToDouble(Bursts::intervals).toArray();
        if (seconds.length < LEAST_INTERVALS) {
            return OptionalDouble.empty();
        }
        double usual = Stats.median(seconds);
        double[] strays =
                Arrays.stream(seconds).map(each -> Math.abs(each - usual)).toArray();
        return usual >= SHORTEST_USUAL_SECONDS && Stats.median(strays) < MOST_STRAY * usual
                ? OptionalDouble.of(1 / usual)
                : OptionalDouble.empty();
    }

    private static DoubleStream intervals(List<Mark> run) {
        return IntStream.range(1, run.size()).mapToDouble(i -> secondsBefore(run, i));
    }

    private static double secondsBefore(List<Mark> marks, int index) {
        return Times.seconds(marks.get(index).span().middleMicros()
                - marks.get(index - 1).span().middleMicros());
    }
}
