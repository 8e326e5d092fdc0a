package org.nasion.ui.feature;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.artifact.reduce.ReducedPages;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Page;
import org.nasion.display.Trace;
import org.nasion.display.TraceRow;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;

/**
 * Reads pages in the background, one at a time: first the one that is wanted, then its neighbours, so that a page turn finds
 * its page ready. All calls come on the window's thread.
 */
final class PageLoader {
    /** Reading ahead waits this long, which leaves the processor to the frame that shows the page. */
    private static final long AHEAD_DELAY_MILLIS = 16;

    /** A page, or a blank one and the reason why it could not be read. */
    record Loaded(Page page, String failure) {}

    private ReducedPages pages;
    private final Tasks tasks;
    private final Consumer<Loaded> receiver;
    private final Map<Span, Page> ready = new HashMap<>();
    private final Deque<Span> waiting = new ArrayDeque<>();
    private List<TraceRow> rows = List.of();
    private List<?> choices = List.of();
    private @Nullable Function<Span, Page> reader;
    private List<Span> wanted = List.of();
    private Runnable readyListener = () -> {};
    private boolean busy;

    PageLoader(Recording recording, Tasks tasks, Consumer<Loaded> receiver) {
        pages = new ReducedPages(recording);
        this.tasks = tasks;
        this.receiver = receiver;
    }

    /** Delivers the first span's page, at once if it is ready, and reads ahead for the others. */
    void want(List<TraceRow> newRows, DisplaySettings settings, Set<String> badElectrodes, List<Span> spans) {
        List<?> newChoices = List.of(newRows, settings.filters(), settings.reduction(), badElectrodes);
        if (reader == null || !choices.equals(newChoices)) {
            rows = newRows;
            choices = newChoices;
            reader = pages.reader(rows, settings.filters(), settings.reduction(), badElectrodes);
            ready.clear();
        }
        wanted = spans;
        ready.keySet().retainAll(spans);
        waiting.clear();
        spans.stream().filter(span -> !ready.containsKey(span)).distinct().forEach(waiting::add);
        Page page = ready.get(spans.get(0));
        if (page != null) {
            receiver.accept(new Loaded(page, ""));
            tasks.after(AHEAD_DELAY_MILLIS, this::readNext);
        } else {
            readNext();
        }
    }

    /** The pages are read from this recording from the next {@link #want} on. */
    void replace(Recording other) {
        pages = new ReducedPages(other);
        reader = null;
    }

    List<Page> readyPages() {
        return wanted.stream().filter(ready::containsKey).map(ready::get).toList();
    }

    void onReady(Runnable listener) {
        readyListener = listener;
    }

    private void readNext() {
        Function<Span, Page> from = reader;
        if (busy || from == null || waiting.isEmpty()) {
            return;
        }
        busy = true;
        Span span = waiting.remove();
        tasks.run(
                () -> from.apply(span),
                page -> finish(from, new Loaded(page, "")),
                failure -> finish(from, new Loaded(blank(span), Tasks.inWords(failure))));
    }

    private Page blank(Span span) {
        return new Page(
                span, rows.stream().map(row -> new Trace(row, List.of(), 0)).toList());
    }

    private void finish(Function<Span, Page> from, Loaded loaded) {
        busy = false;
        Span span = loaded.page().span();
        if (from.equals(reader)) {
            waiting.remove(span);
            if (loaded.failure().isEmpty()) {
                ready.put(span, loaded.page());
            }
            if (span.equals(wanted.get(0)) || overtaken(span)) {
                receiver.accept(loaded);
            }
            readyListener.run();
        }
        readNext();
    }

    /** While the user scrolls faster than pages are read, the pages on the way keep the screen moving. */
    private boolean overtaken(Span span) {
        return !wanted.contains(span) && !ready.containsKey(wanted.get(0));
    }
}
