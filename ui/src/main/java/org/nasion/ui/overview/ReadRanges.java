package org.nasion.ui.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.nasion.display.Page;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.RecordingSettings;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

/** Keeps track of what has been on screen at a scale that can be read, and stores it every few seconds. */
@Deprecated
public final class ReadRanges {
    /** A longer page is a glance at the whole, on which a spike cannot be judged. */
    private static final long LONGEST_PAGE_MICROS = 60 * Times.SECOND;

    private static final long PAUSE_MILLIS = 3000;

    private final RecordingSettings store;
    private final PageViewModel page;
    private final Tasks tasks;
    private final Runnable saveSoon;
    private final Queue<Span> unsaved = new ConcurrentLinkedQueue<>();
    private final ObjectProperty<List<Span>> ranges = new SimpleObjectProperty<>(List.of());

    public ReadRanges(RecordingSettings store, PageViewModel page, Tasks tasks) {
        this.store = store;
        this.page = page;
        this.tasks = tasks;
        saveSoon = tasks.coalescing(PAUSE_MILLIS, this::flush);
        tasks.write(store::readRanges, this::add);
        page.shownProperty().addListener((property, before, now) -> note(now));
        note(page.shownProperty().get());
    }

    /** Sorted spans that do not touch. */
    ReadOnlyObjectProperty<List<Span>> rangesProperty() {
        return ranges;
    }

    /** Queues whatever is not stored yet. */
    public void flush() {
        List<Span> spans =
                Stream.generate(unsaved::poll).takeWhile(Objects::nonNull).toList();
        if (!spans.isEmpty()) {
            tasks.write(() -> store.addReadRanges(spans));
        }
    }

    private void note(Page shown) {
        if (shown.span().durationMicros() > LONGEST_PAGE_MICROS
                || shown.traces().stream().allMatch(trace -> trace.pieces().isEmpty())) {
            return;
        }
        List<Span> seen = new ArrayList<>();
        for (Segment segment : page.info().segments()) {
            Span recorded = segment.span();
            if (recorded.overlapMicros(shown.span()) > 0) {
                seen.add(new Span(
                        Math.max(recorded.startMicros(), shown.span().startMicros()),
                        Math.min(recorded.endMicros(), shown.span().endMicros())));
            }
        }
        if (add(seen)) {
            unsaved.addAll(seen);
            saveSoon.run();
        }
    }

    private boolean add(List<Span> spans) {
        List<Span> before = ranges.get();
        ranges.set(Span.union(Stream.concat(before.stream(), spans.stream()).toList()));
        return !before.equals(ranges.get());
    }
}
