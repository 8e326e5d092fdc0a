package org.nasion.report.pdf;

import java.io.IOException;
import java.util.List;
import org.nasion.report.Facts;
import org.nasion.report.Part;
import org.nasion.report.Report;
import org.nasion.report.form.Content;
import org.nasion.report.form.Line;
import org.nasion.report.form.Section;
import org.nasion.report.form.Topic;

/** The report's upright sheets: the text from the impression to the signature, then the figures, the notes and the appendix. */
final class ReportBody {
    private static final double LABEL_WIDTH = 29;
    private static final double NOTE_TIME_WIDTH = 48;
    private static final double LANE_TITLE_WIDTH = 52;
    private static final Style VERDICT = new Style(12, true, Style.INK);

    /**
     * A way to lay the text out.
     *
     * @param scale of the type
     * @param seizuresEarly whether they follow the impression, for when they would miss the first sheet in their usual place
     */
    record Layout(float scale, boolean seizuresEarly) {
        static final Layout USUAL = new Layout(1, false);
        static final Layout CLOSE = new Layout(0.9f, false);
        static final Layout SEIZURES_EARLY = new Layout(0.9f, true);
    }

    /** Whether the text ended on the first sheet, and whether the seizures did. */
    record Fit(boolean text, boolean seizures) {}

    private final Flow flow;
    private final Report report;
    private final Content content;
    private final Layout layout;
    private boolean seizuresOnFirstSheet = true;

    ReportBody(Flow flow, Report report, Content content, Layout layout) {
        this.flow = flow;
        this.report = report;
        this.content = content;
        this.layout = layout;
    }

    /** With nothing to come between them, the appendix counts as text. */
    Fit drawText() throws IOException {
        SignatureBlock.replacement(flow, report);
        impression();
        List<Line> description = content.in(Section.DESCRIPTION);
        if (layout.seizuresEarly()) {
            section(
                    Topic.SEIZURES.label(),
                    "",
                    description.stream()
                            .filter(line -> line.topic() == Topic.SEIZURES)
                            .toList(),
                    "");
            description = description.stream()
                    .filter(line -> line.topic() != Topic.SEIZURES)
                    .toList();
        }
        section(Part.HISTORY.title(), report.textOf(Part.HISTORY), content.in(Section.HISTORY), "");
        section(Part.DESCRIPTION.title(), "", description, report.textOf(Part.DESCRIPTION));
        // A signature never stands on a sheet without text, if it can be helped.
        flow.keepTogether(38 * layout.scale());
        section(Part.TECHNICAL.title(), "", content.in(Section.TECHNICAL), report.textOf(Part.TECHNICAL));
        flow.skip(2.5);
        SignatureBlock.draw(flow, report);
        if (!hasDetails()) {
            appendix();
        }
        return new Fit(flow.isOnFirstSheet(), seizuresOnFirstSheet);
    }

    void drawDetails() throws IOException {
        if (hasDetails()) {
            figures();
            if (content.trends() != null) {
                TrendSheet.draw(flow, content.trends(), content.clock());
            }
            notes();
            appendix();
        }
    }

    private boolean hasDetails() {
        return content.trends() != null
                || !report.facts().timeline().lanes().isEmpty()
                || !content.in(Section.NOTES).isEmpty();
    }

    private void impression() throws IOException {
        flow.closeHeading(Part.IMPRESSION.title(), scaled(Style.HEADING));
        String impression = report.textOf(Part.IMPRESSION);
        boolean classified = !content.verdict().isEmpty();
        if (classified) {
            flow.paragraph(content.verdict(), scaled(VERDICT));
        }
        if (impression.isBlank()) {
            flow.paragraph("Not yet written.", scaled(Style.BODY.in(Style.GREY)));
        } else {
            flow.paragraph(impression, scaled(classified ? Style.BODY : Style.BODY.inBold()));
        }
        section(Part.CORRELATION.title(), report.textOf(Part.CORRELATION), List.of(), "");
    }

