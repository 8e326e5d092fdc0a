package org.nasion.study;

import java.util.List;
import java.util.Optional;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.ResultStore;
import org.nasion.analysis.Runner;
import org.nasion.format.source.OnePass;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.review.signal.ChunkSums;
import org.nasion.signal.ScalpReader;

/** One analysis's way through the files. The blocks, their margins and the checksums all come from one fetch. */
record Sweep(OnePass pass, Optional<ChunkSums> chunks) {
    /** Besides one for each thread: the block before them, whose end they need, and room for threads that fall behind. */
    private static final int SPARE_BLOCKS = 4;

    private static final int MOST_THREADS = 8;

    Runner runner(ScalpReader reader, List<Analysis> analyses, ResultStore store) {
        RecordingInfo info = reader.recording().info();
        long bytes =
                info.files().stream().mapToLong(file -> file.toFile().length()).sum();
        int blocks = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()) + SPARE_BLOCKS;
        pass.expect(bytes / Math.max(1, reader.cores().size()) * blocks);
        return new Runner(chunks.map(sums -> reader.showingTo(sums::takeFrom)).orElse(reader), analyses, store)
                .within(work -> () -> pass.sweeping(work))
                .afterEachRead(this::take);
    }

    private void take(Span core) {
        chunks.ifPresent(sums -> sums.take(core));
    }
}
