package org.nasion.review.signal;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nasion.base.Json;
import org.nasion.recording.Recording;

/**
 * What a recording's samples were, in a form that can be checked against a longer or relabelled file. The probes lie at
 * places that do not depend on the length, ever further apart, so a week has about 350.
 *
 * @param length in samples of the fastest channel
 * @param telling how many probes are unlike all earlier ones and unlike a calibration signal
 * @param tail the checksum of what follows the last whole chunk
 * @param chunksRead how many chunks {@code whole} sums up; a long recording is read through only once it is analysed
 */
public record SampleSignature(
        String shape,
        long length,
        List<Integer> probes,
        int telling,
        int tail,
        long chunksRead,
        long whole,
        int segments,
        int pauses) {
    private static final int PROBE_SAMPLES = 256;
    private static final int CHUNK_SAMPLES = ChunkSums.CHUNK_SAMPLES;
    private static final int PROBE_SPACING = 32;
    private static final int LEAST_TELLING = 10;

    /** Near four minutes at 256 Hz. */
    private static final int LATER_PROBE = 111;

    /** Reads the probes alone. The recording has at least one channel. */
    public static SampleSignature of(Recording recording) {
        return new SampleSignature("", 0, List.of(), 0, 0, 0, 0, 0, 0).extendedTo(recording);
    }

    /** For a recording that begins with this one. It reads only what is new. */
    public SampleSignature extendedTo(Recording recording) {
        SampleDigest samples = new SampleDigest(recording);
        List<Integer> all = new ArrayList<>(probes);
        int nowTelling = telling;
        for (long place : placesWithin(samples.length()).skip(probes.size()).toArray()) {
            float[][] rows = samples.read(place, place + PROBE_SAMPLES);
            int probe = SampleDigest.of(rows);
            nowTelling += !all.contains(probe) && SampleDigest.channelsDiffer(rows) ? 1 : 0;
            all.add(probe);
        }
        int count = recording.info().segments().size();
        return new SampleSignature(
                samples.shape(),
                samples.length(),
                List.copyOf(all),
                nowTelling,
                tailOf(samples, samples.length()),
                chunksRead,
                whole,
                count,
                samples.ofPauses(count));
    }

    /** With every sample summed up. It reads the chunks that it lacks. */
    public SampleSignature readThrough(Recording recording) {
        return readThrough(lackingOf(recording));
    }

    /** For taking the chunks that it lacks in passing. */
    public ChunkSums lackingOf(Recording recording) {
        return new ChunkSums(recording, chunksRead);
    }

    public SampleSignature readThrough(ChunkSums sums) {
        long chunks = length / CHUNK_SAMPLES;
        return new SampleSignature(
                shape, length, probes, telling, tail, chunks, whole + sums.sum(chunksRead, chunks), segments, pauses);
    }

    private static LongStream placesWithin(long length) {
        return LongStream.iterate(
                        0,
                        probe -> (probe + 1) * PROBE_SAMPLES <= length,
                        probe -> probe + Math.max(1, probe / PROBE_SPACING))
                .map(probe -> probe * PROBE_SAMPLES);
    }

    private static int tailOf(SampleDigest samples, long length) {
        return samples.of(Math.max(0, length - length % CHUNK_SAMPLES - PROBE_SAMPLES), length);
    }

    /** The same for a recording at every length, and for others that begin alike. */
    String head() {
        return shape + (probes.isEmpty() ? "" : Integer.toHexString(probes.get(0)));
    }

    /** Tells apart recordings that begin with the same calibration signal. Empty for one of a few minutes. */
    String laterHead() {
        return probes.size() > LATER_PROBE ? Integer.toHexString(probes.get(LATER_PROBE)) : "";
    }

    /** Whether no two recordings could have these samples in common. */
    public boolean identifies() {
        return telling >= LEAST_TELLING;
    }

    public boolean isLongerThan(Recording recording) {
        return length > new SampleDigest(recording).length();
    }

    /** Whether the recording has this one's last samples and its pauses in the same places. */
    public boolean endsWithin(Recording recording) {
        SampleDigest samples = new SampleDigest(recording);
        return samples.shape().equals(shape)
                && samples.length() >= length
                && samples.ofPauses(segments) == pauses
                && tailOf(samples, length) == tail;
    }

    /** Whether a recording at least this long has every sample that was summed up. It reads them all. */
    public boolean sumsUpTo(Recording recording) {
        return new ChunkSums(recording, 0).sum(0, chunksRead) == whole;
    }

    /** The share of the probes that both have in which they agree; 0 for another shape. */
    public double likeness(SampleSignature other) {
        int common = Math.min(probes.size(), other.probes.size());
        long same = IntStream.range(0, common)
                .filter(i -> probes.get(i).equals(other.probes.get(i)))
                .count();
        return !shape.equals(other.shape) ? 0 : common == 0 ? 1 : (double) same / common;
    }

    /** Whether nothing that both know of tells them apart. One may be the start of the other. */
    public boolean agreesWith(SampleSignature other) {
        return likeness(other) == 1
                && (length != other.length || tail == other.tail)
                && (chunksRead != other.chunksRead || whole == other.whole);
    }

    String toText() {
        return Json.MAPPER.valueToTree(this).toString();
    }

    /** Empty for a text that cannot be read, which only costs the recognition. */
    public static Optional<SampleSignature> parse(String text) {
        try {
            return Optional.ofNullable(Json.MAPPER.readValue(text, SampleSignature.class))
                    .filter(read -> read.shape != null && read.probes != null);
        } catch (JsonProcessingException unreadable) {
            return Optional.empty();
        }
    }
}
