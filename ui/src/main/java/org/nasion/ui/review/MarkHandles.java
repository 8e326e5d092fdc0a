package org.nasion.ui.review;

import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import javafx.scene.Cursor;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.Overlay;
import org.nasion.ui.feature.PageGeometry;

/** Lets the selected mark be dragged: by an end to resize it, by its body or symbol to move it, and a spike onto another row. */
final class MarkHandles implements Overlay {
    private static final double GRIP_PIXELS = 7;
    private static final double GRIP_HEIGHT = 7;
    private static final double LEAST_WIDTH = 12;
    /** The body of a wider mark is left to the caliper. */
    private static final double WIDEST_BODY = 60;

    private final MarksViewModel marks;
    private final DecisionsViewModel decisions;
    private final LongSupplier recordingMicros;
    private @Nullable Finding preview;

    MarkHandles(MarksViewModel marks, DecisionsViewModel decisions, LongSupplier recordingMicros) {
        this.marks = marks;
        this.decisions = decisions;
        this.recordingMicros = recordingMicros;
    }

    private record Extent(double left, double right) {
        static Extent of(PageGeometry page, Span span) {
            double left = page.axis().x(span.startMicros());
            double right = page.axis().x(span.endMicros());
            double padding = Math.max(0, LEAST_WIDTH - (right - left)) / 2;
            return new Extent(left - padding, right + padding);
        }
    }

    private Optional<Mark> draggable(PageGeometry page) {
        return marks.selected()
                .filter(mark -> mark.kind().isOnPages() && mark.span().overlaps(page.span()));
    }

    @Override
    public void paint(Painter painter, PageGeometry page) {
        Color accent = painter.palette().accent();
        draggable(page).filter(mark -> !mark.kind().isInstant()).ifPresent(mark -> {
            Extent extent = Extent.of(page, mark.span());
            painter.fill(extent.left() - 3, PageGeometry.HEADER - 2, 2, GRIP_HEIGHT, accent);
            painter.fill(extent.right() + 1, PageGeometry.HEADER - 2, 2, GRIP_HEIGHT, accent);
        });
        if (preview != null) {
            Extent extent = Extent.of(page, preview.span());
            double left = Math.max(-2, extent.left());
            double width = Math.min(page.axis().width() + 2, extent.right()) - left;
            painter.outline(left, PageGeometry.HEADER, width, page.height() - PageGeometry.HEADER, accent, true);
            for (int row : page.rowsShowing(preview.channels().stream().limit(1).toList())) {
                painter.fill(
                        left,
                        page.rowY(row) - page.rowHeight() / 2,
                        width,
                        page.rowHeight(),
                        Palette.faint(accent, 0.2));
            }
        }
    }

    @Override
    public Optional<Drag> grab(PageGeometry page, double x, double y) {
        return draggable(page)
                .flatMap(mark -> partAt(mark, Extent.of(page, mark.span()), x, y)
                        .map(part -> new MarkDrag(mark, part, page, x, y)));
    }

    private static Optional<Adjustment> partAt(Mark mark, Extent extent, double x, double y) {
        if (x < extent.left() - GRIP_PIXELS || x > extent.right() + GRIP_PIXELS) {
            return Optional.empty();
        }
        if (mark.kind().isInstant()) {
            return Optional.of(Adjustment.WHOLE);
        }
        if (x <= extent.left() + 1) {
            return Optional.of(Adjustment.START);
        }
        if (x >= extent.right() - 1) {
            return Optional.of(Adjustment.END);
        }
        return y < PageGeometry.HEADER || extent.right() - extent.left() < WIDEST_BODY
                ? Optional.of(Adjustment.WHOLE)
                : Optional.empty();
    }

    private final class MarkDrag implements Drag {
        private final Mark mark;
        private final Adjustment part;
        private final PageGeometry page;
        private final double fromX;
        private final double fromY;

        MarkDrag(Mark mark, Adjustment part, PageGeometry page, double fromX, double fromY) {
            this.mark = mark;
            this.part = part;
            this.page = page;
            this.fromX = fromX;
            this.fromY = fromY;
        }

        @Override
        public Cursor pointer() {
            return part == Adjustment.WHOLE ? Cursor.MOVE : Cursor.H_RESIZE;
        }

        @Override
        public void moveTo(double x, double y) {
            preview = draggedTo(x, y);
        }

        @Override
        public void release(double x, double y) {
            preview = null;
            Finding dragged = draggedTo(x, y);
            if (!dragged.equals(mark.finding())) {
                decisions.correct(mark, finding -> dragged);
            }
        }

        @Override
        public void cancel() {
            preview = null;
        }

        private Finding draggedTo(double x, double y) {
            Finding moved = part.apply(
                    mark.finding(), page.axis().micros(x) - page.axis().micros(fromX), recordingMicros.getAsLong());
            boolean ontoAnotherRow = part == Adjustment.WHOLE
                    && mark.kind() == MarkKind.SPIKE
                    && fromY > PageGeometry.HEADER
                    && Math.abs(y - fromY) > page.rowHeight();
            return ontoAnotherRow
                    ? new Finding(
                            moved.kind(),
                            moved.subtype(),
                            moved.span(),
                            List.of(page.row(page.rowAt(y)).label()))
                    : moved;
        }
    }
}
