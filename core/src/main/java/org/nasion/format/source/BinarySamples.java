package org.nasion.format.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.nasion.recording.SampleRange;

/**
 * Reads ranges of any binary layout. It goes through the file once, in windows that skip what no range needs, and each
 * range takes its samples from the window, so neither a long range nor a huge record needs a large buffer.
 */
@Deprecated
public final class BinarySamples implements Samples {
    private static final int WINDOW_BYTES = 128 << 10;
    private static final int CHEAPER_THAN_A_SEEK_BYTES = 8 << 10;
    /** Far beyond any signal, and small enough that sums of squares stay finite. */
    private static final double LARGEST_VALUE = 1e12;

    private static final ThreadLocal<byte[]> WINDOW = ThreadLocal.withInitial(() -> new byte[WINDOW_BYTES]);

    private final DataFile file;
    private final SampleType type;
    private final List<Track> tracks;
    private final Onlooker onlooker;

    /** Sees the bytes as they are read, on any thread. */
    @FunctionalInterface
    public interface Onlooker {
        void saw(long position, byte[] bytes, int length);
    }

    /** Takes {@code count} samples that lie {@code stride} bytes apart. */
    @FunctionalInterface
    private interface Sink {
        void take(Cursor cursor, byte[] window, int at, int stride, int count);
    }

    public BinarySamples(DataFile file, SampleType type, List<Track> tracks) {
        this(file, type, tracks, (position, bytes, length) -> {});
    }

    public BinarySamples(DataFile file, SampleType type, List<Track> tracks, Onlooker onlooker) {
        this.onlooker = onlooker;
        this.file = file;
        this.type = type;
        this.tracks = List.copyOf(tracks);
    }

    /** Whether a value can stand as a sample. Others, NaN among them, are read as 0. */
    public static boolean isSample(double value) {
        return Math.abs(value) <= LARGEST_VALUE;
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        return read(ranges, float[]::new);
    }

    @Override
    public float[][] read(List<SampleRange> ranges, IntFunction<float[]> arrays) {
        float[][] rows = new float[ranges.size()][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = arrays.apply(ranges.get(row).count());
        }
        sweep(
                ranges,
                (cursor, window, at, stride, count) -> scale(cursor, window, at, stride, count, rows[cursor.row]));
        return rows;
    }

    @Override
    public int[][] readDigital(List<SampleRange> ranges) {
        int[][] rows = Samples.integers(ranges);
        sweep(ranges, (cursor, window, at, stride, count) -> {
            int[] row = rows[cursor.row];
            int done = cursor.done;
            for (int i = 0; i < count; i++) {
                row[done + i] = type.digital(window, at + i * stride);
            }
        });
        return rows;
    }

    private void scale(Cursor cursor, byte[] window, int at, int stride, int count, float[] row) {
        double gain = cursor.track.gain();
        double offset = cursor.track.offset();
        int done = cursor.done;
        if (type == SampleType.INT16 && stride == 2) {
            for (int i = 0; i < count; i++) {
                row[done + i] = (float) (SampleType.int16(window, at + 2 * i) * gain + offset);
            }
        } else if (type == SampleType.INT24 && stride == 3) {
            for (int i = 0; i < count; i++) {
                row[done + i] = (float) (SampleType.int24(window, at + 3 * i) * gain + offset);
            }
        } else if (type == SampleType.FLOAT32 || type == SampleType.FLOAT64) {
            for (int i = 0; i < count; i++) {
                double value = type.real(window, at + i * stride) * gain;
                row[done + i] = isSample(value) ? (float) value : 0;
            }
        } else {
            for (int i = 0; i < count; i++) {
                row[done + i] = (float) (type.digital(window, at + i * stride) * gain + offset);
            }
        }
    }

    private void sweep(List<SampleRange> ranges, Sink sink) {
        List<Cursor> open = new ArrayList<>();
        for (int row = 0; row < ranges.size(); row++) {
            if (ranges.get(row).count() > 0) {
                open.add(new Cursor(row, ranges.get(row)));
            }
        }
        byte[] window = WINDOW.get();
        file.visit(bytes -> {
            while (!open.isEmpty()) {
                open.sort(Comparator.comparingLong(cursor -> cursor.position));
                long start = open.get(0).position;
                long end = windowEnd(open, start);
                bytes.read(start, window, (int) (end - start));
                onlooker.saw(start, window, (int) (end - start));
                for (Cursor cursor : open) {
                    cursor.takeFrom(window, start, end, sink);
                }
                open.removeIf(Cursor::finished);
            }
            return open;
        });
    }

    private static long windowEnd(List<Cursor> byPosition, long start) {
        long end = start;
        for (Cursor cursor : byPosition) {
            if (cursor.position > end + CHEAPER_THAN_A_SEEK_BYTES) {
                break;
            }
            end = Math.max(end, Math.min(cursor.endPosition, start + WINDOW_BYTES));
        }
        return end;
    }

    /** How far one range has been read. */
    private final class Cursor {
        private final int row;
        private final SampleRange range;
        private final Track track;
        private final long endPosition;
        private int done;
        private long position;

        Cursor(int row, SampleRange range) {
            this.row = row;
            this.range = range;
            track = tracks.get(range.channel());
            position = track.positionOf(range.first(), type);
            endPosition = track.positionOf(range.first() + range.count() - 1, type) + type.bytes();
        }

        boolean finished() {
            return done == range.count();
        }

        void takeFrom(byte[] window, long start, long end, Sink sink) {
            boolean multiplexed = track.samplesPerRecord() == 1;
            int stride = multiplexed ? (int) Math.min(track.recordBytes(), WINDOW_BYTES) : type.bytes();
            while (!finished() && position + type.bytes() <= end) {
                long count = Math.min(range.count() - done, (end - position - type.bytes()) / stride + 1);
                if (!multiplexed) {
                    count = Math.min(
                            count, track.samplesPerRecord() - (range.first() + done) % track.samplesPerRecord());
                }
                sink.take(this, window, (int) (position - start), stride, (int) count);
                done += (int) count;
                position = track.positionOf(range.first() + done, type);
            }
        }
    }
}
