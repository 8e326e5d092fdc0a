package org.nasion.ui.feature;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.base.log.Log;
import org.nasion.ui.Messages;

/**
 * Work off the window's thread, and what the status bar says. Results come back on the window's thread, and a failure is
 * shown to the user. View models take one of these, so their tests need no window.
 */
@Deprecated
public final class Tasks {
    /** A line for the status bar. */
    public record Note(String text, boolean failure) {}

    private final Executor background;
    private final Executor inOrder;
    private final Executor foreground;
    private final boolean paced;
    private final ObjectProperty<Note> note = new SimpleObjectProperty<>(new Note("", false));
    private final ObservableList<Job> jobs = FXCollections.observableArrayList();

    /** {@code inOrder} runs one thing at a time; {@code foreground} is the window's thread. */
    public Tasks(Executor background, Executor inOrder, Executor foreground) {
        this(background, inOrder, foreground, true);
    }

    private Tasks(Executor background, Executor inOrder, Executor foreground, boolean paced) {
        this.paced = paced;
        this.background = background;
        this.inOrder = inOrder;
        this.foreground = foreground;
    }

    /** Does everything at once on the caller's thread, for tests. */
    public static Tasks immediate() {
        return new Tasks(Runnable::run, Runnable::run, Runnable::run, false);
    }

    public Executor background() {
        return background;
    }

    public Executor foreground() {
        return foreground;
    }

    /** Short work, such as reading a few seconds of signal. Several may run at once and end in any order. */
    public <T> void run(Supplier<T> work, Consumer<T> then) {
        submit(background, work, then, this::fail);
    }

    public <T> void run(Supplier<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        submit(background, work, then, otherwise);
    }

    /** A change to the workspace. These run one at a time in the order given, and finish before the study closes. */
    public <T> void write(Supplier<T> work, Consumer<T> then) {
        submit(inOrder, work, then, this::fail);
    }

    public void write(Runnable work) {
        write(
                () -> {
                    work.run();
                    return true;
                },
                done -> {});
    }

    /** Long work, which the status bar shows with its progress and a button to cancel it. */
    public <T> Job start(String title, Function<Progress, T> work, Consumer<T> then) {
        Job job = new Job(title, foreground);
        jobs.add(job);
        submit(
                background,
                () -> work.apply(job::report),
                result -> {
                    end(job);
                    then.accept(result);
                },
                failure -> {
                    end(job);
                    fail(failure);
                });
        return job;
    }

    private void end(Job job) {
        jobs.remove(job);
        job.end();
    }

    private <T> void submit(Executor executor, Supplier<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {
        executor.execute(() -> {
            T result;
            try {
                result = work.get();
            } catch (RuntimeException | Error failure) {
                foreground.execute(() -> otherwise.accept(failure));
                return;
            }
            foreground.execute(() -> then.accept(result));
        });
    }

    /**
     * A trigger that any thread may pull, however often. The work then runs in the background, one run at a time, with a
     * pause after each; the last pull is always followed by a run.
     */
    public Runnable coalescing(long pauseMillis, Runnable work) {
        Executor afterPause =
                paced ? CompletableFuture.delayedExecutor(pauseMillis, TimeUnit.MILLISECONDS, background) : background;
        return new Coalescer(background, afterPause, () -> {
            try {
                work.run();
            } catch (RuntimeException | Error failure) {
                foreground.execute(() -> fail(failure));
            }
        });
    }

    /** Runs on the window's thread after a moment. */
    public void after(long millis, Runnable work) {
        (paced ? CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, foreground) : foreground)
                .execute(work);
    }

    /** A passing remark in the status bar. */
    public void say(String text) {
        note.set(new Note(text, false));
    }

    /** Shows a failure until it is dismissed. A cancellation is no failure. */
    public void fail(Throwable failure) {
        if (failure instanceof CancellationException) {
            return;
        }
        background.execute(() -> Log.fault("Shown in the window", failure));
        if (!(failure instanceof ProblemException) && System.getenv("NASION_DEBUG") != null) {
            System.getLogger("nasion").log(System.Logger.Level.ERROR, "Internal error", failure);
        }
        note.set(new Note(inWords(failure), true));
    }

    /** What to tell the user about a failure. */
    public static String inWords(Throwable failure) {
        return failure instanceof ProblemException
                ? String.valueOf(failure.getMessage())
                : Messages.VIEWER.get("failure.internal", failure);
    }

    public ReadOnlyObjectProperty<Note> noteProperty() {
        return note;
    }

    /** The long work under way, oldest first. */
    public ObservableList<Job> jobs() {
        return jobs;
    }
}
