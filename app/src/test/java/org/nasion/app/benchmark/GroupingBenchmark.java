package org.nasion.app.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.format.edf.EdfWriter;
import org.nasion.group.Match;
import org.nasion.group.SpikeGroup;
import org.nasion.group.SpikeGroups;
import org.nasion.group.WaveformSearch;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.review.Review;
import org.nasion.review.Workspace;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Demo;
import org.nasion.simulation.Simulation;
import org.nasion.training.Learners;

/** How long it takes to group 100,000 spike marks, and to search a recording for a waveform. */
class GroupingBenchmark {
    private static final int MARKS = Integer.getInteger("marks", 100_000);
    private static final int SEARCHED_MINUTES = Integer.getInteger("minutes", 60);
    private static final int RUNS = 3;

    @TempDir
    Path folder;

    @Test
    void grouping() {
        Recording recording = Demo.of(20, 1).recording();
        Analysis spikes = Learners.bundled(AnalysisKind.SPIKES, Method.DEFAULT);
        List<Detection> found = MemoryResults.of(recording, List.of(spikes)).detections(AnalysisKind.SPIKES);
        try (Workspace workspace = Workspace.open(folder)) {
            Review review = workspace.review(recording.fingerprint());
            review.results()
                    .begin(new ScalpReader(recording, Set.of()), List.of(spikes), Set.of(AnalysisKind.SPIKES))
                    .saveBlock(0, Map.of(spikes, new BlockResult(repeated(found), List.of())));
            System.out.printf(Locale.ROOT, "%d marks loaded%n", review.marks().size());
            for (int run = 0; run < RUNS; run++) {
                long start = System.nanoTime();
                new SpikeGroups(review).update();
                System.out.printf(
                        Locale.ROOT,
                        "%d groups in %.2f s%n",
                        SpikeGroup.among(review.marks().stream()).size(),
                        secondsSince(start));
            }
        }
    }

    private static List<Detection> repeated(List<Detection> found) {
        return IntStream.range(0, MARKS)
                .mapToObj(index -> {
                    Detection like = found.get(index % found.size());
                    Finding moved = new Finding(
                            MarkKind.SPIKE,
                            like.finding().subtype(),
                            Span.ofSeconds(0.8 * index, 0.06),
                            like.finding().channels());
                    return new Detection(moved, like.confidence(), like.model(), "", like.evidence());
                })
                .toList();
    }

    @Test
    void searching() {
        Simulation demo = Demo.of(SEARCHED_MINUTES, 1);
        Path file = folder.resolve("demo.edf");
        EdfWriter.write(demo.recording(), file, Progress.NONE);
        Finding spike = demo.truth().stream()
                .filter(event -> event.kind() == MarkKind.SPIKE)
                .findFirst()
                .orElseThrow();
        try (Recording recording = Recordings.open(file)) {
            for (int run = 0; run < RUNS; run++) {
                long start = System.nanoTime();
                List<Match> matches = new WaveformSearch(new ScalpReader(recording, Set.of()), spike.span(), List.of())
                        .run(soFar -> {}, Progress.NONE);
                System.out.printf(
                        Locale.ROOT,
                        "%d matches in %d minutes of EEG in %.2f s%n",
                        matches.size(),
                        SEARCHED_MINUTES,
                        secondsSince(start));
            }
        }
    }

    private static double secondsSince(long startNanos) {
        return (double) (System.nanoTime() - startNanos) / 1e9;
    }
}
