package org.nasion.review.signal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
        return recording.read(
                IntStream.range(0, channels.size())
                        .mapToObj(index ->
                                new SampleRange(index, at(index, from), (int) (at(index, to) - at(index, from))))
                        .toList(),
                Scratch::dirtyFloats);
    }

    private long at(int index, long position) {
        Channel channel = channels.get(index);
        return Math.min(channel.samples(), (long) (position * (channel.rateHz() / fastest.rateHz()) + 1e-6));
    }

    int of(long from, long to) {
        return of(read(from, to));
    }

    static int of(float[][] rows) {
        CRC32C sum = new CRC32C();
        ByteBuffer bytes = ByteBuffer.wrap(Scratch.dirtyBytes(Float.BYTES
                        * Arrays.stream(rows).mapToInt(row -> row.length).max().orElse(0)))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (float[] row : rows) {
            bytes.clear().asFloatBuffer().put(row);
            sum.update(bytes.limit(Float.BYTES * row.length));
        }
        return (int) sum.getValue();
    }

    /** A calibration signal or a flat line is alike on every channel that it is on; EEG never is. */
    static boolean channelsDiffer(float[][] rows) {
        int[] moving = Arrays.stream(rows)
                .filter(row -> IntStream.range(1, row.length).anyMatch(i -> row[i] != row[0]))
                .mapToInt(Arrays::hashCode)
                .toArray();
        return 2 * IntStream.of(moving).distinct().count() > moving.length;
    }
}
