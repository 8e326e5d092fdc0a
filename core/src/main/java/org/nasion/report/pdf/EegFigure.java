package org.nasion.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.nasion.display.reduction.Reduction;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.report.EegPage;
import org.nasion.report.Wording;

/** Draws one sheet of vector traces, true to their µV/mm and mm/s, with grid, marks and calibration. */
final class EegFigure {
    static final double LABEL_WIDTH = 19;

    private static final double TOP = 33;
    private static final double BELOW = 30;
    private static final double MOST_ROW_SPACING = 20;
    private static final double CHAIN_GAP = 0.4;
    private static final double EDGE_ROWS = 0.6;
    private static final double CALIBRATION_MILLIMETRES = 10;
    private static final double LEAST_GRID_MILLIMETRES = 14;
    private static final long BURST_PAUSE_MICROS = Times.SECOND;
    private static final int[] GRID_SECONDS = {1, 2, 5, 10, 30, 60, 120, 300, 600, 3600};
    private static final int[] LEFT_MIDDLE_RIGHT = {0x14408C, Style.INK, 0x8E1B1B};
    private static final int CONFIRMED_WASH = 0xFFF0C2;
    private static final int CONFIRMED_INK = 0x7A5200;

    private final Sheet sheet;
    private final EegPage page;
    private final PageForm form;
    private final Span window;
    private final double millimetresPerSecond;
    private final Box plot;

    EegFigure(Sheet sheet, EegPage page, PageForm form, Span window, double millimetresPerSecond) {
        this.sheet = sheet;
        this.page = page;
        this.form = form;
        this.window = window;
        this.millimetresPerSecond = millimetresPerSecond;
        plot = new Box(
                PageFrame.SIDEWAYS_MARGIN + LABEL_WIDTH,
                TOP,
                window.durationSeconds() * millimetresPerSecond,
                sheet.bounds().height() - TOP - BELOW);
    }

    void draw(List<EegPage.Row> rows, String continuation) throws IOException {
        title(continuation);
        marks();
        grid();
        double units = rows.size()
                + 1
                + 2 * EDGE_ROWS
                + CHAIN_GAP
                        * rows.stream().skip(1).filter(EegPage.Row::startsChain).count();
        double spacing = Math.min(MOST_ROW_SPACING, plot.height() / units);
        double baseline = plot.top() + (plot.height() - units * spacing) / 2 + EDGE_ROWS * spacing;
        for (int i = 0; i < rows.size(); i++) {
            baseline += spacing * (i > 0 && rows.get(i).startsChain() ? 1 + CHAIN_GAP : 1);
            row(rows.get(i), baseline);
        }
        calibration();
    }

    private void title(String continuation) throws IOException {
        String time = form.start().apply(window.startMicros()) + (continuation.isEmpty() ? "" : " · " + continuation);
        double right = sheet.bounds().width() - PageFrame.SIDEWAYS_MARGIN;
        double room = right - PageFrame.SIDEWAYS_MARGIN - sheet.measure().width(time, Style.TABLE) - 6;
        String caption = page.caption().isBlank() ? "EEG page" : page.caption();
        sheet.textWithin(room, caption, PageFrame.SIDEWAYS_MARGIN, 22.5, Style.HEADING);
        sheet.textRight(time, right, 22.5, Style.TABLE);
    }

    /** Labels go on two lines above the plot, in the page's order (the confirmed first); one with no room is left out, but never its band. A burst has one. */
    private void marks() throws IOException {
        List<Box> taken = new ArrayList<>();
        Map<String, Span> lastOfText = new HashMap<>();
        for (EegPage.Label mark : page.marks()) {
            if (mark.span().overlaps(window)) {
                Span before = form.labelsEveryMark() ? null : lastOfText.put(mark.text(), mark.span());
                mark(mark, before == null || !before.widened(BURST_PAUSE_MICROS).overlaps(mark.span()), taken);
            }
        }
    }

    private void mark(EegPage.Label mark, boolean labelled, List<Box> taken) throws IOException {
        double left = Math.max(plot.left(), x(mark.span().startMicros()));
        double width = Math.max(0.6, Math.min(plot.right(), x(mark.span().endMicros())) - left);
        Style style = mark.confirmed() ? Style.SMALL.in(CONFIRMED_INK).inBold() : Style.SMALL;
        if (mark.confirmed() && width < millimetresPerSecond) {
            sheet.fill(new Box(left, plot.top(), width, plot.height()), CONFIRMED_WASH);
        }
        sheet.fill(
                new Box(left, plot.top() - (mark.confirmed() ? 1.2 : 0.5), width, mark.confirmed() ? 0.7 : 0.5),
                mark.confirmed() ? CONFIRMED_INK : Style.RULE);
        if (!labelled) {
            return;
        }
        String text = sheet.measure().shortened(mark.text(), style, 90);
        double textWidth = sheet.measure().width(text, style);
        double textLeft = Math.min(left, sheet.bounds().width() - PageFrame.SIDEWAYS_MARGIN - textWidth);
        for (double baseline : new double[] {plot.top() - 2.2, plot.top() - 5.4}) {
            Box place = new Box(textLeft, baseline, textWidth + 2, 1);
            if (taken.stream()
                    .noneMatch(other -> other.top() == place.top()
                            && other.left() < place.right()
                            && place.left() < other.right())) {
                taken.add(place);
                sheet.text(text, textLeft, baseline, style);
                return;
            }
        }
    }

