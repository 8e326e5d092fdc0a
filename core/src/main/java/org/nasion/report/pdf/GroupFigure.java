package org.nasion.report.pdf;

import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.recording.Electrode;
import org.nasion.report.Facts;
import org.nasion.report.Wording;
import org.nasion.signal.ScalpField;

/** Draws a group of discharges: the average on its strongest electrodes, and the voltage map at the peak. */
final class GroupFigure {
    private static final double HEIGHT = 50.5;
    private static final double GUTTER = 8;
    private static final double HEAD_RADIUS = 13.5;
    private static final int MOST_TRACES = 5;
    private static final int MAP_PIXELS = 64;
    private static final double PEAK_MILLIMETRES = 8;
    private static final double BELOW_MILLIMETRES = 4;
    private static final double SCALE_SECONDS = 0.2;

    private static final Pen TRACE = new Pen(Style.INK, 0.2);

    private GroupFigure() {}

    /** Two to a row. */
    static void draw(Flow flow, List<Facts.Group> groups) throws IOException {
        for (int first = 0; first < groups.size(); first += 2) {
            Box row = flow.take(HEIGHT);
            double width = (row.width() - GUTTER) / 2;
            for (int i = first; i < Math.min(first + 2, groups.size()); i++) {
                card(
                        flow.sheet(),
                        groups.get(i),
                        new Box(row.left() + (i - first) * (width + GUTTER), row.top(), width, HEIGHT));
            }
        }
    }

    private static void card(Sheet sheet, Facts.Group group, Box box) throws IOException {
        sheet.textWithin(box.width(), group.title(), box.left(), box.top() + 4, Style.TABLE.inBold());
        sheet.textWithin(box.width(), group.summary(), box.left(), box.top() + 7.8, Style.SMALL);
        if (group.microvolts().length == 0) {
            return;
        }
        float[] atPeak = new float[group.names().size()];
        for (int row = 0; row < atPeak.length; row++) {
            atPeak[row] = group.microvolts()[row][group.peakSample()];
        }
        traces(sheet, group, atPeak, new Box(box.left() + 8, box.top() + 10, box.width() - 2 * HEAD_RADIUS - 15, 34));
        ScalpField field = ScalpField.of(group.names(), atPeak);
        if (!field.electrodes().isEmpty()) {
            map(
                    sheet,
                    field,
                    new Box(box.right() - 2 * HEAD_RADIUS - 1.5, box.top() + 13, 2 * HEAD_RADIUS, 2 * HEAD_RADIUS));
        }
    }

    private static void traces(Sheet sheet, Facts.Group group, float[] atPeak, Box box) throws IOException {
        List<Integer> strongest = IntStream.range(0, atPeak.length)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                row -> !group.names().get(row).equals(group.channel()))
                        .thenComparingDouble(row -> -Math.abs(atPeak[row])))
                .limit(MOST_TRACES)
                .toList();
        double largest = strongest.stream()
                .mapToDouble(row -> largestMagnitude(group.microvolts()[row]))
                .reduce(1, Math::max);
        float[] lowest = group.microvolts()[strongest.get(strongest.size() - 1)];
        double perMicrovolt =
                Math.min(PEAK_MILLIMETRES / largest, BELOW_MILLIMETRES / Math.max(1, largestMagnitude(lowest)));
        double step = box.width() / (group.microvolts()[0].length - 1);
        double spacing = (box.height() - PEAK_MILLIMETRES - BELOW_MILLIMETRES + 1) / (MOST_TRACES - 1);
        double peakX = box.left() + step * group.peakSample();
        sheet.line(peakX, box.top(), peakX, box.bottom(), Pen.RULE);
        double baseline = box.top() + PEAK_MILLIMETRES;
        for (int row : strongest) {
            float[] microvolts = group.microvolts()[row];
            double zero = baseline;
            sheet.curve(box.left(), step, 0, microvolts.length - 1, i -> zero + microvolts[i] * perMicrovolt, TRACE);
            sheet.textWithin(8, group.names().get(row), box.left() - 8, baseline + 0.9, Style.SMALL);
            baseline += spacing;
        }
        scaleBars(sheet, box.left(), box.bottom() + 4.5, step * group.rateHz(), perMicrovolt);
    }

    private static void scaleBars(Sheet sheet, double left, double bottom, double perSecond, double perMicrovolt)
            throws IOException {
        double most = 5 / perMicrovolt;
        double decade = Math.pow(10, Math.floor(Math.log10(most)));
        double microvolts = decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
        double right = left + SCALE_SECONDS * perSecond;
        sheet.line(left, bottom, left, bottom - microvolts * perMicrovolt, Pen.INK);
        sheet.line(left, bottom, right, bottom, Pen.INK);
        sheet.text(
                Wording.number(microvolts) + " µV, " + Wording.number(SCALE_SECONDS) + " s",
                right + 1.5,
                bottom + 0.3,
                Style.SMALL);
    }

    private static void map(Sheet sheet, ScalpField field, Box box) throws IOException {
        Ellipse2D head = new Ellipse2D.Double(box.left(), box.top(), box.width(), box.height());
        double centreX = head.getCenterX();
        double centreY = head.getCenterY();
        sheet.clip(head);
        // Drawn a pixel larger than the head, so that the clip hides its stepped edge.
        double bleed = box.width() / MAP_PIXELS;
        sheet.image(
                field.argb(MAP_PIXELS, field.largestMagnitude()),
                MAP_PIXELS,
                new Box(box.left() - bleed, box.top() - bleed, box.width() + 2 * bleed, box.height() + 2 * bleed));
        sheet.unclip();
        sheet.stroke(head, Pen.INK);
        sheet.line(centreX - 1.8, box.top() + 0.1, centreX, box.top() - 2, Pen.INK);
        sheet.line(centreX + 1.8, box.top() + 0.1, centreX, box.top() - 2, Pen.INK);
        sheet.text("L", box.left(), box.top() + 2, Style.SMALL);
        sheet.textRight("R", box.right(), box.top() + 2, Style.SMALL);
        for (Electrode electrode : field.electrodes()) {
            ScalpField.Point place = ScalpField.project(electrode);
            sheet.fill(
                    new Ellipse2D.Double(
                            centreX + place.x() * HEAD_RADIUS - 0.3, centreY - place.y() * HEAD_RADIUS - 0.3, 0.6, 0.6),
                    Style.INK);
        }
        colourBar(sheet, field.largestMagnitude(), new Box(box.left(), box.bottom() + 3.5, box.width(), 1.6));
    }

    private static void colourBar(Sheet sheet, double fullScale, Box box) throws IOException {
        int[] ramp = new int[MAP_PIXELS * MAP_PIXELS];
        Arrays.setAll(ramp, i -> ScalpField.colour(2.0 * (i % MAP_PIXELS) / (MAP_PIXELS - 1) - 1));
        sheet.image(ramp, MAP_PIXELS, box);
        sheet.text("−" + Math.round(fullScale), box.left(), box.bottom() + 3.6, Style.SMALL);
        sheet.textCentred("µV", box.left() + box.width() / 2, box.bottom() + 3.6, Style.SMALL);
        sheet.textRight("+" + Math.round(fullScale), box.right(), box.bottom() + 3.6, Style.SMALL);
    }

    private static double largestMagnitude(float[] row) {
        return IntStream.range(0, row.length)
                .mapToDouble(i -> Math.abs(row[i]))
                .max()
                .orElse(0);
    }
}
