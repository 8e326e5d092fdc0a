package org.nasion.ui.overview;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.nasion.analysis.Series;
import org.nasion.analysis.trend.curve.Trend;
import org.nasion.recording.Span;

/** The trends, averaged into a fixed number of columns as they arrive, so that a month takes no more room than an hour. */
final class TrendColumns {
    static final int MOST_COLUMNS = 2048;

    private static final Map<String, Integer> WIDTHS =
            Trend.ALL.stream().collect(Collectors.toMap(Trend::name, Trend::columns));

    private record Sums(int width, float[] totals, int[] counts) {}

    private final LongSupplier duration;
    private long durationMicros;
    private double columnsPerMicro;
    private final Map<String, Sums> sums = new HashMap<>();

    /** The duration is asked for whenever the columns begin anew, as they do when the recording has grown. */
    TrendColumns(LongSupplier duration) {
        this.duration = duration;
    }

    /** What the columns cover. */
    synchronized long durationMicros() {
        return durationMicros;
    }

    synchronized void take(List<Series> fresh, boolean anew) {
        if (anew || durationMicros == 0) {
            durationMicros = Math.max(1, duration.getAsLong());
            columnsPerMicro = (double) MOST_COLUMNS / (double) durationMicros;
            sums.clear();
        }
        for (Series series : fresh) {
            if (Objects.equals(WIDTHS.get(series.name()), series.width())) {
                add(
                        series,
                        sums.computeIfAbsent(
                                series.name(),
                                name -> new Sums(
                                        series.width(),
                                        new float[MOST_COLUMNS * series.width()],
                                        new int[MOST_COLUMNS * series.width()])));
            }
        }
    }

    private void add(Series series, Sums into) {
        for (int step = 0; step < series.steps(); step++) {
            Span span = series.spanOf(step);
            int end = (int) Math.min(MOST_COLUMNS, Math.ceil((double) span.endMicros() * columnsPerMicro));
            for (int column = (int) ((double) span.startMicros() * columnsPerMicro); column < end; column++) {
                for (int part = 0; part < into.width(); part++) {
                    float value = series.at(step, part);
                    if (Float.isFinite(value)) {
                        into.totals()[column * into.width() + part] += value;
                        into.counts()[column * into.width() + part]++;
                    }
                }
            }
        }
    }

    /** For each of the series' parts, its mean in each column; NaN where nothing is known. */
    synchronized float[][] means(String name) {
        float[][] means = new float[WIDTHS.getOrDefault(name, 0)][MOST_COLUMNS];
        Sums known = sums.get(name);
        for (int part = 0; part < means.length; part++) {
            for (int column = 0; column < MOST_COLUMNS; column++) {
                int at = column * means.length + part;
                means[part][column] = known == null ? Float.NaN : known.totals()[at] / known.counts()[at];
            }
        }
        return means;
    }
}
