package org.nasion.report.pdf;

import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.recording.Patient;
import org.nasion.report.Heading;

/** What every sheet carries, so that a loose one finds its chart: department, patient, state and page number. */
final class PageFrame {
    static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
    static final double SIDEWAYS_MARGIN = 10;

    private static final String DISCLAIMER = "Made with Nasion, which is not an approved medical device.";

    private PageFrame() {}

    /** Frames every sheet; one that has a letterhead needs only the foot. */
    static void draw(List<Sheet> sheets, Heading heading, String state, Style stateStyle, boolean firstHasLetterhead)
            throws IOException {
        for (int i = 0; i < sheets.size(); i++) {
            Sheet sheet = sheets.get(i);
            Box page = sheet.bounds();
            double margin = page.width() > page.height() ? SIDEWAYS_MARGIN : Flow.MARGIN;
            Box area = new Box(margin, 0, page.width() - 2 * margin, page.height());
            if (i > 0 || !firstHasLetterhead) {
                head(sheet, area, heading, state, stateStyle);
            }
            double baseline = area.bottom() - 9;
            sheet.line(area.left(), baseline - 3.8, area.right(), baseline - 3.8, Pen.RULE);
            sheet.text(
                    DISCLAIMER + (heading.simulated() ? " This recording is simulated." : ""),
                    area.left(),
                    baseline,
                    Style.SMALL);
            sheet.textRight("Page " + (i + 1) + " of " + sheets.size(), area.right(), baseline, Style.SMALL);
        }
    }

    static String nameOf(Heading heading) {
        if (heading.deidentified()) {
            return "De-identified";
        }
        return heading.patient().name().isBlank()
                ? "Name not recorded"
                : heading.patient().name();
    }

    private static void head(Sheet sheet, Box area, Heading heading, String state, Style stateStyle)
            throws IOException {
        TextMeasure measure = sheet.measure();
        Style name = Style.TABLE.inBold();
        double room = area.width() - measure.width(state, stateStyle) - 6;
        String details = measure.shortened(details(heading), Style.TABLE, room * 0.65);
        String patient = measure.shortened(nameOf(heading), name, room - measure.width(details, Style.TABLE) - 3);
        sheet.textWithin(area.width(), heading.department().name(), area.left(), 10.5, Style.SMALL);
        sheet.text(patient, area.left(), 14.7, name);
        sheet.text(details, area.left() + measure.width(patient, name) + 3, 14.7, Style.TABLE);
        sheet.textRight(state, area.right(), 14.7, stateStyle);
        sheet.line(area.left(), 16.6, area.right(), 16.6, Pen.RULE);
    }

    private static String details(Heading heading) {
        Patient patient = heading.patient();
        return Stream.of(
                        patient.id().isBlank() ? "" : "ID " + patient.id(),
                        patient.birthDate() == null ? "" : "born " + DATE.format(patient.birthDate()),
                        heading.start() == null ? "" : "recorded " + DATE.format(heading.start()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
