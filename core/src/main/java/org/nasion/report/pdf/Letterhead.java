package org.nasion.report.pdf;

import java.awt.geom.RoundRectangle2D;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Patient;
import org.nasion.report.Department;
import org.nasion.report.Heading;
import org.nasion.report.Wording;

/** The top of the first sheet: department, title, state and patient. */
final class Letterhead {
    private static final double PADDING = 3.5;
    private static final double TITLE_WIDTH = 58;
    private static final int MOST_LINES = 6;

    private record Field(String label, String value, double share) {}

    private Letterhead() {}

    static void draw(Flow flow, Heading heading, String state, Style stateStyle) throws IOException {
        flow.skip(-7);
        title(flow, heading.department(), state, stateStyle);
        Patient patient = heading.patient();
        LocalDateTime start = heading.start();
        fields(
                flow,
                List.of(
                        List.of(
                                new Field("Patient", PageFrame.nameOf(heading), 0.38),
                                new Field("Date of birth", birth(patient.birthDate(), start), 0.28),
                                new Field("Sex", patient.sex(), 0.34)),
                        List.of(
                                new Field("Patient ID", patient.id(), 0.38),
                                new Field(
                                        "Recorded",
                                        start == null
                                                ? ""
                                                : PageFrame.DATE.format(start) + ", " + PageFrame.CLOCK.format(start),
                                        0.28),
                                new Field("File", heading.fileName(), 0.34))));
    }

    private static void title(Flow flow, Department department, String state, Style stateStyle) throws IOException {
        Style nameStyle = new Style(12, true, Style.INK);
        List<String> name = lines(flow, department.name(), nameStyle, flow.width() - TITLE_WIDTH);
        List<String> address = lines(flow, department.address(), Style.LABEL, flow.width() - TITLE_WIDTH);
        Box box = flow.take(Math.max(
                16, name.size() * nameStyle.lineMillimetres() + address.size() * Style.LABEL.lineMillimetres() + 4.5));
        Sheet sheet = flow.sheet();
        column(sheet, address, box.left(), column(sheet, name, box.left(), box.top(), nameStyle) + 0.5, Style.LABEL);
        sheet.textRight("EEG report", box.right(), box.top() + 6, Style.TITLE);
        sheet.textRight(state, box.right(), box.top() + 12, new Style(11, true, stateStyle.colour()));
    }

    private static void fields(Flow flow, List<List<Field>> rows) throws IOException {
        double width = flow.width() - 2 * PADDING;
        double[] heights = new double[rows.size()];
        for (int row = 0; row < heights.length; row++) {
            for (Field field : rows.get(row)) {
                heights[row] =
                        Math.max(heights[row], 4.7 + value(flow, field, width).size() * Style.BODY.lineMillimetres());
            }
        }
        Box box = flow.take(Arrays.stream(heights).sum() + 2);
        Sheet sheet = flow.sheet();
        sheet.fill(new RoundRectangle2D.Double(box.left(), box.top(), box.width(), box.height(), 3, 3), Style.WASH);
        double top = box.top() + 1;
        for (int row = 0; row < heights.length; row++) {
            double left = box.left() + PADDING;
            for (Field field : rows.get(row)) {
                sheet.text(field.label(), left, top + 3.4, Style.SMALL);
                column(
                        sheet,
                        value(flow, field, width),
                        left,
                        top + 2.7,
                        row == 0 && left == box.left() + PADDING ? Style.BODY.inBold() : Style.BODY);
                left += field.share() * width;
            }
            top += heights[row];
        }
    }

    private static List<String> value(Flow flow, Field field, double width) throws IOException {
        return lines(flow, field.value().isBlank() ? "–" : field.value(), Style.BODY, field.share() * width - 2);
    }

    private static List<String> lines(Flow flow, String text, Style style, double width) throws IOException {
        return flow.sheet().measure().wrap(text, style, width).stream()
                .limit(MOST_LINES)
                .toList();
    }

    /** Returns the last baseline. */
    private static double column(Sheet sheet, List<String> lines, double left, double top, Style style)
            throws IOException {
        double baseline = top;
        for (String line : lines) {
            baseline += style.lineMillimetres();
            sheet.text(line, left, baseline, style);
        }
        return baseline;
    }

    private static String birth(@Nullable LocalDate born, @Nullable LocalDateTime recorded) {
        if (born == null) {
            return "";
        }
        if (recorded == null || recorded.toLocalDate().isBefore(born)) {
            return PageFrame.DATE.format(born);
        }
        Period age = Period.between(born, recorded.toLocalDate());
        long days = java.time.temporal.ChronoUnit.DAYS.between(born, recorded.toLocalDate());
        String words = age.getYears() >= 2
                ? Wording.count(age.getYears(), "year")
                : age.toTotalMonths() >= 2 ? Wording.count(age.toTotalMonths(), "month") : Wording.count(days, "day");
        return PageFrame.DATE.format(born) + " (" + words + ")";
    }
}
