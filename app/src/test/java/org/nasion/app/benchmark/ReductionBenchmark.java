package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.artifact.reduce.ReducedPages;
import org.nasion.display.DisplayFilters;
import org.nasion.display.DisplaySettings;
import org.nasion.display.MontageLayout;
import org.nasion.display.Page;
import org.nasion.display.TraceRow;
import org.nasion.display.reduction.Reduction;
import org.nasion.format.Recordings;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.testing.SharedData;
import org.nasion.training.PublicData;

/** The work behind a page turn with all artifact reduction on, on real EEG with much muscle. */
class ReductionBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 4);

    @Test
    void readingReducedPages() {
        List<Path> files = PublicData.filesIn(SharedData.path("siena/ictal"), ".edf");
        for (int round = 0; round < ROUNDS; round++) {
            List<Double> first = new ArrayList<>(), next = new ArrayList<>();
            for (Path file : files) {
                try (Recording recording = Recordings.open(file)) {
                    List<TraceRow> rows = MontageLayout.of(
                                    DisplaySettings.CLINICAL.montage(),
                                    recording.info().channels(),
                                    Set.of())
                            .rows();
                    Function<Span, Page> reader =
                            new ReducedPages(recording).reader(rows, DisplayFilters.CLINICAL, Reduction.ALL, Set.of());
                    for (int seconds = 0; seconds < recording.info().recordedSeconds(); seconds += 10) {
                        long start = System.nanoTime();
                        assertThat(reader.apply(Span.ofSeconds(seconds, 10)).traces())
                                .hasSameSizeAs(rows);
                        (seconds == 0 ? first : next).add((System.nanoTime() - start) / 1e6);
                    }
                }
            }
            print("Round " + (round + 1) + ", switching on", first);
            print("Round " + (round + 1) + ", next page", next);
        }
    }

    private static void print(String what, List<Double> millis) {
        double[] values = millis.stream().mapToDouble(Double::doubleValue).toArray();
        System.out.printf(
                Locale.ROOT,
                "%-28s %6.1f ms median, %.1f ms at the 90th percentile%n",
                what,
                Stats.median(values),
                Stats.quantile(values, 0.9));
    }
}
