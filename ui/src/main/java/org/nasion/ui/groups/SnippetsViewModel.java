package org.nasion.ui.groups;

import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.nasion.group.Snippet;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.signal.ScalpReader;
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

    private record Kept(ScalpReader reader, List<Finding> key, Snippet snippet) {}

    private final Study study;
    private final Tasks tasks;
    private final Runnable arrived;
    private final Runnable load;
    private final Deque<Kept> kept = new ConcurrentLinkedDeque<>();
    private volatile List<Request> wanted = List.of();

    SnippetsViewModel(Study study, Tasks tasks, Runnable arrived) {
        this.study = study;
        this.tasks = tasks;
        this.arrived = arrived;
        load = tasks.coalescing(0, this::loadWanted);
    }

    /** Asks for these, in this order, in place of whatever was asked for before. */
    void want(List<Request> requests) {
        List<Request> before = wanted;
        wanted = requests;
        if (!keysOf(before).equals(keysOf(requests))) {
            load.run();
        }
    }

    private static List<List<Finding>> keysOf(List<Request> requests) {
        return requests.stream().map(Request::key).toList();
    }

    Optional<Snippet> get(Request request) {
        return kept.stream()
                .filter(entry ->
                        entry.reader().equals(study.reader()) && entry.key().equals(request.key()))
                .map(Kept::snippet)
                .findFirst();
    }

    private void loadWanted() {
        for (Optional<Request> next = missing(); next.isPresent(); next = missing()) {
            ScalpReader reader = study.reader();
            kept.addFirst(new Kept(
                    reader, next.get().key(), Snippet.average(reader, next.get().marks())));
            if (kept.size() > MOST_KEPT) {
                kept.removeLast();
            }
            tasks.foreground().execute(arrived);
        }
    }

    private Optional<Request> missing() {
        return wanted.stream().filter(request -> get(request).isEmpty()).findFirst();
    }
}
