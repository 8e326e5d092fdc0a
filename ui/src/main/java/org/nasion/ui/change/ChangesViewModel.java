package org.nasion.ui.change;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Method;
import org.nasion.analysis.change.paper.EigenCurves;
import org.nasion.base.ProblemException;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

/** The change points in force, the steps between them, and the curves of the page on screen. */
final class ChangesViewModel {
    private final MarksViewModel marks;
    private final PageViewModel page;
    private final Tasks tasks;
    private final Supplier<ScalpReader> reader;
    private final ObjectProperty<List<EigenCurves>> curves = new SimpleObjectProperty<>(List.of());
    private List<Mark> lastShown = List.of();
    private List<Mark> changes = List.of();
    private volatile @Nullable Request wanted;
    private final Runnable recompute;

    /** The reader is replaced when electrodes are marked bad. */
    private record Request(Method method, ScalpReader reader, Span span) {}

    ChangesViewModel(MarksViewModel marks, PageViewModel page, Tasks tasks, Supplier<ScalpReader> reader) {
        this.marks = marks;
        this.page = page;
        this.tasks = tasks;
        this.reader = reader;
        recompute = tasks.coalescing(0, this::compute);
    }

    /** Those that are shown and not rejected, in order of time. */
    @SuppressWarnings(
            "ReferenceEquality") // each change to the marks makes a new list, and comparing lists would be slow
    List<Mark> changes() {
        if (lastShown != marks.shown()) {
            lastShown = marks.shown();
            changes = lastShown.stream()
                    .filter(mark -> mark.kind() == MarkKind.CHANGE_POINT && mark.status() != MarkStatus.REJECTED)
                    .toList();
        }
        return changes;
    }

    /**
     * Goes to the next (1) or previous (-1) change: from the selected mark if that is on the page, else from the page's
     * near edge. False when there is none.
     */
    boolean step(int direction) {
        Optional<Mark> from =
                marks.selected().filter(mark -> page.span().contains(mark.span().startMicros()));
        Predicate<Mark> beyond = mark -> from.map(here -> direction * Mark.BY_ONSET.compare(mark, here) > 0)
                .orElse(
                        direction > 0
                                ? mark.span().startMicros() >= page.span().startMicros()
                                : mark.span().startMicros() < page.span().endMicros());
        Stream<Mark> ahead = changes().stream().filter(beyond);
        Optional<Mark> found = direction > 0 ? ahead.findFirst() : ahead.max(Mark.BY_ONSET);
        found.ifPresent(marks::goTo);
        return found.isPresent();
    }

    /** The latest curves. They carry their own times, so those of the last page can be drawn until the new ones come. */
    ReadOnlyObjectProperty<List<EigenCurves>> curvesProperty() {
        return curves;
    }

    /** Computes a page's curves in the background. Pages that are passed while that runs are skipped. */
    void wantCurves(Method method, Span span) {
        Request request = new Request(method, reader.get(), span);
        if (!request.equals(wanted)) {
            wanted = request;
            recompute.run();
        }
    }

    private void compute() {
        Request request = Objects.requireNonNull(wanted);
        try {
            List<EigenCurves> done = EigenCurves.of(request.method(), request.reader(), request.span());
            tasks.foreground().execute(() -> curves.set(done));
        } catch (ProblemException unreadable) {
            // A page that cannot be read says so itself.
        }
    }
}
