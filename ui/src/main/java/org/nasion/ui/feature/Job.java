package org.nasion.ui.feature;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** Long work under way. */
@Deprecated
public final class Job {
    private final String title;
    private final Executor foreground;
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final BooleanProperty running = new SimpleBooleanProperty(true);
    private final AtomicInteger percent = new AtomicInteger();
    private volatile boolean cancelled;

    Job(String title, Executor foreground) {
        this.title = title;
        this.foreground = foreground;
    }

    public String title() {
        return title;
    }

    /** From 0 to 1, in whole percents. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress;
    }

    /** Turns false when the work has finished, failed or stopped. */
    public ReadOnlyBooleanProperty runningProperty() {
        return running;
    }

    /** Stops the work at its next report of progress. */
    public void cancel() {
        cancelled = true;
    }

    void report(double fraction) {
        if (cancelled) {
            throw new CancellationException();
        }
        int now = (int) (100 * fraction);
        if (percent.getAndSet(now) != now) {
            foreground.execute(() -> progress.set(percent.get() / 100.0));
        }
    }

    void end() {
        running.set(false);
    }
}
