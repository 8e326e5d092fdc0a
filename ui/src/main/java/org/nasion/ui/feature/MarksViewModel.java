package org.nasion.ui.feature;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.nasion.base.Internal;
import org.nasion.mark.Detection;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;
import org.nasion.review.Review;

/** The study's marks as the window sees them: a snapshot that follows the review a few times a second, and the selection. */
@Deprecated
public final class MarksViewModel {
    private static final long PAUSE_MILLIS = 200;

    private final Review review;
    private final PageViewModel page;
    private final Runnable follow;
    private final ObjectProperty<Marks> all = new SimpleObjectProperty<>(Marks.EMPTY);
    private final ObjectProperty<List<Mark>> shown = new SimpleObjectProperty<>(List.of());
    private final Map<MarkKind, DoubleProperty> limits = new EnumMap<>(MarkKind.class);
    private final ObjectProperty<Optional<Mark>> selected = new SimpleObjectProperty<>(Optional.empty());
    private final Latest refreshes = new Latest();
    /** The limits that have been moved, for other threads to read. */
    private final Map<MarkKind, Double> moved = new ConcurrentHashMap<>();

    public MarksViewModel(Review review, PageViewModel page, Tasks tasks) {
        this.review = review;
        this.page = page;
        follow = tasks.coalescing(PAUSE_MILLIS, () -> {
            Latest.Request request = refreshes.current();
            Marks marks = review.marks();
            List<Mark> listed = shownOf(marks);
            tasks.foreground().execute(() -> {
                if (request.isWanted() && !marks.equals(all.get())) {
                    publish(marks, listed);
                }
            });
        });

        review.addListener(follow);
        follow.run();
    }

    /** Every mark, at every confidence. */
    public ReadOnlyObjectProperty<Marks> allProperty() {
        return all;
    }

    public Marks all() {
        return all.get();
    }

    /** The marks that the confidence limits show, by onset. Each change is a new list, so use an invalidation listener. */
    public ReadOnlyObjectProperty<List<Mark>> shownProperty() {
        return shown;
    }

    public List<Mark> shown() {
        return shown.get();
    }

    public List<Mark> shownIn(Span span) {
        return all().overlapping(span).stream().filter(this::isShown).toList();
    }

    /** The confidence limit of spikes. */
    public DoubleProperty leastConfidenceProperty() {
        return limitOf(MarkKind.SPIKE);
    }

    /** Undecided marks of the kind below this confidence are hidden. */
    @Internal
    public DoubleProperty limitOf(MarkKind kind) {
        return limits.computeIfAbsent(kind, unused -> {
            DoubleProperty limit = new SimpleDoubleProperty(Detection.SHOWN_FROM);
            limit.addListener((property, before, now) -> {
                moved.put(kind, now.doubleValue());
                refresh();
            });
            return limit;
        });
    }

    private boolean isShown(Mark mark) {
        return mark.shownFrom(moved.getOrDefault(mark.kind(), Detection.SHOWN_FROM));
    }

    /** The selected mark as it now stands. It changes when the mark does, and empties when the mark is gone. */
    public ReadOnlyObjectProperty<Optional<Mark>> selectedProperty() {
        return selected;
    }

    public Optional<Mark> selected() {
        return selected.get();
    }

    /** Selects a mark and leaves the page where it is. */
    public void select(Mark mark) {
        selected.set(all().find(mark.id()).or(() -> Optional.of(mark)));
    }

    /** Selects a mark and brings it onto the page. */
    public void goTo(Mark mark) {
        select(mark);
        if (!mark.kind().isWholeRecording()) {
            page.reveal(mark.span());
        }
    }

    public void selectNone() {
        selected.set(Optional.empty());
    }

    /** Catches up at once, without the disk. Call it when a decision has been saved and the next step depends on it. */
    public void refresh() {
        refreshes.drop();
        if (review.isLoaded()) {
            Marks marks = review.marks();
            publish(marks, shownOf(marks));
        } else {
            follow.run();
        }
    }

    public void close() {
        review.removeListener(follow);
    }

    private List<Mark> shownOf(Marks marks) {
        return marks.stream().filter(this::isShown).toList();
    }

    /** Reading a value back keeps the invalidation listeners hearing. */
    private void publish(Marks marks, List<Mark> listed) {
        all.set(marks);
        shown.set(listed);
        shown();
        selected.set(selected().flatMap(mark -> all().find(mark.id())));
    }
}
