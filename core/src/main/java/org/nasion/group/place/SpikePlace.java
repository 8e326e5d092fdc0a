package org.nasion.group.place;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Scalp;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/** A spike as the detector would give it, from the stretch and the row that a reader chose. */
public final class SpikePlace {
    /** A longer stretch holds the slow wave too, and the mark is narrowed to the sharp part. */
    private static final long LONGEST_MICROS = 250_000;

    private static final long NARROWED_MICROS = 70_000;
    /** Sharpness is the height over the signal this many samples, 31 ms, to either side. */
    private static final int FLANK = 8;

    private static final int MOST_CHANNELS = 6;

    private SpikePlace() {}

    /** It reads the disk. Another kind of mark, and a spike on channels that are not analysed, stay as they are. */
    public static Finding of(ScalpReader reader, Finding rough) {
        List<String> names = reader.scalp().names();
        List<String> named = rough.channels().stream()
                .flatMap(channel -> names.contains(channel) ? Stream.of(channel) : Stream.of(channel.split("-", -1)))
                .toList();
        int[] candidates = IntStream.range(0, names.size())
                .filter(row -> named.isEmpty() || named.contains(names.get(row)))
                .toArray();
        if (rough.kind() != MarkKind.SPIKE || candidates.length == 0) {
            return rough;
        }
        Signals signals = reader.read(rough.span(), 2 * Times.SECOND).average();
        int from = Math.max(FLANK, signals.sampleAt(rough.span().startMicros()));
        int to = Math.min(
                signals.length() - 1 - FLANK, signals.sampleAt(rough.span().endMicros()));
        int peakRow = -1, apex = 0;
        float sharpest = 0;
        for (int row : candidates) {
            for (int at = from; at <= to; at++) {
                if (Math.abs(sharpness(signals.rows()[row], at)) > Math.abs(sharpest)) {
                    sharpest = sharpness(signals.rows()[row], at);
                    peakRow = row;
                    apex = at;
                }
            }
        }
        if (peakRow < 0) {
            return rough;
        }
        long middle = signals.microsOf(apex);
        Span span = rough.span().durationMicros() > LONGEST_MICROS
                ? new Span(middle, middle).widened(NARROWED_MICROS / 2)
                : rough.span();
        return new Finding(
                MarkKind.SPIKE,
                rough.subtype(),
                new Span(Math.max(0, span.startMicros()), span.endMicros()),
                strongest(reader.scalp(), signals, peakRow, apex));
    }

    private static float sharpness(float[] row, int at) {
        return row[at] - (row[at - FLANK] + row[at + FLANK]) / 2;
    }

    /** The peak electrode, then those near it that have half of its height. */
    private static List<String> strongest(Scalp scalp, Signals signals, int peakRow, int apex) {
        ToDoubleFunction<Integer> share =
                row -> sharpness(signals.rows()[row], apex) / sharpness(signals.rows()[peakRow], apex);
        return Stream.concat(
                        Stream.of(peakRow),
                        scalp.neighbours(peakRow, Math.PI / 2).stream()
                                .filter(row -> share.applyAsDouble(row) >= 0.5)
                                .sorted(Comparator.comparingDouble(share).reversed()))
                .limit(MOST_CHANNELS)
                .map(signals.names()::get)
                .toList();
    }
}
