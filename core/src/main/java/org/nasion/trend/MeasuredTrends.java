package org.nasion.trend;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Series;
import org.nasion.analysis.trend.curve.Trend;
import org.nasion.recording.Times;
import org.nasion.review.Review;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** The stored trends on one grid, filled in as their blocks arrive. Any thread may call. */
public final class MeasuredTrends {
    private static final long STORED_STEP_MICROS = Trend.STEP_SECONDS * Times.SECOND;

    private final Grid grid;
    private final List<Trend> trends;
    private final Map<String, float[][]> columns = new HashMap<>();

    public MeasuredTrends(Grid grid, List<Trend> trends) {
        this.grid = grid;
        this.trends = trends;
        trends.forEach(trend -> columns.put(
                trend.name(),
                Stream.generate(grid::unknown)
                        .limit(trend.unpacked(ones(trend)).length)
                        .toArray(float[][]::new)));
    }

    private static float[] ones(Trend trend) {
        float[] step = new float[trend.columns()];
        Arrays.fill(step, 1);
        return step;
    }

    /** The finest grid of whole stored steps that has no more than so many, which bounds the memory. */
    public static Grid gridOf(long durationMicros, int mostSteps) {
        return Grid.of(durationMicros, STORED_STEP_MICROS * (1 + durationMicros / STORED_STEP_MICROS / mostSteps));
    }

    /** With all that the review has stored. It uses the disk. */
    public static MeasuredTrends stored(Review review, Grid grid) {
        MeasuredTrends all = new MeasuredTrends(grid, Trend.all());
        Trend.all().forEach(trend -> all.take(review.results().series(AnalysisKind.TRENDS, trend.name())));
        return all;
    }

    public Grid grid() {
        return grid;
    }

    public synchronized void take(List<Series> fresh) {
        for (Trend trend : trends) {
            fresh.stream()
                    .filter(series -> series.name().equals(trend.name()) && series.width() == trend.columns())
                    .forEach(series -> add(trend, series));
        }
    }

    /** A step of the grid is the running mean, or the peak, of the stored steps in it. */
    private void add(Trend trend, Series series) {
        float[][] into = columnsOf(trend);
        for (int stored = 0; stored < series.steps(); stored++) {
            long micros = series.spanOf(stored).middleMicros();
            int step = grid.stepAt(micros);
            float weight = 1f / (float) (1 + micros % grid.stepMicros() / STORED_STEP_MICROS);
            float[] values = trend.unpacked(
                    Arrays.copyOfRange(series.values(), stored * series.width(), (stored + 1) * series.width()));
            for (int column = 0; column < values.length; column++) {
                float old = into[column][step];
                if (Float.isFinite(values[column])) {
                    into[column][step] = Float.isNaN(old)
                            ? values[column]
                            : trend.keepsPeak(column)
                                    ? Math.max(old, values[column])
                                    : old + weight * (values[column] - old);
                }
            }
        }
    }

    private float[][] columnsOf(Trend trend) {
        return Objects.requireNonNull(columns.get(trend.name()));
    }

    /** The lanes. They may share arrays that later blocks fill in. */
    public synchronized List<Plot> plots(BitSet spoiled) {
        return trends.stream()
                .flatMap(trend -> trend.plots(columnsOf(trend), grid, spoiled).stream())
                .toList();
    }
}