    private void section(String title, String before, List<Line> lines, String after) throws IOException {
        if (before.isBlank() && lines.isEmpty() && after.isBlank()) {
            return;
        }
        flow.closeHeading(title, scaled(Style.HEADING));
        written(before);
        Topic previous = null;
        for (Line line : lines) {
            line(line, line.topic() != previous);
            previous = line.topic();
        }
        written(after);
    }

    private void written(String text) throws IOException {
        if (!text.isBlank()) {
            flow.paragraph(text, scaled(Style.BODY));
        }
    }

    /** A finding's name is too long for the labels' column, so it heads its own text. */
    private void line(Line line, boolean firstOfTopic) throws IOException {
        Style text = line.standIn() ? Style.LABEL : Style.TABLE;
        if (line.isItem() && line.topic() != Topic.SEIZURES) {
            flow.keepTogether(3 * Style.TABLE.lineMillimetres());
            row(
                    firstOfTopic ? line.topic().label() : "",
                    Style.LABEL,
                    line.label().toString(),
                    Style.TABLE.inBold());
            flow.skip(-Flow.ROW_PADDING);
            row("", Style.LABEL, line.text().toString(), text);
        } else {
            row(
                    line.label().toString(),
                    line.isItem() ? Style.TABLE.inBold() : Style.LABEL,
                    line.text().toString(),
                    text);
        }
        if (!line.caveat().isEmpty()) {
            flow.skip(-Flow.ROW_PADDING);
            row("", Style.LABEL, line.caveat(), Style.TABLE.in(Style.ALERT));
        }
        seizuresOnFirstSheet &= line.topic() != Topic.SEIZURES || !line.isItem() || flow.isOnFirstSheet();
    }

    private void row(String label, Style labelStyle, String text, Style style) throws IOException {
        flow.row(
                List.of(new Flow.Column("", LABEL_WIDTH, scaled(labelStyle)), new Flow.Column("", 0, scaled(style))),
                List.of(label, text));
    }

    private void figures() throws IOException {
        Facts facts = report.facts();
        if (facts.timeline().lanes().isEmpty()) {
            return;
        }
        flow.skip(2);
        flow.keepTogether(
                24 + 5 * facts.timeline().lanes().size() + (facts.groups().total() > 0 ? 60 : 0));
        flow.closeHeading("Figures", Style.HEADING);
        TimelineFigure.draw(flow, facts.timeline(), content.clock(), LANE_TITLE_WIDTH);
        if (facts.groups().total() > 0) {
            flow.skip(3);
            flow.paragraph(
                    "Each finding on its strongest electrodes (average reference, negative up), with the voltage map at the marked peak.",
                    Style.SMALL);
            GroupFigure.draw(flow, facts.groups().first());
        }
    }

    private void notes() throws IOException {
        List<Line> notes = content.in(Section.NOTES);
        if (!notes.isEmpty()) {
            flow.closeHeading("Reviewers' notes", Style.HEADING);
        }
        for (Line note : notes) {
            flow.row(
                    List.of(new Flow.Column("", NOTE_TIME_WIDTH, Style.LABEL), new Flow.Column("", 0, Style.TABLE)),
                    List.of(note.label().toString(), note.text().toString()));
        }
    }

    private void appendix() throws IOException {
        List<Line> lines = content.in(Section.APPENDIX);
        if (!lines.isEmpty()) {
            flow.skip(1);
            flow.closeHeading("Appendix", scaled(Style.LABEL.inBold()));
        }
        for (Line line : lines) {
            row(line.label().toString(), Style.SMALL, line.text().toString(), Style.SMALL);
            flow.skip(-Flow.ROW_PADDING);
        }
    }

    private Style scaled(Style style) {
        return new Style(style.points() * layout.scale(), style.bold(), style.colour());
    }
}
