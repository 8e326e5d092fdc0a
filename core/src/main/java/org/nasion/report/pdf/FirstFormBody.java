package org.nasion.report.pdf;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.nasion.report.Facts;
import org.nasion.report.Heading;
import org.nasion.report.Part;
import org.nasion.report.Report;
import org.nasion.report.Wording;
import org.nasion.report.form.ReportClock;

/** The upright sheets of a report that was signed under 0.1.0. They must keep the words that were signed. */
final class FirstFormBody {
    private static final List<Flow.Column> LABELLED =
            List.of(new Flow.Column("", 36, Style.LABEL), new Flow.Column("", 0, Style.TABLE));

    private static final double CLOSING_MILLIMETRES = 32;

    private final Flow flow;
    private final Report report;
    private final Facts facts;

    FirstFormBody(Flow flow, Report report) {
        this.flow = flow;
        this.report = report;
        facts = report.facts();
    }

    void draw() throws IOException {
        SignatureBlock.replacement(flow, report);
        written(Part.HISTORY, Style.BODY);
        technical();
        flow.heading(Part.DESCRIPTION.title());
        labelled(facts.eeg());
        addition(Part.DESCRIPTION);
        TimelineFigure.draw(flow, facts.timeline(), ReportClock.here(null, 0), 36);
        written(Part.IMPRESSION, Style.BODY.inBold());
        // A signature never stands on a sheet without text, if it can be helped.
        flow.keepTogether(CLOSING_MILLIMETRES);
        written(Part.CORRELATION, Style.BODY);
        flow.skip(4);
        SignatureBlock.draw(flow, report);
        groups();
        seizures();
        notes();
    }

    private void technical() throws IOException {
        flow.heading(Part.TECHNICAL.title());
        labelled(facts.technical());
        if (!facts.notices().isEmpty()) {
            flow.row(LABELLED, List.of("About the file", String.join("\n", facts.notices())));
        }
        if (!facts.reviewers().isEmpty()) {
            flow.row(LABELLED, List.of("Marks reviewed by", String.join(", ", facts.reviewers())));
        }
        addition(Part.TECHNICAL);
    }

    private void written(Part part, Style style) throws IOException {
        flow.heading(part.title());
        boolean blank = report.textOf(part).isBlank();
        flow.paragraph(
                !blank ? report.textOf(part) : report.draft() ? "Not yet written." : "None given.",
                blank ? Style.BODY.in(Style.GREY) : style);
    }

    private void addition(Part part) throws IOException {
        if (!report.textOf(part).isBlank()) {
            flow.skip(1);
            flow.paragraph(report.textOf(part), Style.BODY);
        }
    }

    private void labelled(List<Facts.Fact> rows) throws IOException {
        for (Facts.Fact fact : rows) {
            flow.row(LABELLED, List.of(fact.label(), fact.text()));
        }
    }

    private void groups() throws IOException {
        if (facts.groups().total() > 0) {
            flow.skip(3);
            flow.keepTogether(72);
            flow.heading("Confirmed discharges");
            flow.paragraph(
                    "Each group's average on its strongest electrodes (average reference, negative up), and the voltage map at the marked peak.",
                    Style.SMALL);
            GroupFigure.draw(flow, facts.groups().first());
            if (facts.groups().total() > facts.groups().first().size()) {
                flow.paragraph(
                        "These are the " + facts.groups().first().size() + " largest of "
                                + facts.groups().total() + " groups.",
                        Style.LABEL);
            }
        }
    }

    private void seizures() throws IOException {
        List<List<String>> rows = facts.seizures().first().stream()
                .map(seizure -> List.of(
                        time(seizure.span().startMicros()),
                        Wording.duration(seizure.span().durationSeconds()),
                        seizure.where()))
                .toList();
        table(
                "Confirmed seizures",
                List.of(
                        timeColumn(),
                        new Flow.Column("Duration", 28, Style.TABLE),
                        new Flow.Column("Where", 0, Style.TABLE)),
                rows,
                facts.seizures().total());
    }

    private void notes() throws IOException {
        List<List<String>> rows = facts.notes().first().stream()
                .map(note -> List.of(time(note.micros()), note.about(), note.text(), note.reviewer()))
                .toList();
        table(
                "Reviewers' notes",
                List.of(
                        timeColumn(),
                        new Flow.Column("About", 34, Style.TABLE),
                        new Flow.Column("Note", 0, Style.TABLE),
                        new Flow.Column("By", 26, Style.TABLE)),
                rows,
                facts.notes().total());
    }

    private void table(String title, List<Flow.Column> columns, List<List<String>> rows, int total) throws IOException {
        if (!rows.isEmpty()) {
            flow.heading(title);
            flow.table(columns, rows);
        }
        if (total > rows.size()) {
            flow.paragraph(
                    String.format(
                            Locale.ROOT,
                            "These are the first %d of %,d. The events table lists them all.",
                            rows.size(),
                            total),
                    Style.LABEL);
        }
    }

    private Flow.Column timeColumn() {
        return report.heading().start() == null
                ? new Flow.Column("From start", 22, Style.TABLE)
                : new Flow.Column("From start (clock)", 42, Style.TABLE);
    }

    private String time(long micros) {
        String clock = clock(report.heading(), micros);
        return Wording.elapsed(micros) + (clock.isEmpty() ? "" : " (" + clock + ")");
    }

    /** The time of day, with the day of the recording after the first; empty when the clock is unknown. */
    static String clock(Heading heading, long micros) {
        LocalDateTime start = heading.start();
        if (start == null) {
            return "";
        }
        LocalDateTime time = start.plus(micros, ChronoUnit.MICROS);
        long day = 1 + ChronoUnit.DAYS.between(start.toLocalDate(), time.toLocalDate());
        return PageFrame.CLOCK.format(time) + (day > 1 ? ", day " + day : "");
    }
}
