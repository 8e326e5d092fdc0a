package org.nasion.analysis.artifact.detect;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Sensor;
import org.nasion.signal.Signals;

/**
 * Finds where most channels sit at the amplifier's limit. Resampling makes a cut-off wave ring, so besides the level
 * stretches that {@link Plateaus} finds, it counts the samples that pile up near the top and the bottom of a channel's range.
 */
public final class Saturation {
    private static final int WINDOW = 2 * Block.FAST_HZ;
    private static final float LEAST_RANGE_MICROVOLTS = 100;
    private static final int BINS = 50;
    /** The share of the samples in two bins at each end. A pure sine has 0.13 at each, and EEG far less. */
    private static final double LEAST_AT_EACH_END = 0.08, LEAST_AT_BOTH_ENDS = 0.33;
    /** Every few samples are counted first. Where they have under this part of those shares, the rest are not counted. */
    private static final double SCREENING_PART = 0.6;

    private static final int SCREENING_STRIDE = 4;
    /** A flat line this far from zero is held at the limit. */
    private static final float LEAST_STUCK_MICROVOLTS = 150;

    private static final int LEAST_WINDOWS = 2;
    private static final int GAP_WINDOWS = 2;

    private Saturation() {}

    /** Sorted and apart, margins included. */
    public static List<Span> spans(Block block) {
        return block.recorded().length() < WINDOW ? List.of() : block.once(Saturation.class, () -> find(block));
    }

    private static List<Span> find(Block block) {
        List<Fault> plateaus = Plateaus.find(block);
        Signals signals = block.recorded();
        int windows = signals.length() / WINDOW;
        List<Recorded> channels = channels(block);
        float[] difference = new float[WINDOW];
        return Run.where(
                        windows,
                        GAP_WINDOWS,
                        window -> isMostlyAtLimit(signals, channels, plateaus, window * WINDOW, difference))
                .stream()
                .filter(run -> run.length() >= LEAST_WINDOWS)
                .map(run -> new Span(
                        signals.microsOf(run.from() * WINDOW),
                        signals.microsOf(run.to() == windows ? signals.length() : run.to() * WINDOW)))
                .toList();
    }

    /** A channel as the amplifier saw it: a sensor, less another in a bipolar file, else less none (-1). */
    private record Recorded(int first, int second) {}

    private static List<Recorded> channels(Block block) {
        List<Sensor> sensors = block.scalp().sensors();
        return Stream.concat(
                        IntStream.range(0, sensors.size())
                                .filter(sensor -> sensors.get(sensor).referential())
                                .mapToObj(sensor -> new Recorded(sensor, -1)),
                        block.scalp().pairs().stream()
                                .filter(pair ->
                                        !sensors.get(pair.first()).referential() && pair.first() != pair.second())
                                .map(pair -> new Recorded(pair.first(), pair.second())))
                .toList();
    }

    private static boolean isMostlyAtLimit(
            Signals signals, List<Recorded> channels, List<Fault> plateaus, int start, float[] difference) {
        Span span = new Span(signals.microsOf(start), signals.microsOf(start + WINDOW));
        List<Fault> here = plateaus.isEmpty()
                ? plateaus
                : plateaus.stream()
                        .filter(fault -> 2 * fault.span().overlapMicros(span) >= span.durationMicros())
                        .toList();
        int free = 0;
        for (int index = 0; index < channels.size() && 2 * free < channels.size(); index++) {
            Recorded channel = channels.get(index);
            float[] row = signals.rows()[channel.first()];
            int from = start;
            if (channel.second() >= 0) {
                float[] other = signals.rows()[channel.second()];
                for (int i = 0; i < WINDOW; i++) {
                    difference[i] = row[start + i] - other[start + i];
                }
                row = difference;
                from = 0;
            }
            free += isHeld(here, signals.names().get(channel.first()), row[from + WINDOW / 2]) || pilesUp(row, from)
                    ? 0
                    : 1;
        }
        return 2 * free < channels.size();
    }

    private static boolean isHeld(List<Fault> plateaus, String sensor, float microvolts) {
        for (Fault fault : plateaus) {
            if (fault.sensors().get(0).equals(sensor)
                    && (fault.cause() == Fault.Cause.CLIPPED || Math.abs(microvolts) >= LEAST_STUCK_MICROVOLTS)) {
                return true;
            }
        }
        return false;
    }

    private static boolean pilesUp(float[] row, int from) {
        int least = Integer.MAX_VALUE, most = Integer.MIN_VALUE;
        for (int i = from; i < from + WINDOW; i += SCREENING_STRIDE) {
            int value = RowStats.ordered(Float.floatToRawIntBits(row[i]));
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        float low = Float.intBitsToFloat(RowStats.ordered(least)), high = Float.intBitsToFloat(RowStats.ordered(most));
        return high - low >= LEAST_RANGE_MICROVOLTS
                && hasPiles(
                        histogram(row, from, SCREENING_STRIDE, low, high), SCREENING_PART * WINDOW / SCREENING_STRIDE)
                && hasPiles(histogram(row, from, 1, low, high), WINDOW);
    }

    private static int[] histogram(float[] row, int from, int stride, float low, float high) {
        int[] counts = new int[BINS];
        float scale = BINS / (high - low);
        for (int i = from; i < from + WINDOW; i += stride) {
            counts[Math.max(0, Math.min(BINS - 1, (int) ((row[i] - low) * scale)))]++;
        }
        return counts;
    }

    private static boolean hasPiles(int[] counts, double samples) {
        int bottom = 0, top = 0;
        for (int bin = 0; bin < BINS / 4; bin++) {
            bottom = Math.max(bottom, counts[bin] + counts[bin + 1]);
            top = Math.max(top, counts[BINS - 1 - bin] + counts[BINS - 2 - bin]);
        }
        return Math.min(bottom, top) >= LEAST_AT_EACH_END * samples && bottom + top >= LEAST_AT_BOTH_ENDS * samples;
    }
}
