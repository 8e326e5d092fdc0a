package org.nasion.ui.spike;

import java.util.List;
import javafx.scene.paint.Color;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.Overlay;
import org.nasion.ui.feature.PageGeometry;

/**
 * The selected spike's fitted segments on the rows that show its strongest channel. Each joins the row's own values at the
 * fitted times, so it lies on the trace in any montage and under any filter.
 */
public final class SegmentOverlay implements Overlay {
    private static final double WIDTH = 1.4;
    private static final double JOINT_WIDTH = 3;

    private final MarksViewModel marks;

    SegmentOverlay(MarksViewModel marks) {
        this.marks = marks;
    }

    @Override
    public void paint(Painter painter, PageGeometry page) {
        marks.selected()
                .filter(mark -> mark.span().overlaps(page.span()))
                .ifPresent(mark -> paint(
                        painter,
                        page,
                        mark.finding(),
                        mark.evidence(),
                        painter.palette().of(MarkKind.SPIKE)));
    }

    /** Draws nothing for evidence that is not a spike's. */
    public static void paint(Painter painter, PageGeometry page, Finding finding, Evidence evidence, Color colour) {
        List<SpikeEvidence.Segment> segments =
                SpikeEvidence.of(evidence).map(SpikeEvidence::segments).orElse(List.of());
        for (int row : page.rowsShowing(finding.channels().stream().limit(1).toList())) {
            segments.forEach(segment -> paint(painter, page, row, segment.span(), colour));
        }
    }

    private static void paint(Painter painter, PageGeometry page, int row, Span span, Color colour) {
        double startX = page.axis().x(span.startMicros());
        double startY = page.y(row, page.trace(row).valueAt(span.startMicros()));
        double endX = page.axis().x(span.endMicros());
        double endY = page.y(row, page.trace(row).valueAt(span.endMicros()));
        if (Double.isFinite(startY) && Double.isFinite(endY)) {
            painter.line(startX, startY, endX, endY, WIDTH, Palette.faint(colour, 0.55));
            painter.line(startX, startY, startX + 0.01, startY, JOINT_WIDTH, colour);
            painter.line(endX, endY, endX + 0.01, endY, JOINT_WIDTH, colour);
        }
    }
}
