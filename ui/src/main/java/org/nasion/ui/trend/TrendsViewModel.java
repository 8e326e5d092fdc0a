package org.nasion.ui.trend;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.trend.curve.Trend;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.report.ReportTrends;
import org.nasion.study.Study;
import org.nasion.trend.MeasuredTrends;
import org.nasion.trend.StudyTrends;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;
import org.nasion.trend.plot.PlotPicture;
import org.nasion.ui.Messages;
import org.nasion.ui.Preferences;
import org.nasion.ui.feature.AnalysisViewModel;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.Tasks;

/** The chosen lanes over the stretch in view, drawn into pixels in the background. */
final class TrendsViewModel {
    static final Messages TEXT = Messages.of("trends");

    /** A week then has steps of 6 s, and takes 65 MB. */
    private static final int MOST_STEPS = 1 << 17;

    private static final long LEAST_MICROS = 60 * Times.SECOND;
    private static final long RECOUNT_PAUSE_MILLIS = 1500;
    private static final String LANES = "trends.lanes";

    /** The lanes' pictures from the top down, and the stretch that they show. */
    record Drawing(Span span, List<PlotPicture> pictures) {}

    private record Request(Span span, List<String> keys, int width, int height, boolean dark) {}

    private final Study study;
    private final Preferences preferences;
    private final Tasks tasks;
    private volatile long durationMicros;
    private volatile @Nullable MeasuredTrends measured;
    private final ObjectProperty<Drawing> drawing;
    private final Runnable draw;
    private final Runnable recount;
    private volatile StudyTrends trends;
    private volatile Request request;
    private volatile boolean shown = true;

    TrendsViewModel(
            Study study, MarksViewModel marks, AnalysisViewModel analyses, Preferences preferences, Tasks tasks) {
        this.study = study;
        this.preferences = preferences;
        this.tasks = tasks;
        durationMicros = study.recording().info().durationMicros();
        trends = new StudyTrends(new Grid(1, 1), List.of());
        String stored = preferences.text(LANES, String.join(" ", StudyTrends.Preset.MONITORING.keys()));
        request = new Request(new Span(0, durationMicros), List.of(stored.split(" ", -1)), 1, 1, false);
        drawing = new SimpleObjectProperty<>(new Drawing(request.span(), List.of()));
        draw = tasks.coalescing(0, this::draw);
        recount = tasks.coalescing(RECOUNT_PAUSE_MILLIS, () -> {
            MeasuredTrends known = measured;
            if (shown && known != null) {
                trends = StudyTrends.of(study, known, mark -> true);
                draw.run();
            }
        });
        analyses.follow(AnalysisKind.TRENDS, (fresh, anew) -> {
            MeasuredTrends known = anew || measured == null ? beginAnew() : measured;
            known.take(fresh);
            measured = known;
            recount.run();
        });
        marks.allProperty().addListener((property, before, now) -> recount.run());
    }

    /** The results begin anew when the recording has grown, too. A view of all of it grows with it. */
    private MeasuredTrends beginAnew() {
        long before = durationMicros;
        durationMicros = study.recording().info().durationMicros();
        tasks.foreground().execute(() -> {
            if (span().durationMicros() == before) {
                showAll();
            }
        });
        return new MeasuredTrends(MeasuredTrends.gridOf(durationMicros, MOST_STEPS), Trend.all());
    }

    ReadOnlyObjectProperty<Drawing> drawingProperty() {
        return drawing;
    }

    /** Nothing is counted while the panel is hidden. */
    void setShown(boolean now) {
        shown = now;
        recount.run();
    }

    Span span() {
        return request.span();
    }

    List<String> keys() {
        return request.keys();
    }

    List<Plot> available() {
        return trends.plots();
    }

    void setRoom(int width, int height, boolean dark) {
        ask(new Request(span(), keys(), Math.max(1, width), Math.max(1, height), dark));
    }

    void choose(List<String> keys) {
        preferences.put(LANES, String.join(" ", keys));
        ask(new Request(span(), List.copyOf(keys), request.width(), request.height(), request.dark()));
    }

    void toggle(String key) {
        List<String> keys = new ArrayList<>(keys());
        if (!keys.remove(key)) {
            keys.add(key);
        }
        choose(keys);
    }

    /** Puts a lane in another's place. */
    void move(String key, String other) {
        List<String> keys = new ArrayList<>(keys());
        int place = keys.indexOf(other);
        if (place >= 0 && keys.remove(key)) {
            keys.add(place, key);
            choose(keys);
        }
    }

    /** Multiplies the length in view, and keeps that time where it is. */
    void zoom(double factor, long aboutMicros) {
        long length = Math.max(LEAST_MICROS, Math.round(factor * (double) span().durationMicros()));
        show(
                aboutMicros
                        - Math.round((double) (aboutMicros - span().startMicros())
                                * (double) length
                                / (double) span().durationMicros()),
                length);
    }

    void show(long startMicros, long lengthMicros) {
        long length = Math.min(durationMicros, lengthMicros);
        long start = Math.max(0, Math.min(durationMicros - length, startMicros));
        ask(new Request(new Span(start, start + length), keys(), request.width(), request.height(), request.dark()));
    }

    void showAll() {
        show(0, durationMicros);
    }

    void reveal(Span page) {
        if (!span().overlaps(page)) {
            show(page.middleMicros() - span().durationMicros() / 2, span().durationMicros());
        }
    }

    void putInReport(boolean wanted) {
        Request now = request;
        tasks.write(
                () -> {
                    new ReportTrends(study).choose(now.span(), wanted ? now.keys() : List.of());
                    return TEXT.get(wanted ? "report.added" : "report.removed");
                },
                tasks::say);
    }

    private void ask(Request next) {
        if (!next.equals(request)) {
            request = next;
            draw.run();
        }
    }

    /** A lane of bars needs less height than a spectrum, unless it has many rows. */
    private static double weightOf(Plot plot) {
        return plot.style() == Plot.Style.BARS ? Math.max(0.6, 0.3 * plot.rows().size()) : 1;
    }

    private void draw() {
        Request asked = request;
        StudyTrends known = trends;
        List<Plot> plots = known.chosen(asked.keys());
        double unit = asked.height()
                / plots.stream().mapToDouble(TrendsViewModel::weightOf).sum();
        Drawing made = new Drawing(
                asked.span(),
                plots.stream()
                        .map(plot -> PlotPicture.of(
                                plot,
                                known.grid(),
                                asked.span(),
                                asked.width(),
                                (int) Math.max(4, unit * weightOf(plot) - TrendLanes.GAP),
                                asked.dark()))
                        .toList());
        tasks.foreground().execute(() -> drawing.set(made));
    }
}
