package org.nasion.review.signal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.nasion.base.Digests;
import org.nasion.base.scratch.Scratch;
import org.nasion.format.text.TextReader;
import org.nasion.recording.Channel;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;

/** Checksums of stretches of all channels. Positions count the samples of the fastest channel. */
final class SampleDigest {
    private final Recording recording;
    private final List<Channel> channels;
    private final Channel fastest;

    /** For a recording with at least one channel. */
    SampleDigest(Recording recording) {
        this.recording = recording;
        channels = recording.info().channels();
        fastest = Collections.max(channels, Comparator.comparingDouble(Channel::rateHz));
    }

    long length() {
        return fastest.samples();
    }

    /** The channels' rates, but not their labels, which an anonymiser may change. A text file's rate is the user's guess. */
    String shape() {
        // A study of several files begins with its first piece, but is not that piece grown.
        boolean joined = recording.info().files().stream()
                .limit(1)
                .anyMatch(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".study"));
        boolean text = recording.info().format().equals(TextReader.FORMAT);
        return Digests.hex(
                channels.stream()
                                .map(channel -> text ? 0f : (float) channel.rateHz())
                                .toList()
                        + (joined ? " joined" : ""),
                8);
    }

    /** Of the times at which the first so many segments begin. */
    int ofPauses(int segments) {
        return Arrays.hashCode(recording.info().segments().stream()
                .limit(segments)
                .mapToLong(Segment::startMicros)
                .toArray());
    }

    /** The position at a time, by the segment in which the span lies. */
    long positionAt(long micros, Span within) {
        List<Segment> segments = recording.info().segments();
        int found = Collections.binarySearch(
                segments, new Segment(within.middleMicros(), 0, 0), Comparator.comparingLong(Segment::startMicros));
        return Math.round(
                segments.get(found >= 0 ? found : Math.max(0, -found - 2)).sampleAt(micros, fastest.rateHz()));
    }

    float[][] read(long from, long to) {
        return recording.read(rangesOf(from, to), Scratch::dirtyFloats);
    }

    private List<SampleRange> rangesOf(long from, long to) {
        List<SampleRange> ranges = new ArrayList<>();
        for (int index = 0; index < channels.size(); index++) {
            ranges.add(new SampleRange(index, at(index, from), (int) (at(index, to) - at(index, from))));
        }
        return ranges;
    }

    /** About where a range begins. */
    long startOf(SampleRange range) {
        return (long) (range.first()
                * (fastest.rateHz() / channels.get(range.channel()).rateHz()));
    }

    /** Whether a range holds all of its channel's samples of the stretch. */
    boolean holds(SampleRange range, long from, long to) {
        return range.first() <= at(range.channel(), from) && at(range.channel(), to) <= range.first() + range.count();
    }

    /** {@link #of(long, long)}, which reads only the channels that the rows at hand do not hold. */
    int of(long from, long to, List<SampleRange> atHand, float[][] rows) {
        int[] rowOf = new int[channels.size()];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < rows.length; row++) {
            if (holds(atHand.get(row), from, to)) {
                rowOf[atHand.get(row).channel()] = row;
            }
        }
        List<SampleRange> wanted = rangesOf(from, to);
        List<SampleRange> lacking = new ArrayList<>(wanted);
        lacking.removeIf(range -> rowOf[range.channel()] >= 0);
        float[][] read = lacking.isEmpty() ? new float[0][] : recording.read(lacking, Scratch::dirtyFloats);
        Sum sum = new Sum();
        int next = 0;
        for (SampleRange range : wanted) {
            int row = rowOf[range.channel()];
            if (row < 0) {
                sum.add(read[next++], 0, range.count());
            } else {
                sum.add(rows[row], (int) (range.first() - atHand.get(row).first()), range.count());
            }
        }
        return sum.value();
    }

    private long at(int index, long position) {
        Channel channel = channels.get(index);
        return Math.min(channel.samples(), (long) (position * (channel.rateHz() / fastest.rateHz()) + 1e-6));
    }

    int of(long from, long to) {
        return of(read(from, to));
    }

    static int of(float[][] rows) {
        Sum sum = new Sum();
        for (float[] row : rows) {
            sum.add(row, 0, row.length);
        }
        return sum.value();
    }

    /** Of the samples' little-endian bytes. */
    private static final class Sum {
        private static final int PIECE = 2048;

        private final CRC32C crc = new CRC32C();
        private final byte[] bytes = Scratch.dirtyBytes(Float.BYTES * PIECE);
        private final FloatBuffer floats =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();

        void add(float[] row, int from, int count) {
            for (int done = 0; done < count; done += PIECE) {
                int piece = Math.min(PIECE, count - done);
                floats.put(0, row, from + done, piece);
                crc.update(bytes, 0, Float.BYTES * piece);
            }
        }

        int value() {
            return (int) crc.getValue();
        }
    }

    /** A calibration signal or a flat line is alike on every channel that it is on; EEG never is. */
    static boolean channelsDiffer(float[][] rows) {
        int[] moving = Arrays.stream(rows)
                .filter(SampleDigest::moves)
                .mapToInt(Arrays::hashCode)
                .toArray();
        return 2 * IntStream.of(moving).distinct().count() > moving.length;
    }

    private static boolean moves(float[] row) {
        int at = 1;
        while (at < row.length && row[at] == row[0]) {
            at++;
        }
        return at < row.length;
    }
}
