package org.nasion.report.pdf;

import java.io.IOException;
import org.nasion.report.form.ReportClock;
import org.nasion.report.form.TrendFigure;
import org.nasion.trend.plot.PlotPicture;

/** Draws a {@link TrendFigure}: each lane under its title, and one axis of time. */
final class TrendSheet {
    private static final double LANE = 12;
    private static final double TITLE = 4.6;
    private static final double AXIS_WIDTH = 30;

    private TrendSheet() {}

    static void draw(Flow flow, TrendFigure figure, ReportClock clock) throws IOException {
        flow.skip(2);
        flow.keepTogether(Math.min(240, 26 + figure.lanes().size() * (LANE + TITLE)));
        flow.closeHeading("Trends", Style.HEADING);
        flow.paragraph(
                "Grey is time left out for artifact. Only marks and stages that a person has confirmed are counted.",
                Style.SMALL);
        for (TrendFigure.Lane lane : figure.lanes()) {
            Box box = flow.take(TITLE + LANE);
            Box plot = new Box(box.left() + AXIS_WIDTH, box.top() + TITLE, box.width() - AXIS_WIDTH, LANE);
            Sheet sheet = flow.sheet();
            sheet.textWithin(
                    plot.width(),
                    lane.title() + (lane.legend().isEmpty() ? "" : " (" + lane.legend() + ")"),
                    plot.left(),
                    plot.top() - 0.8,
                    Style.SMALL);
            sheet.fill(plot, Style.WASH);
            sheet.image(lane.unpack(), TrendFigure.WIDTH, plot);
            for (PlotPicture.Label label : lane.axis()) {
                double width = Math.min(AXIS_WIDTH - 1, sheet.measure().width(label.text(), Style.SMALL) + 0.1);
                sheet.textWithin(
                        width,
                        label.text(),
                        plot.left() - 1 - width,
                        plot.top() + Math.max(1.8, Math.min(LANE, 0.9 + label.share() * LANE)),
                        Style.SMALL);
            }
        }
        Box foot = flow.take(9);
        TimelineFigure.axis(
                flow.sheet(),
                clock,
                figure.span(),
                new Box(foot.left() + AXIS_WIDTH, foot.top(), foot.width() - AXIS_WIDTH, 0));
    }
}
