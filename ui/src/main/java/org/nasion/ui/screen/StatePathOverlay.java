package org.nasion.ui.screen;

import java.util.List;
import java.util.Optional;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.analysis.schizophrenia.ScreenExplanation;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.mark.Evidence;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Span;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.Overlay;
import org.nasion.ui.feature.PageGeometry;

/**
 * The screen's minute, with the HMM's state in each interval as a stepped line at the foot of the page. While the mark is
 * selected, the intervals in the upper state are tinted too. A screen with no answer shows only while it is selected.
 */
final class StatePathOverlay implements Overlay {
    private static final double LOWER_FROM_FOOT = 3;
    private static final double STEP = 8;
    private static final double CAPTION_Y = PageGeometry.HEADER - 8;

    private final MarksViewModel marks;
    private Evidence read = Evidence.NONE;
    private Optional<ScreenExplanation> explanation = Optional.empty();

    StatePathOverlay(MarksViewModel marks) {
        this.marks = marks;
    }

    @Override
    public void paint(Painter painter, PageGeometry page) {
        for (Mark mark : marks.shownIn(page.span())) {
            if (mark.kind() == MarkKind.SCHIZOPHRENIA_SCREEN) {
                boolean selected = marks.selected()
                        .filter(other -> other.id().equals(mark.id()))
                        .isPresent();
                Optional<ScreenExplanation> path = explanationOf(mark).filter(found -> found.states().length > 0);
                if (selected
                        || (path.isPresent()
                                && !mark.finding().subtype().equals(Verdict.INDETERMINATE)
                                && mark.status() != MarkStatus.REJECTED)) {
                    paintMinute(painter, page, mark.span());
                    path.ifPresent(found -> paintPath(painter, page, found, selected));
                }
            }
        }
    }

    private Optional<ScreenExplanation> explanationOf(Mark mark) {
        if (!mark.evidence().equals(read)) {
            read = mark.evidence();
            explanation = ScreenExplanation.of(read);
        }
        return explanation;
    }

    private static void paintMinute(Painter painter, PageGeometry page, Span minute) {
        Color colour = painter.palette().of(MarkKind.SCHIZOPHRENIA_SCREEN);
        double left = page.axis().x(minute.startMicros());
        double right = page.axis().x(minute.endMicros());
        painter.rule(left, PageGeometry.HEADER, page.height(), colour, true);
        painter.rule(right, PageGeometry.HEADER, page.height(), colour, true);
        painter.fill(
                left,
                page.height() - LOWER_FROM_FOOT - STEP - 2,
                right - left,
                LOWER_FROM_FOOT + STEP + 2,
                Palette.faint(colour, 0.1));
        painter.text(
                ScreenFeature.TEXT.get("caution"),
                Math.min(page.axis().width(), right) - 12,
                CAPTION_Y,
                HPos.RIGHT,
                colour);
    }

    private static void paintPath(Painter painter, PageGeometry page, ScreenExplanation explanation, boolean selected) {
        Color colour = painter.palette().of(MarkKind.SCHIZOPHRENIA_SCREEN);
        List<Span> intervals = explanation.stateIntervals();
        double[] states = explanation.states();
        double lower = page.height() - LOWER_FROM_FOOT;
        for (int i = 0; i < intervals.size(); i++) {
            Span interval = intervals.get(i);
            double left = page.axis().x(interval.startMicros());
            double width = page.axis().x(interval.endMicros()) - left;
            if (selected && states[i] > 0) {
                painter.fill(
                        left,
                        PageGeometry.HEADER,
                        width,
                        lower - STEP - PageGeometry.HEADER,
                        Palette.faint(colour, 0.06));
            }
            painter.fill(left, lower - STEP * states[i] - 1, width, 2, colour);
            if (i > 0 && states[i] != states[i - 1] && intervals.get(i - 1).endMicros() == interval.startMicros()) {
                painter.fill(left - 1, lower - STEP - 1, 2, STEP + 2, colour);
            }
        }
    }
}
