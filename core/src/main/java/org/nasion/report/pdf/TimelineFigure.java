package org.nasion.report.pdf;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.Arrays;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.report.Timeline;
import org.nasion.report.form.ReportClock;

/** Draws a {@link Timeline}: one lane a kind of finding, over an axis of time. */
final class TimelineFigure {

    private static final double LANE = 4.8;
    private static final double BAR = 3.6;
    private static final int MOST_TICKS = 7;
    private static final int CONTEXT_COLOUR = 0xA9B1BC;
    private static final long[] TICK_SECONDS = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14_400, 21_600, 43_200, 86_400
    };

    private TimelineFigure() {}

    static void draw(Flow flow, Timeline timeline, ReportClock clock, double labelWidth) throws IOException {
        Box box = flow.take(timeline.lanes().size() * LANE + 8);
        Sheet sheet = flow.sheet();
        double top = box.top() + 2;
        for (Timeline.Lane lane : timeline.lanes()) {
            sheet.textWithin(labelWidth - 2, lane.title(), box.left(), top + 2.8, Style.SMALL);
            lane(sheet, lane, new Box(box.left() + labelWidth, top, box.width() - labelWidth, BAR));
            top += LANE;
        }
        sheet.text(clock.start() == null ? "Time from start" : "Clock time", box.left(), top + 3.4, Style.SMALL);
        axis(
                sheet,
                clock,
                new Span(0, timeline.durationMicros()),
                new Box(box.left() + labelWidth, top - 0.6, box.width() - labelWidth, 0));
    }

    private static void lane(Sheet sheet, Timeline.Lane lane, Box box) throws IOException {
        sheet.fill(box, Style.WASH);
        double width = box.width() / lane.heights().length;
        // A single discharge must stay visible beside a busy bin.
        double least = lane.role() == Timeline.Role.DISCHARGES ? 0.35 : 0;
        Path2D bars = new Path2D.Double();
        for (int bin = 0; bin < lane.heights().length; bin++) {
            if (lane.heights()[bin] > 0) {
                double height = (least + (1 - least) * lane.heights()[bin]) * box.height();
                bars.append(
                        Sheet.rectangle(new Box(box.left() + bin * width, box.bottom() - height, width, height)),
                        false);
            }
        }
        if (bars.getCurrentPoint() == null) {
            return;
        }
        sheet.fill(
                bars,
                switch (lane.role()) {
                    case SEIZURES -> Style.ALERT;
                    case DISCHARGES -> Style.ACCENT;
                    case CONTEXT -> CONTEXT_COLOUR;
                });
    }

    static void axis(Sheet sheet, ReportClock clock, Span span, Box line) throws IOException {
        double seconds = span.durationSeconds();
        long step = Arrays.stream(TICK_SECONDS)
                .filter(candidate -> seconds / candidate <= MOST_TICKS)
                .findFirst()
                .orElse(86_400 * (long) Math.ceil(seconds / 86_400 / MOST_TICKS));
        String day = "";
        for (long tick = clock.firstTick(span.startMicros(), step * Times.SECOND);
                tick <= span.endMicros() && seconds > 0;
                tick += step * Times.SECOND) {
            double x = line.left() + line.width() * Times.seconds(tick - span.startMicros()) / seconds;
            double half = sheet.measure().width(clock.tick(tick), Style.SMALL) / 2;
            double centre = Math.max(line.left() + half, Math.min(line.right() - half, x));
            sheet.line(x, line.top(), x, line.top() + 1.2, new Pen(Style.GREY, 0.15));
            sheet.textCentred(clock.tick(tick), centre, line.top() + 4, Style.SMALL);
            sheet.textCentred(
                    clock.day(tick).equals(day) ? "" : clock.day(tick), centre, line.top() + 7.2, Style.SMALL);
            day = clock.day(tick);
        }
    }
}
