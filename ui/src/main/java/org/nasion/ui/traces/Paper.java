package org.nasion.ui.traces;

import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.display.TraceRow;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.PageGeometry;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.RecordingClock;

/** What a page shows besides its overlays: the grid and clock times beneath them, the traces and the scale bar above. */
final class Paper {
    private static final List<Double> GRID_SECONDS = List.of(0.2, 1.0, 2.0, 5.0, 10.0, 30.0, 60.0, 120.0, 300.0);
    private static final double LEAST_GRID_PIXELS = 28;
    private static final double LEAST_LABEL_PIXELS = 110;
    private static final double LEAST_FINE_PIXELS = 15;
    private static final double CLOCK_Y = 8;
    private static final double SCALE_BAR_MM = 10;
    private static final double SCALE_BAR_INSET = 4;

    private final PageViewModel model;

    Paper(PageViewModel model) {
        this.model = model;
    }

    void paintBeneath(Painter painter, PageGeometry page) {
        Palette palette = painter.palette();
        TimeAxis axis = page.axis();
        double pixelsPerSecond = axis.pixelsPerSecond();
        if (GRID_SECONDS.get(0) * pixelsPerSecond >= LEAST_FINE_PIXELS) {
            Color fine = palette.grid().interpolate(palette.background(), 0.62);
            everyStep(
                    axis,
                    GRID_SECONDS.get(0),
                    micros -> painter.rule(axis.x(micros), PageGeometry.HEADER, page.height(), fine, false));
        }
        double grid = step(pixelsPerSecond, LEAST_GRID_PIXELS, 1);
        everyStep(
                axis, grid, micros -> painter.rule(axis.x(micros), 2 * CLOCK_Y, page.height(), palette.grid(), false));
        everyStep(axis, step(pixelsPerSecond, LEAST_LABEL_PIXELS, grid), micros -> {
            String time = model.clock().time(micros);
            painter.rule(axis.x(micros), 2, 2 * CLOCK_Y, palette.grid(), false);
            if (axis.x(micros) + painter.textWidth("00:00:00") + 4 < axis.width()) {
                painter.text(time, axis.x(micros) + 4, CLOCK_Y, HPos.LEFT, palette.muted());
            }
        });
        for (Span gap : model.gaps()) {
            if (gap.overlaps(page.span())) {
                paintUnrecorded(
                        painter,
                        page,
                        gap,
                        Messages.VIEWER.get(
                                "page.gap",
                                gap.durationSeconds() < 60
                                        ? Steps.duration(gap.durationSeconds())
                                        : RecordingClock.elapsed(gap.durationMicros())));
            }
        }
        long end = model.info().durationMicros();
        if (end < page.span().endMicros()) {
            paintUnrecorded(painter, page, new Span(end, page.span().endMicros()), Messages.VIEWER.get("page.end"));
        }
    }

    private static double step(double pixelsPerSecond, double leastPixels, double multipleOf) {
        return GRID_SECONDS.stream()
                .filter(seconds -> seconds % multipleOf == 0 && seconds * pixelsPerSecond >= leastPixels)
                .findFirst()
                .orElse(600.0);
    }

    /** At whole steps of the clock, which need not be whole seconds of the recording. */
    private void everyStep(TimeAxis axis, double seconds, LongConsumer each) {
        long step = Times.micros(seconds);
        long start = axis.span().startMicros();
        for (long micros = start + Math.floorMod(-start - model.clock().offsetMicros(), step);
                micros < axis.span().endMicros();
                micros += step) {
            each.accept(micros);
        }
    }

    private static void paintUnrecorded(Painter painter, PageGeometry page, Span span, String words) {
        double left = Math.max(0, page.axis().x(span.startMicros()));
        double right = Math.min(page.axis().width(), page.axis().x(span.endMicros()));
        painter.fill(
                left,
                PageGeometry.HEADER,
                right - left,
                page.height(),
                painter.palette().grid().interpolate(painter.palette().background(), 0.35));
        if (painter.textWidth(words) + 8 < right - left) {
            painter.text(
                    words,
                    (left + right) / 2,
                    page.height() / 2,
                    HPos.CENTER,
                    painter.palette().muted());
        }
    }

    void paintAbove(Painter painter, PageGeometry page, double pixelsPerMm) {
        for (int row = 0; row < page.rows(); row++) {
            if (page.row(row).isBlank()) {
                String why = whyBlank(page.row(row));
                painter.cover(
                        3,
                        page.rowY(row) - 6,
                        painter.textWidth(why) + 6,
                        12,
                        painter.palette().background());
                painter.text(
                        why, 6, page.rowY(row), HPos.LEFT, painter.palette().muted());
            }
        }
        paintScaleBar(painter, page, pixelsPerMm);
    }

    private String whyBlank(TraceRow row) {
        List<String> missing = row.places().stream()
                .filter(model.layoutProperty().get().missing()::contains)
                .toList();
        return missing.isEmpty()
                ? Messages.VIEWER.get("row.unlinked")
                : Messages.VIEWER.get("row.missing", Names.in(String.join(", ", missing)));
    }

    /** In the top right corner, clear of the traces. */
    private void paintScaleBar(Painter painter, PageGeometry page, double pixelsPerMm) {
        Color ink = painter.palette().text();
        double pixelsPerSecond = page.axis().pixelsPerSecond();
        double seconds = pixelsPerSecond > 400 ? 0.1 : step(pixelsPerSecond, LEAST_GRID_PIXELS, 1);
        double right = page.axis().width() - SCALE_BAR_INSET;
        double top = 2 * CLOCK_Y - 1;
        String words = Steps.duration(seconds);
        boolean calibrated = IntStream.range(0, page.rows()).anyMatch(row -> !page.isFitted(row));
        if (calibrated) {
            words += " · "
                    + Messages.VIEWER.get(
                            "unit.microvolts",
                            Steps.text(SCALE_BAR_MM * model.settings().microvoltsPerMm()));
            painter.rule(right, top, top + SCALE_BAR_MM * pixelsPerMm, ink, false);
        }
        double width = Math.max(painter.textWidth(words) + 10, seconds * pixelsPerSecond);
        painter.cover(
                right - width,
                0,
                width + SCALE_BAR_INSET,
                top,
                painter.palette().background());
        painter.fill(right - seconds * pixelsPerSecond, top, seconds * pixelsPerSecond + 1, 1, ink);
        painter.text(words, right, CLOCK_Y - 1, HPos.RIGHT, ink);
    }
}
