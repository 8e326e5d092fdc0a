package org.nasion.format.edf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.nasion.base.ProblemException;
import org.nasion.recording.Channel;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/**
 * Picks a record duration that the header's eight characters can state, that keeps every sampling rate, and that, if
 * possible, divides the wanted stretches, so that nothing is added to them.
 */
final class RecordPlanner {
    /** What speaks against a record duration, from the least to the worst. */
    private static final double COST_OF_ODD_DURATION = 50;

    private static final double COST_OF_ADDED_SAMPLES = 100;
    private static final double COST_OF_TINY_DRIFT = 150;
    private static final double COST_OF_WASTEFUL_RECORDS = 200;
    private static final double COST_OF_DRIFT = 1000;

    private static final int FEWEST_SAMPLES_A_RECORD = 16;
    private static final int MOST_SHORT_RECORDS = 100_000;
    private static final int MOST_TICKS_TRIED = 200_000;

    private static final long MOST_SAMPLES_A_RECORD = 3_000_000;
    private static final double EXACT = 1e-13;
    /** Under a tenth of a millisecond a day. */
    private static final double NEARLY_EXACT = 1e-9;

    private static final double SHORTEST_GOOD_SECONDS = 0.05;
    private static final double LONGEST_GOOD_SECONDS = 10;

    private final double tickSeconds;
    private final List<Integer> samplesPerTick;
    private final List<Wanted> wanted = new ArrayList<>();

    private record Wanted(Segment segment, long firstTick, long endTick) {
        long ticks() {
            return endTick - firstTick;
        }
    }

    /** The lower the cost, the better. */
    private record Candidate(int ticks, long micros, double cost) {}

    private RecordPlanner(List<Channel> channels, double tickSeconds) {
        this.tickSeconds = tickSeconds;
        samplesPerTick = channels.stream()
                .map(channel -> (int) Math.round(channel.rateHz() * tickSeconds))
                .toList();
    }

    /** No stretches means the whole recording. */
    static RecordPlan plan(RecordingInfo info, List<Span> stretches, Path target) {
        RecordPlanner planner = new RecordPlanner(
                info.channels(),
                commonPeriod(info.channels())
                        .orElseThrow(() -> new ProblemException(
                                target, "the channels' sampling rates fit no common record duration")));
        List<Span> spans = stretches.isEmpty() ? List.of(new Span(0, info.durationMicros())) : Span.union(stretches);
        info.segments().forEach(segment -> spans.forEach(span -> planner.want(segment, span)));
        if (planner.wanted.isEmpty()) {
            throw new ProblemException(target, "nothing was recorded in the chosen time");
        }
        return planner.best()
                .orElseThrow(() -> new ProblemException(
                        target, "no record duration that EDF can state fits the recording's segments"));
    }

    private static Optional<Double> commonPeriod(List<Channel> channels) {
        double[] rates = channels.stream()
                .mapToDouble(Channel::rateHz)
                .distinct()
                .sorted()
                .toArray();
        return IntStream.rangeClosed(1, MOST_TICKS_TRIED)
                .mapToObj(samples -> samples / rates[0])
                .filter(seconds -> Arrays.stream(rates)
                        .allMatch(rate -> Math.abs(rate * seconds - Math.rint(rate * seconds)) < 1e-7))
                .findFirst();
    }

    private void want(Segment segment, Span span) {
        if (span.overlapMicros(segment.span()) == 0) {
            return;
        }
        double tickHz = 1 / tickSeconds;
        double slack = tickHz / Times.SECOND;
        long first = Math.max(
                segment.firstSample(tickHz), (long) Math.floor(segment.sampleAt(span.startMicros(), tickHz) + slack));
        long end = Math.min(
                segment.endSample(tickHz), (long) Math.ceil(segment.sampleAt(span.endMicros(), tickHz) - slack));
        if (end > first) {
            wanted.add(new Wanted(segment, first, end));
        }
    }

