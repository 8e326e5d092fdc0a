package org.nasion.ui.groups;

import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.nasion.display.DisplayFilters;
import org.nasion.display.DisplaySettings;
import org.nasion.display.PageReader;
import org.nasion.display.TraceRow;
import org.nasion.group.Snippet;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.study.Study;
import org.nasion.ui.feature.Tasks;

/** Reads the signals of what is on screen in the background, and keeps the latest. What has scrolled away is never read. */
final class SnippetsViewModel {
    private static final int MOST_KEPT = 200;

    /** One mark, or several to be averaged. It is known by their findings, which a decision leaves alone. */
    record Request(List<Mark> marks, List<Finding> key) {
        static Request of(List<Mark> marks) {
            return new Request(marks, marks.stream().map(Mark::finding).toList());
        }
    }

    /** The rows and filters that the traces show. */
    record View(List<TraceRow> rows, DisplayFilters filters) {}

    private record Wanted(View view, List<Request> requests) {}

    private record Kept(View view, List<Finding> key, Snippet snippet) {}

    private final Study study;
    private final Tasks tasks;
    private final Runnable arrived;
    private final Runnable load;
    private final Deque<Kept> kept = new ConcurrentLinkedDeque<>();
    private volatile Wanted wanted = new Wanted(new View(List.of(), DisplaySettings.CLINICAL.filters()), List.of());

    SnippetsViewModel(Study study, Tasks tasks, Runnable arrived) {
        this.study = study;
        this.tasks = tasks;
        this.arrived = arrived;
        load = tasks.coalescing(0, this::loadWanted);
    }

    /** Asks for these, in this order, in place of whatever was asked for before. */
    void want(View view, List<Request> requests) {
        Wanted before = wanted;
        wanted = new Wanted(view, requests);
        if (!before.view().equals(view) || !keysOf(before.requests()).equals(keysOf(requests))) {
            load.run();
        }
    }

    private static List<List<Finding>> keysOf(List<Request> requests) {
        return requests.stream().map(Request::key).toList();
    }

    Optional<Snippet> get(View view, Request request) {
        return kept.stream()
                .filter(entry ->
                        entry.key().equals(request.key()) && entry.view().equals(view))
                .map(Kept::snippet)
                .findFirst();
    }

    private void loadWanted() {
        View view = wanted.view();
        PageReader reader = new PageReader(study.recording(), view.rows(), view.filters());
        for (Optional<Request> next = missing(view); next.isPresent(); next = missing(view)) {
            kept.addFirst(new Kept(
                    view, next.get().key(), Snippet.average(reader, next.get().marks())));
            if (kept.size() > MOST_KEPT) {
                kept.removeLast();
            }
            tasks.foreground().execute(arrived);
        }
    }

    private Optional<Request> missing(View view) {
        Wanted now = wanted;
        return now.requests().stream()
                .filter(request -> now.view().equals(view) && get(view, request).isEmpty())
                .findFirst();
    }
}