    private void grid() throws IOException {
        long step = Times.SECOND
                * Arrays.stream(GRID_SECONDS)
                        .filter(seconds -> seconds * millimetresPerSecond >= LEAST_GRID_MILLIMETRES)
                        .findFirst()
                        .orElse(86_400);
        long fine = step / 5;
        for (long time = form.axis().firstTick(window.startMicros(), fine); time <= window.endMicros(); time += fine) {
            boolean major = form.axis().firstTick(time, step) == time;
            sheet.line(
                    x(time),
                    plot.top(),
                    x(time),
                    plot.bottom(),
                    major ? new Pen(Style.RULE, 0.15) : new Pen(0xE9ECF0, 0.08));
            if (major) {
                sheet.textCentred(form.axis().tick(time), x(time), plot.bottom() + 3.2, Style.SMALL);
            }
        }
        sheet.stroke(Sheet.rectangle(plot), Pen.RULE);
    }

    private void row(EegPage.Row row, double baseline) throws IOException {
        int colour = LEFT_MIDDLE_RIGHT[Integer.signum(row.side()) + 1];
        Style style = Style.SMALL.in(colour);
        sheet.textRight(
                sheet.measure().shortened(row.name(), style, LABEL_WIDTH + 1),
                plot.left() - 1.5,
                baseline + 0.9,
                style);
        sheet.textRight(row.scale(), plot.left() - 1.5, baseline + 3.3, new Style(6, false, Style.GREY));
        sheet.clip(Sheet.rectangle(plot));
        for (EegPage.Stroke stroke : row.strokes()) {
            trace(stroke, baseline, new Pen(colour, 0.15));
        }
        sheet.unclip();
    }

    private void trace(EegPage.Stroke stroke, double baseline, Pen pen) throws IOException {
        double left = x(stroke.startMicros());
        double step = millimetresPerSecond / stroke.rateHz();
        int first = (int) Math.max(0, Math.floor((plot.left() - left) / step));
        int last = (int) Math.min(stroke.steps().length - 1, Math.ceil((plot.right() - left) / step));
        if (last > first) {
            sheet.curve(left, step, first, last, i -> baseline - stroke.steps()[i] / EegPage.STEPS_PER_MILLIMETRE, pen);
        }
    }

    private void calibration() throws IOException {
        double bottom = plot.bottom() + 15;
        double left = plot.left();
        double seconds = millimetresPerSecond >= 10 ? 1 : millimetresPerSecond >= 1 ? 10 : 60;
        double right = left + seconds * millimetresPerSecond;
        sheet.line(left, bottom, left, bottom - CALIBRATION_MILLIMETRES, Pen.INK);
        sheet.line(left, bottom, right, bottom, Pen.INK);
        sheet.textRight(
                Wording.number(CALIBRATION_MILLIMETRES * page.microvoltsPerMillimetre()) + " µV",
                left - 1.5,
                bottom - 4,
                Style.SMALL);
        sheet.textCentred(Wording.number(seconds) + " s", (left + right) / 2, bottom - 1.2, Style.SMALL);
        String scale = Wording.number(page.microvoltsPerMillimetre()) + " µV/mm and "
                + Wording.number(millimetresPerSecond) + " mm/s when printed at actual size";
        double edge = sheet.bounds().width() - PageFrame.SIDEWAYS_MARGIN;
        sheet.textRight(scale, edge, bottom - 4.5, Style.TABLE);
        String processing = Reduction.inSettings(page.settings());
        String settings = page.settings().substring(0, page.settings().length() - processing.length());
        if (!processing.isEmpty()) {
            sheet.text(
                    "PROCESSED: " + processing.substring(2),
                    right + 8,
                    bottom - 4.5,
                    Style.TABLE.in(Style.ALERT).inBold());
        }
        sheet.textRight(
                sheet.measure().shortened(settings, Style.LABEL, edge - right - 5), edge, bottom - 0.3, Style.LABEL);
    }

    private double x(long micros) {
        return plot.left() + Times.seconds(micros - window.startMicros()) * millimetresPerSecond;
    }
}
