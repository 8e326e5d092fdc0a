package org.nasion.review.signal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.nasion.base.ProblemException;
import org.nasion.base.scratch.Scratch;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Span;

/** The checksums of a recording's chunks, each taken once, at best while its samples are being read anyway. Any thread may call. */
public final class ChunkSums {
    static final int CHUNK_SAMPLES = 8192;

    private final SampleDigest samples;
    private final Map<Long, Integer> sums = new ConcurrentHashMap<>();
    private final long firstWanted;

    /** @param firstWanted the chunks before it are summed up already */
    ChunkSums(Recording recording, long firstWanted) {
        samples = new SampleDigest(recording);
        this.firstWanted = firstWanted;
    }

    /** Takes the chunks that lie within samples which have been read for another purpose. */
    public void takeFrom(List<SampleRange> ranges, float[][] rows) {
        if (ranges.isEmpty()) {
            return;
        }
        SampleRange first = ranges.get(0);
        for (long chunk = Math.max(firstWanted, (samples.startOf(first) + CHUNK_SAMPLES - 1) / CHUNK_SAMPLES);
                (chunk + 1) * CHUNK_SAMPLES <= samples.length()
                        && samples.holds(first, chunk * CHUNK_SAMPLES, (chunk + 1) * CHUNK_SAMPLES);
                chunk++) {
            take(chunk, ranges, rows);
        }
    }

    /** Takes the chunks that end within a stretch of one segment. */
    public void take(Span span) {
        long to = Math.min(samples.length(), samples.positionAt(span.endMicros(), span)) / CHUNK_SAMPLES;
        for (long chunk = Math.max(firstWanted, samples.positionAt(span.startMicros(), span) / CHUNK_SAMPLES);
                chunk < to;
                chunk++) {
            take(chunk, List.of(), new float[0][]);
        }
    }

    private void take(long chunk, List<SampleRange> atHand, float[][] rows) {
        try {
            if (!sums.containsKey(chunk)) {
                sums.put(
                        chunk,
                        Scratch.scoped(
                                () -> samples.of(chunk * CHUNK_SAMPLES, (chunk + 1) * CHUNK_SAMPLES, atHand, rows)));
            }
        } catch (ProblemException unreadable) {
            // It is read when the chunks are summed up, and the analysis reports what it cannot read itself.
        }
    }

    /** Each chunk has an odd weight of its own, so order counts, and the sum can be taken in parts. */
    long sum(long fromChunk, long toChunk) {
        long[] total = {0};
        Scratch.reusing(() -> total[0] = LongStream.range(fromChunk, toChunk)
                .map(chunk -> (2 * chunk + 1) * sums.computeIfAbsent(chunk, this::read))
                .sum());
        return total[0];
    }

    private int read(long chunk) {
        return Scratch.scoped(() -> samples.of(chunk * CHUNK_SAMPLES, (chunk + 1) * CHUNK_SAMPLES));
    }
}
