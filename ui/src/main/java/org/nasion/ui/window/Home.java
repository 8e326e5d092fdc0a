package org.nasion.ui.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.display.DisplaySettings;
import org.nasion.display.MontageLayout;
import org.nasion.display.PageReader;
import org.nasion.display.TraceRow;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.review.Workspace;
import org.nasion.ui.Preferences;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.traces.DisplayMemory;

/** The workspace folder's contents and the threads that work on them. It needs no JavaFX toolkit, so it starts up beside it. */
final class Home implements AutoCloseable {
    private static final long MOST_CLOSING_SECONDS = 60;

    final ExecutorService background = Executors.newCachedThreadPool(work -> daemon(work, "nasion-background"));
    final ExecutorService writer = Executors.newSingleThreadExecutor(work -> daemon(work, "nasion-writer"));

    private final Path folder;
    private final CompletableFuture<Preferences> preferences;
    private final CompletableFuture<DisplayMemory> display;
    private @Nullable Workspace workspace;

    Home(Path folder) {
        this.folder = folder;
        preferences = CompletableFuture.supplyAsync(() -> new Preferences(folder, writer), background);
        display = preferences.thenApplyAsync(read -> new DisplayMemory(read, folder), background);
    }

    private static Thread daemon(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    Preferences preferences() {
        return preferences.join();
    }

    DisplayMemory display() {
        return display.join();
    }

    /** Opens a recording and reads its first page once, so that the disk and the code are warm when the window asks. */
    CompletableFuture<Recording> prepare(Supplier<Recording> source) {
        return CompletableFuture.supplyAsync(
                () -> {
                    Recording recording = source.get();
                    DisplaySettings settings = display().settings();
                    List<TraceRow> rows = MontageLayout.of(
                                    settings.montage(), recording.info().channels(), Set.of())
                            .rows();
                    new PageReader(
                                    recording,
                                    rows.subList(0, Math.min(rows.size(), PageViewModel.MOST_ROWS)),
                                    settings.filters())
                            .read(new Span(0, 0));
                    return recording;
                },
                background);
    }

    Path folder() {
        return folder;
    }

    /** Opens it on first use. Not for the window's thread. */
    synchronized Workspace workspace() {
        if (workspace == null) {
            workspace = Workspace.open(folder);
        }
        return workspace;
    }

    /** Finishes the queued writes, then closes the workspace. */
    @Override
    public void close() {
        CompletableFuture.runAsync(this::closeWorkspace, writer)
                .orTimeout(MOST_CLOSING_SECONDS, TimeUnit.SECONDS)
                .handle((done, failure) -> {
                    if (failure instanceof CompletionException
                            && failure.getCause() instanceof ProblemException problem) {
                        return Optional.of(problem);
                    }
                    return Optional.<ProblemException>empty();
                })
                .join()
                .ifPresent(problem -> {
                    throw problem;
                });
    }

    private synchronized void closeWorkspace() {
        if (workspace != null) {
            workspace.close();
        }
    }
}
