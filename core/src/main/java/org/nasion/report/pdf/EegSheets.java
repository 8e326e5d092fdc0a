package org.nasion.report.pdf;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.report.EegPage;

/** Cuts an EEG page into sideways sheets: in time when it is too long at its paper speed, and in rows when they are many. */
final class EegSheets {
    private static final int MOST_ROWS = 34;

    private EegSheets() {}

    static void draw(Booklet booklet, PageForm form, EegPage page, boolean fit) throws IOException {
        double room = booklet.paper().longMillimetres() - 2 * PageFrame.SIDEWAYS_MARGIN - EegFigure.LABEL_WIDTH;
        double seconds = page.span().durationSeconds();
        double speed = fit && seconds * page.millimetresPerSecond() > room
                ? roundedDown(room / seconds)
                : page.millimetresPerSecond();
        List<Span> windows = windows(page.span(), room / speed);
        int rowSets = Math.max(1, (page.rows().size() + MOST_ROWS - 1) / MOST_ROWS);
        int number = 0;
        for (Span window : windows) {
            for (int set = 0; set < rowSets; set++) {
                List<EegPage.Row> rows = page.rows()
                        .subList(
                                set * page.rows().size() / rowSets,
                                (set + 1) * page.rows().size() / rowSets);
                int sheets = windows.size() * rowSets;
                number++;
                new EegFigure(booklet.addSideways(), page, form, window, speed)
                        .draw(rows, sheets == 1 ? "" : "sheet " + number + " of " + sheets);
            }
        }
    }

    /** Whole seconds to a sheet. The last ends with the page and so overlaps the one before, which keeps it full. */
    static List<Span> windows(Span page, double roomSeconds) {
        if (page.durationSeconds() <= roomSeconds) {
            return List.of(page);
        }
        long length = Times.micros(roomSeconds < 1 ? roomSeconds : Math.floor(roomSeconds));
        List<Span> windows = new ArrayList<>();
        for (long start = page.startMicros(); start < page.endMicros(); start += length) {
            long end = Math.min(start + length, page.endMicros());
            windows.add(new Span(end - length, end));
        }
        return windows;
    }

    /** To two significant digits. */
    private static double roundedDown(double value) {
        return new BigDecimal(value, new MathContext(2, RoundingMode.DOWN)).doubleValue();
    }
}
