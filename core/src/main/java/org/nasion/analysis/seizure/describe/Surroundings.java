package org.nasion.analysis.seizure.describe;

import java.util.Arrays;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.Scalp;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Spectra;

/** A seizure's first minutes and the time before it, read once for both its onset and its course. One thread at a time. */
public final class Surroundings {
    private static final long BEFORE_MICROS = 90 * Times.SECOND;
    /** A course of three minutes, from an onset that lies a little later than the score's. */
    private static final long MOST_AFTER_MICROS = 185 * Times.SECOND;
    /** Most marks are then read at the length of a block, and can use the same arrays. */
    private static final long LEAST_AFTER_MICROS = 46 * Times.SECOND;

    private final Block block;

    private Surroundings(Block block) {
        this.block = block;
    }

    /** For a span within one segment. */
    public static Surroundings of(ScalpReader reader, Span span) {
        long start = span.startMicros();
        Span segment = Spans.recorded(reader.recording().info()).stream()
                .filter(recorded -> recorded.contains(start))
                .findFirst()
                .orElse(span);
        long before = Math.min(BEFORE_MICROS, (start - segment.startMicros()) / Times.SECOND * Times.SECOND);
        long after = Math.max(LEAST_AFTER_MICROS, Math.min(MOST_AFTER_MICROS, span.durationMicros()));
        return new Surroundings(reader.read(new Span(start - before, Math.min(segment.endMicros(), start + after)), 0));
    }

    Scalp scalp() {
        return block.scalp();
    }

    /** Whole seconds before the span's start. */
    long startMicros() {
        return block.core().startMicros();
    }

    /** The windows that lie within a span, which starts with one of them. */
    Spectra bipolar(Span span) {
        return within(block.spectra(), span);
    }

    /** The same for each sensor against the average. */
    Spectra bySensor(Span span) {
        return within(Spectra.of(block.slowAverage()), span);
    }

    private Spectra within(Spectra spectra, Span span) {
        int from = (int) Math.min(spectra.windows(), (span.startMicros() - startMicros()) / Times.SECOND);
        int to = (int) Math.max(
                from, Math.min(spectra.windows(), (span.endMicros() - startMicros()) / Times.SECOND - 1));
        float[][][] power = new float[spectra.power().length][][];
        Arrays.setAll(power, row -> Arrays.copyOfRange(spectra.power()[row], from, to));
        return new Spectra(spectra.names(), power, span.startMicros());
    }
}
