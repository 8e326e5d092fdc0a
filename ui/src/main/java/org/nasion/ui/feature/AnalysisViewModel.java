package org.nasion.ui.feature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Outcome;
import org.nasion.analysis.Series;
import org.nasion.base.Internal;
import org.nasion.review.Tally;
import org.nasion.study.Study;

/** Runs a study's analyses in the background, from the page being read onwards, and follows what they store. */
@Deprecated
public final class AnalysisViewModel {
    private static final long SERIES_PAUSE_MILLIS = 500;
    private static final long STALE_PAUSE_MILLIS = 200;

    /** How the analyses stand. Stopped ones were cancelled or could not go on, and resume where they were. */
    public enum State {
        STOPPED,
        RUNNING,
        FINISHED
    }

    /** Hears of new series, on a background thread. */
    @FunctionalInterface
    public interface SeriesListener {
        /** When {@code anew}, these replace all earlier ones, as after a change of model. */
        void take(List<Series> fresh, boolean anew);
    }

    private final Study study;
    private final Tasks tasks;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.STOPPED);
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final ObjectProperty<List<Outcome>> outcomes = new SimpleObjectProperty<>(List.of());
    private final IntegerProperty seriesChanges = new SimpleIntegerProperty();
    private final List<SeriesFeed> feeds = new CopyOnWriteArrayList<>();
    private final Map<String, ObjectProperty<List<Series>>> series = new HashMap<>();
    private final Runnable pollFeeds;
    private final Runnable checkStale;
    private final MethodsViewModel methods;
    private final Latest runs = new Latest();
    private final Object oneRunAtATime = new Object();
    private @Nullable Job job;
    private boolean interrupted;
    private volatile State standing = State.STOPPED;
    private volatile boolean closed;
    private volatile long focusMicros;

    public AnalysisViewModel(Study study, PageViewModel page, Tasks tasks) {
        this.study = study;
        this.tasks = tasks;
        focusMicros = page.span().startMicros();
        pollFeeds = tasks.coalescing(SERIES_PAUSE_MILLIS, () -> {
            synchronized (feeds) {
                feeds.forEach(SeriesFeed::poll);
            }
        });
        page.spanProperty().addListener((property, before, now) -> focusMicros = now.startMicros());
        page.failureProperty().addListener((property, before, now) -> {
            if (now.isEmpty() && interrupted) {
                run();
            }
        });
        state.addListener((property, before, now) -> standing = now);
        checkStale = tasks.coalescing(STALE_PAUSE_MILLIS, () -> followStale(page));
        study.review().addListener(pollFeeds);
        study.review().addListener(checkStale);
        methods = new MethodsViewModel(study, tasks, this);
    }

    @Internal
    public MethodsViewModel methods() {
        return methods;
    }

    /** A run under way checks again when it ends. After a stop, only what takes a moment is done unasked. */
    private void followStale(PageViewModel page) {
        Latest.Request last = runs.current();
        if (standing == State.RUNNING) {
            return;
        }
        synchronized (oneRunAtATime) {
            if (!closed && standing == State.STOPPED) {
                study.refreshStale();
            } else if (!closed && study.isStale()) {
                Set<String> bad = study.review().settings().badElectrodes();
                tasks.foreground().execute(() -> {
                    if (last.isWanted() && state.get() == State.FINISHED) {
                        if (!bad.equals(page.badElectrodesProperty().get())) {
                            page.badElectrodesProperty().set(bad);
                        }
                        run();
                    }
                });
            }
        }
    }

    public ReadOnlyObjectProperty<State> stateProperty() {
        return state;
    }

    public ReadOnlyDoubleProperty progressProperty() {
        return progress;
    }

    /** How each analysis of the last finished run ended. */
    public ReadOnlyObjectProperty<List<Outcome>> outcomesProperty() {
        return outcomes;
    }

    /** Runs whatever is not stored yet for the active models, in place of any run under way. */
    public void run() {
        if (closed) {
            return;
        }
        cancel();
        Job started = new Job("", tasks.foreground());
        job = started;
        progress.bind(started.progressProperty());
        state.set(State.RUNNING);
        Latest.Request request = runs.next();
        tasks.run(() -> analyze(started), request.ifWanted(this::finish), request.ifWanted(this::stop));
    }

    public void cancel() {
        interrupted = false;
        if (job != null) {
            runs.drop();
            job.cancel();
            job = null;
            state.set(State.STOPPED);
        }
    }

    private List<Outcome> analyze(Job started) {
        synchronized (oneRunAtATime) {
            started.report(0);
            List<Outcome> ended = study.analyzeBesideReader(started::report, () -> focusMicros);
            study.workspace()
                    .catalogue()
                    .saveProgress(
                            study.review().fingerprint(),
                            Tally.of(study.review().marks()));
            return ended;
        }
    }

    private void finish(List<Outcome> results) {
        job = null;
        outcomes.set(results);
        state.set(State.FINISHED);
        pollFeeds.run();
        checkStale.run();
    }

    private void stop(Throwable failure) {
        cancel();
        interrupted = true;
        tasks.fail(failure);
    }

    /** The parts of a stored series in order of time, filling in as the analysis proceeds. */
    public ReadOnlyObjectProperty<List<Series>> series(AnalysisKind kind, String name) {
        return series.computeIfAbsent(kind + " " + name, unused -> {
            ObjectProperty<List<Series>> property = new SimpleObjectProperty<>(List.of());
            List<Series> parts = new ArrayList<>();
            follow(kind, (fresh, anew) -> {
                if (anew) {
                    parts.clear();
                }
                fresh.stream().filter(part -> part.name().equals(name)).forEach(parts::add);
                parts.sort(Comparator.comparingLong(Series::startMicros));
                List<Series> copy = List.copyOf(parts);
                tasks.foreground().execute(() -> {
                    property.set(copy);
                    seriesChanges.set(seriesChanges.get() + 1);
                });
            });
            return property;
        });
    }

    /** Counts the changes to any {@link #series}. */
    public ReadOnlyIntegerProperty seriesChangesProperty() {
        return seriesChanges;
    }

    /** For a listener that condenses series and keeps none. */
    public void follow(AnalysisKind kind, SeriesListener listener) {
        feeds.add(new SeriesFeed(study.review().results(), kind, listener));
        pollFeeds.run();
    }

    /** Stops for good. */
    public void close() {
        closed = true;
        cancel();
        study.review().removeListener(pollFeeds);
        study.review().removeListener(checkStale);
        methods.close();
        feeds.clear();
    }

    /** After {@link #close()}, and off the window's thread: waits until nothing here uses the study. */
    public void awaitEnd() {
        synchronized (oneRunAtATime) {
            synchronized (feeds) {
                feeds.clear();
            }
        }
    }
}
