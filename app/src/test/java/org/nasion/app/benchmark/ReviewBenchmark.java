package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.ResultStore;
import org.nasion.analysis.Series;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Workspace;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.study.Study;

/** The workspace with a day's 720 blocks and 100,000 marks. */
class ReviewBenchmark {
    private static final int BLOCKS = 720;
    private static final int MARKS_A_BLOCK = 139;
    private static final int DECISIONS = 200;
    private static final ScalpReader READER =
            new ScalpReader(MemoryRecording.of(List.of("F7"), 256, new float[1][256]), Set.of());

    /** Only names a run; the benchmark saves its results itself. */
    private record Named(AnalysisKind kind, String version) implements Analysis {
        @Override
        public BlockResult analyze(Block block) {
            return BlockResult.EMPTY;
        }
    }

    @Test
    void savingLoadingAndDeciding(@TempDir Path folder) {
        try (Workspace workspace = Workspace.open(folder)) {
            time("Save 720 blocks of 6 analyses, 7,200 marks", () -> save(workspace.review("usual"), 10));
            time("Save 720 blocks of 6 analyses, 100,080 marks", () -> save(workspace.review("dense"), MARKS_A_BLOCK));
            Review watched = workspace.review("watched");
            watched.refresh();
            time("The same while they are on view", () -> save(watched, MARKS_A_BLOCK));

            Review review = workspace.review("dense");
            time("Load 100,080 marks", review::refresh);
            List<String> ids = review.marks().stream().map(Mark::id).toList();
            time(
                    "200 decisions, one by one",
                    () -> ids.stream().limit(DECISIONS).forEach(id -> review.decide(List.of(Change.accept(id)))));
            time(
                    "One decision on 10,000 marks",
                    () -> review.decide(ids.stream()
                            .limit(10_000)
                            .map(id -> Change.reject(id, ""))
                            .toList()));
            time("Undo it", review::undo);
            time(
                    "The marks of all 8,640 pages",
                    () -> assertThat(IntStream.range(0, BLOCKS * 12)
                                    .map(page -> review.marks()
                                            .overlapping(Span.ofSeconds(10.0 * page, 10))
                                            .size())
                                    .sum())
                            .isGreaterThanOrEqualTo(BLOCKS * MARKS_A_BLOCK));
        }
    }

    private static void save(Review review, int marksABlock) {
        List<Analysis> analyses = Arrays.stream(AnalysisKind.values())
                .<Analysis>map(kind -> new Named(kind, "1"))
                .toList();
        ResultStore store = review.results().begin(READER, analyses, Study.EVERYTHING);
        Evidence evidence = Evidence.NONE.with("features", new float[120]);
        for (int block = 0; block < BLOCKS; block++) {
            double start = 120.0 * block;
            List<Detection> spikes = IntStream.range(0, marksABlock)
                    .mapToObj(index -> new Finding(
                            MarkKind.SPIKE,
                            "spike",
                            Span.ofSeconds(start + 120.0 * index / marksABlock, 0.06),
                            List.of("F7")))
                    .map(finding -> new Detection(finding, 0.8, "1", "", evidence))
                    .toList();
            List<Series> series = List.of(new Series("score", Times.micros(start), Times.SECOND, 4, new float[480]));
            store.saveBlock(
                    block,
                    analyses.stream()
                            .collect(Collectors.toMap(
                                    analysis -> analysis,
                                    analysis -> new BlockResult(
                                            analysis.kind() == AnalysisKind.SPIKES ? spikes : List.of(), series))));
        }
    }

    private static void time(String what, Runnable work) {
        java.lang.management.ThreadMXBean threads = java.lang.management.ManagementFactory.getThreadMXBean();
        long start = System.nanoTime();
        long cpu = threads.getCurrentThreadCpuTime();
        work.run();
        System.out.printf(
                Locale.ROOT,
                "%-48s %6.0f ms (%.0f ms of CPU)%n",
                what,
                (System.nanoTime() - start) / 1e6,
                (threads.getCurrentThreadCpuTime() - cpu) / 1e6);
    }
}