    private Optional<RecordPlan> best() {

        for (Candidate candidate : candidates()) {
            RecordPlan plan =
                    new RecordPlan(tickSeconds, samplesPerTick, candidate.ticks(), candidate.micros(), runs(candidate));
            if (!overlaps(plan)) {
                return Optional.of(plan);
            }
        }
        return Optional.empty();
    }

    private List<Candidate> candidates() {
        long tickSamples = samplesPerTick.stream().mapToLong(Integer::longValue).sum();
        long most = Math.max(
                1, Math.min(MOST_SAMPLES_A_RECORD / tickSamples, (long) (3 * LONGEST_GOOD_SECONDS / tickSeconds)));
        long wantedTicks = wanted.stream().mapToLong(Wanted::ticks).sum();
        long divisor = wanted.stream().mapToLong(Wanted::ticks).reduce(0, ArithmeticUtils::gcd);
        List<Candidate> candidates = new ArrayList<>();
        double leastError = Double.POSITIVE_INFINITY;
        for (int ticks = 1; ticks <= Math.min(most, MOST_TICKS_TRIED); ticks++) {
            double seconds = ticks * tickSeconds;
            double unit = Math.pow(10, Math.max(0, Math.floor(Math.log10(seconds))));
            long micros = Math.round(Math.rint(seconds * Times.SECOND / unit) * unit);
            double error = Math.abs(Times.seconds(micros) - seconds) / seconds;
            if (micros > 0 && error <= Math.max(NEARLY_EXACT, leastError)) {
                boolean wasteful =
                        ticks * tickSamples < FEWEST_SAMPLES_A_RECORD || wantedTicks / ticks > MOST_SHORT_RECORDS;
                double cost = durationCost(micros, wasteful)
                        + driftCost(error)
                        + (divisor % ticks == 0 ? 0 : COST_OF_ADDED_SAMPLES);
                candidates.add(new Candidate(ticks, micros, cost));
                leastError = Math.min(leastError, error);
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::cost));
        return candidates;
    }

    /** Among good durations, one near a second and with few digits is best. */
    private static double durationCost(long micros, boolean wasteful) {
        double seconds = Times.seconds(micros);
        double plainness = Math.abs(Math.log(seconds)) + Fields.seconds(micros).length();
        if (seconds < SHORTEST_GOOD_SECONDS) {
            return plainness + (wasteful ? COST_OF_WASTEFUL_RECORDS : COST_OF_ODD_DURATION);
        }
        return plainness + (seconds > LONGEST_GOOD_SECONDS ? COST_OF_ODD_DURATION : 0);
    }

    private static double driftCost(double rateError) {
        if (rateError <= EXACT) {
            return 0;
        }
        return rateError <= NEARLY_EXACT ? COST_OF_TINY_DRIFT : COST_OF_DRIFT * rateError / NEARLY_EXACT;
    }

    /** A stretch is rounded up to whole records with the samples that follow it or, past its segment's end, with padding. */
    private List<RecordPlan.Run> runs(Candidate candidate) {
        List<RecordPlan.Run> runs = new ArrayList<>();
        double tickHz = 1 / tickSeconds;
        Segment before = null;
        for (Wanted stretch : wanted) {
            long first = stretch.firstTick();
            if (stretch.segment().equals(before)) {
                RecordPlan.Run last = runs.get(runs.size() - 1);
                if (first <= last.firstTick() + last.realTicks()) {
                    first = runs.remove(runs.size() - 1).firstTick();
                }
            }
            long records = (stretch.endTick() - first + candidate.ticks() - 1) / candidate.ticks();
            long real = Math.min(records * candidate.ticks(), stretch.segment().endSample(tickHz) - first);
            runs.add(new RecordPlan.Run(first, records, real, stretch.segment().microsOf(first, tickHz)));
            before = stretch.segment();
        }
        return runs;
    }

    /** Whether padding reaches into the next run, by more than rounding. */
    private static boolean overlaps(RecordPlan plan) {
        return IntStream.range(1, plan.runs().size())
                .anyMatch(index -> plan.spanOf(plan.runs().get(index - 1)).endMicros()
                        > plan.runs().get(index).startMicros() + 2);
    }
}
