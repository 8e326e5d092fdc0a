package org.nasion.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.base.Progress;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Channel;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;

/** Finds the trains of flashes on a photic channel, whose pulses may point either way. */
final class Flashes {
    private static final Pattern LABEL = Pattern.compile("(?i)phot|foto|flash|strobe|\\bIPS\\b");
    private static final long FIRST_MICROS = 2 * 3600 * Times.SECOND;
    private static final long PIECE_MICROS = 600 * Times.SECOND;
    private static final int MOST_PIECES = 24;
    private static final int LEAST_FLASHES = 4;
    private static final double LEAST_SECONDS = 2;

    /** A longer or a faster train is mains or a clock on an idle input. */
    private static final double MOST_SECONDS = 60, MOST_HZ = 45;

    private Flashes() {}

    /** The first two hours are searched, and the time around the notes of photic stimulation. */
    static List<NotedTimes.Train> in(Recording recording, List<NotedTimes.Train> noted, Progress progress) {
        RecordingInfo info = recording.info();
        int index = IntStream.range(0, info.channels().size())
                .filter(i -> info.channels().get(i).usable()
                        && LABEL.matcher(info.channels().get(i).label()).find())
                .findFirst()
                .orElse(-1);
        List<Span> searched = Stream.concat(
                        Stream.of(new Span(0, FIRST_MICROS)),
                        noted.stream().map(train -> train.span().widened(PIECE_MICROS)))
                .toList();
        List<NotedTimes.Train> trains = new ArrayList<>();
        long left = index < 0 ? 0 : MOST_PIECES * PIECE_MICROS;
        for (Segment segment : info.segments()) {
            for (Span span : Spans.shared(List.of(segment.span()), searched)) {
                for (long from = span.startMicros(); from < span.endMicros() && left > 0; from += PIECE_MICROS) {
                    progress.report(1 - (double) left / (MOST_PIECES * PIECE_MICROS));
                    Span piece = new Span(from, Math.min(span.endMicros(), from + PIECE_MICROS));
                    trains.addAll(trainsOf(flashes(recording, index, segment, piece)));
                    left -= piece.durationMicros();
                }
            }
        }
        return trains;
    }

    private static long[] flashes(Recording recording, int index, Segment segment, Span piece) {
        Channel channel = recording.info().channels().get(index);
        long first = Math.round(segment.sampleAt(piece.startMicros(), channel.rateHz()));
        long end = Math.min(channel.samples(), Math.round(segment.sampleAt(piece.endMicros(), channel.rateHz())));
        if (end <= first) {
            return new long[0];
        }
        float[] values = recording.read(List.of(new SampleRange(index, first, (int) (end - first))))[0];
        double[] sizes =
                IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
        double rest = Stats.median(sizes);
        Arrays.setAll(sizes, i -> Math.abs(values[i] - rest));
        double limit = Arrays.stream(sizes).max().orElse(0) / 2;
        return IntStream.range(1, sizes.length)
                .filter(i -> sizes[i] > limit && sizes[i - 1] <= limit)
                .mapToLong(i -> segment.microsOf(first + i, channel.rateHz()))
                .toArray();
    }

    /** Runs of flashes whose intervals stay within 30% of the run's first. */
    private static List<NotedTimes.Train> trainsOf(long[] flashes) {
        List<NotedTimes.Train> trains = new ArrayList<>();
        int from = 0;
        for (int last = 1; last < flashes.length; last++) {
            double interval = (double) (flashes[from + 1] - flashes[from]);
            if (last + 1 == flashes.length
                    || Math.abs((double) (flashes[last + 1] - flashes[last]) / interval - 1) > 0.3) {
                double seconds = Times.seconds(flashes[last] - flashes[from]);
                double rateHz = (last - from) / seconds;
                if (last - from + 1 >= LEAST_FLASHES
                        && seconds >= LEAST_SECONDS
                        && seconds <= MOST_SECONDS
                        && rateHz >= 0.8
                        && rateHz <= MOST_HZ) {
                    trains.add(new NotedTimes.Train(
                            new Span(flashes[from], flashes[last] + Times.micros(1 / rateHz)), rateHz));
                }
                from = last;
            }
        }
        return trains;
    }
}
