package org.nasion.ui.method;

import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.MethodsViewModel;
import org.nasion.ui.feature.Overlay;
import org.nasion.ui.feature.PageGeometry;
import org.nasion.ui.spike.SegmentOverlay;

/** Outlines the other method's marks in the accent colour, and draws the published spikes' fitted segments. */
final class ComparisonOverlay implements Overlay {
    private static final double LEAST_WIDTH = 16;

    /** A page with more spikes than this is too compressed for their segments to be seen. */
    private static final int MOST_FITTED = 200;

    private final MethodsViewModel methods;
    private final ComparisonViewModel comparison;
    private final MarksViewModel marks;

    ComparisonOverlay(MethodsViewModel methods, ComparisonViewModel comparison, MarksViewModel marks) {
        this.methods = methods;
        this.comparison = comparison;
        this.marks = marks;
    }

    @Override
    public void paint(Painter painter, PageGeometry page) {
        Color colour = painter.palette().accent();
        if (methods.of(AnalysisKind.SPIKES) == Method.PUBLISHED) {
            List<Mark> spikes = marks.shownIn(page.span()).stream()
                    .filter(mark -> mark.kind() == MarkKind.SPIKE && mark.status() != MarkStatus.REJECTED)
                    .toList();
            if (spikes.size() <= MOST_FITTED) {
                spikes.forEach(mark -> SegmentOverlay.paint(
                        painter,
                        page,
                        mark.finding(),
                        mark.evidence(),
                        painter.palette().of(MarkKind.SPIKE)));
            }
        }
        comparison.results().forEach((kind, result) -> {
            List<Detection> here =
                    kind.isOnRequest() ? List.of() : result.in(page.span()).toList();
            for (Detection detection : here) {
                outline(painter, page, detection.finding(), colour);
                if (here.size() <= MOST_FITTED) {
                    SegmentOverlay.paint(painter, page, detection.finding(), detection.evidence(), colour);
                }
            }
        });
    }

    private static void outline(Painter painter, PageGeometry page, Finding finding, Color colour) {
        double left = Math.max(-2, page.axis().x(finding.span().startMicros()));
        double width =
                Math.min(page.axis().width() + 2, page.axis().x(finding.span().endMicros())) - left;
        double padding = Math.max(0, LEAST_WIDTH - width) / 2;
        int[] rows = page.rowsShowing(
                finding.kind() == MarkKind.SPIKE
                        ? finding.channels().stream().limit(1).toList()
                        : List.of());
        if (rows.length == 0) {
            painter.outline(
                    left - padding,
                    PageGeometry.HEADER + 2,
                    width + 2 * padding,
                    page.height() - PageGeometry.HEADER - 4,
                    colour,
                    false);
            painter.fill(left - padding, page.height() - 5, width + 2 * padding, 3, colour);
            String name = finding.subtype().isEmpty() ? finding.kind().look().noun() : finding.subtype();
            if (finding.kind().isInstant() || painter.textWidth(name) < width - 4) {
                painter.text(
                        name,
                        finding.kind().isInstant() ? left + padding + 3 : left + 4,
                        page.height() - 12,
                        HPos.LEFT,
                        colour);
            }
        }
        for (int row : rows) {
            painter.outline(
                    left - padding,
                    page.rowY(row) - page.rowHeight() / 2,
                    width + 2 * padding,
                    page.rowHeight(),
                    colour,
                    false);
        }
    }
}
