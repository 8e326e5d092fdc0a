package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Series;
import org.nasion.analysis.trend.TrendAnalysis;
import org.nasion.analysis.trend.curve.Trend;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Marks;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Demo;
import org.nasion.trend.MarkTrends;
import org.nasion.trend.MeasuredTrends;
import org.nasion.trend.StudyTrends;
import org.nasion.trend.plot.Plot;
import org.nasion.trend.plot.PlotPicture;

/** How long the intensive care lanes of a week take to become pixels, at each zoom from the week down to a minute. */
class TrendBenchmark {
    private static final long WEEK_MICROS = 7 * 86_400 * Times.SECOND;
    private static final long BLOCK_MICROS = 120 * Times.SECOND;

    @Test
    void zoom() {
        Analysis analysis = new TrendAnalysis();
        Recording recording = Demo.background(2, 1);
        MemoryResults results = MemoryResults.of(recording, List.of(analysis));
        List<Series> block = Trend.all().stream()
                .flatMap(trend -> results.series(analysis, trend.name()).stream())
                .toList();
        MeasuredTrends measured = new MeasuredTrends(MeasuredTrends.gridOf(WEEK_MICROS, 1 << 17), Trend.all());
        LongStream.range(0, WEEK_MICROS / BLOCK_MICROS)
                .forEach(number -> measured.take(block.stream()
                        .map(series -> new Series(
                                series.name(),
                                number * BLOCK_MICROS,
                                series.stepMicros(),
                                series.width(),
                                series.values()))
                        .toList()));
        List<Plot> all = new ArrayList<>(measured.plots(new BitSet()));
        all.addAll(
                new MarkTrends(measured.grid(), new ScalpReader(recording, Set.of()), Marks.EMPTY, List.of()).plots());
        List<Plot> lanes = new StudyTrends(measured.grid(), all).chosen(StudyTrends.Preset.INTENSIVE_CARE.keys());
        for (long micros = WEEK_MICROS; micros >= 59 * Times.SECOND; micros /= 10) {
            Span span = new Span(0, micros);
            double[] millis = IntStream.range(0, 30)
                    .mapToDouble(turn -> {
                        long start = System.nanoTime();
                        lanes.forEach(lane -> assertThat(PlotPicture.of(lane, measured.grid(), span, 1700, 90, false)
                                        .width())
                                .isEqualTo(1700));
                        return (System.nanoTime() - start) / 1e6;
                    })
                    .toArray();
            System.out.printf(
                    Locale.ROOT, "%8.0f s in view: median %.1f ms%n", span.durationSeconds(), Stats.median(millis));
        }
    }
}
