package org.nasion.ui.overview;

import java.util.List;
import javafx.geometry.HPos;
import org.nasion.recording.Times;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.PageViewModel;

/** An axis of clock times, for stretches from a minute to weeks. */
public final class TimeTicks {
    private static final List<Integer> TICK_SECONDS = List.of(
            1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 10_800, 21_600, 43_200, 86_400, 259_200, 604_800);
    private static final double LEAST_PIXELS = 70;

    private TimeTicks() {}

    public static void paint(Painter painter, TimeAxis axis, PageViewModel page, double left, double top) {
        long step = Times.SECOND
                * TICK_SECONDS.stream()
                        .filter(seconds -> seconds * axis.pixelsPerSecond() >= LEAST_PIXELS)
                        .findFirst()
                        .orElse(TICK_SECONDS.get(TICK_SECONDS.size() - 1));
        long start = axis.span().startMicros();
        for (long micros = start + Math.floorMod(-start - page.clock().offsetMicros(), step);
                micros < axis.span().endMicros();
                micros += step) {
            String time = text(page, micros, step);
            double x = axis.x(micros);
            painter.rule(left + x, top, top + 4, painter.palette().muted(), false);
            if (x + 3 + painter.textWidth(time) < axis.width()) {
                painter.text(
                        time,
                        left + x + 3,
                        top + 7,
                        HPos.LEFT,
                        painter.palette().muted());
            }
        }
    }

    /** Midnight is named by its date. */
    private static String text(PageViewModel page, long micros, long step) {
        String time = page.clock().time(micros);
        if (time.equals("00:00:00")
                && step >= 3600 * Times.SECOND
                && page.info().start() != null) {
            return page.clock().date(micros);
        }
        return step < 60 * Times.SECOND ? time : time.substring(0, time.length() - 3);
    }
}
