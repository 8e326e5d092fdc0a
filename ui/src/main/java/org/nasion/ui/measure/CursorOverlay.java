package org.nasion.ui.measure;

import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.display.Trace;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Symbol;
import org.nasion.ui.feature.Overlay;
import org.nasion.ui.feature.PageGeometry;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;

/** Draws the cursor with its time and value, or the caliper with what it measures. */
final class CursorOverlay implements Overlay {
    private static final double LABEL_HEIGHT = 17;

    private final PageViewModel model;

    CursorOverlay(PageViewModel model) {
        this.model = model;
    }

    @Override
    public void paint(Painter painter, PageGeometry page) {
        model.selection().ifPresent(selection -> paint(painter, page, selection));
    }

    private void paint(Painter painter, PageGeometry page, Selection selection) {
        Color accent = painter.palette().accent();
        double left = page.axis().x(selection.span().startMicros());
        double right = page.axis().x(selection.span().endMicros());
        painter.rule(
                page.axis().x(selection.cursorMicros()),
                PageGeometry.HEADER,
                page.height(),
                Palette.faint(accent, 0.45),
                false);
        int row = IntStream.range(0, page.rows())
                .filter(index -> page.row(index).label().equals(selection.row()))
                .findFirst()
                .orElse(-1);
        if (row < 0) {
            return;
        }
        double top = page.rowY(row) - Math.min(page.rowHeight(), 40) / 2;
        if (selection.isStretch()) {
            painter.rule(
                    page.axis().x(selection.anchorMicros()),
                    PageGeometry.HEADER,
                    page.height(),
                    Palette.faint(accent, 0.7),
                    true);
            painter.fill(left, top, right - left, Math.min(page.rowHeight(), 40), Palette.faint(accent, 0.12));
        }
        for (long micros : new long[] {selection.anchorMicros(), selection.cursorMicros()}) {
            float value = page.trace(row).valueAt(micros);
            if (!Float.isNaN(value)) {
                painter.symbol(
                        Symbol.DISC,
                        page.axis().x(micros) + 0.5,
                        Math.max(PageGeometry.HEADER, page.y(row, value)),
                        2.5,
                        accent);
            }
        }
        String words = selection.isStretch()
                ? Caliper.of(page.trace(row), selection).text()
                : reading(page.trace(row), selection.cursorMicros());
        double width = painter.textWidth(words) + 12;
        double x = Math.max(0, right + 8 + width < page.axis().width() ? right + 8 : left - 8 - width);
        painter.cover(x, PageGeometry.HEADER - LABEL_HEIGHT + 1, width, LABEL_HEIGHT, accent);
        painter.text(
                words,
                x + 6,
                PageGeometry.HEADER - LABEL_HEIGHT / 2 + 1,
                HPos.LEFT,
                painter.palette().background());
    }

    private String reading(Trace trace, long micros) {
        String time = model.clock().preciseTime(micros);
        float value = trace.valueAt(micros);
        return Float.isNaN(value)
                ? time
                : MeasureFeature.TEXT.get(trace.row().inMicrovolts() ? "cursor.value" : "cursor.number", time, value);
    }
}
