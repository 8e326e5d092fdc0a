package org.nasion.ui.traces;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Annotation;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Overlay;
import org.nasion.ui.feature.PageGeometry;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.Tasks;

/** Draws the notes that the recording's own file holds, along the foot of the page. */
@Deprecated
public final class AnnotationLayer implements Overlay {
    private static final int LINES = 3;
    private static final int MOST_CHARACTERS = 48;
    private static final double LINE_HEIGHT = 15;

    private final List<Annotation> annotations;
    private final long[] latestEndSoFar;

    /** A long file's annotations are read from the disk here. */
    public AnnotationLayer(RecordingInfo info) {
        annotations = info.annotations().stream()
                .sorted(Comparator.comparingLong(annotation -> annotation.span().startMicros()))
                .toList();
        latestEndSoFar = annotations.stream()
                .mapToLong(annotation -> annotation.span().endMicros())
                .toArray();
        for (int i = 1; i < latestEndSoFar.length; i++) {
            latestEndSoFar[i] = Math.max(latestEndSoFar[i], latestEndSoFar[i - 1]);
        }
    }

    /** By onset. */
    public List<Annotation> annotations() {
        return annotations;
    }

    /** The commands that step through the annotations; none when the file has none. */
    public List<Action> actions(PageViewModel page, Tasks tasks) {
        return annotations.isEmpty()
                ? List.of()
                : List.of(
                        Action.of(MenuName.GO, Messages.VIEWER.get("annotation.next"), () -> step(page, tasks, 1))
                                .keys("Y")
                                .openingGroup(),
                        Action.of(MenuName.GO, Messages.VIEWER.get("annotation.previous"), () -> step(page, tasks, -1))
                                .keys("Shift+Y"));
    }

    private void step(PageViewModel page, Tasks tasks, int direction) {
        long from = page.selection()
                .map(Selection::cursorMicros)
                .orElse(
                        direction > 0
                                ? page.span().startMicros() - 1
                                : page.span().endMicros());
        annotations.stream()
                .filter(annotation -> Long.signum(annotation.span().startMicros() - from) == direction)
                .min(Comparator.comparingLong(
                        annotation -> Math.abs(annotation.span().startMicros() - from)))
                .ifPresentOrElse(
                        annotation -> {
                            long onset = annotation.span().startMicros();
                            page.reveal(new Span(onset, onset));
                            page.selectionProperty().set(Optional.of(new Selection("", onset, onset)));
                            tasks.say(annotation.text());
                        },
                        () -> tasks.say(Messages.VIEWER.get("annotation.none")));
    }

    static String shortened(String text) {
        String line = text.replace("@@", " · ").replaceAll("\\s+", " ");
        return line.codePointCount(0, line.length()) <= MOST_CHARACTERS
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MOST_CHARACTERS - 1)) + "…";
    }

    @Override
    public void paint(Painter painter, PageGeometry page) {
        Color colour = painter.palette().of(MarkKind.NOTE);
        double[] freeFrom = new double[LINES];
        double lastRuleX = -2;
        int found = Arrays.binarySearch(latestEndSoFar, page.span().startMicros() - 1);
        for (int i = found >= 0 ? found : -found - 1;
                i < annotations.size()
                        && annotations.get(i).span().startMicros() < page.span().endMicros();
                i++) {
            Annotation annotation = annotations.get(i);
            double x = page.axis().x(annotation.span().startMicros());
            if (annotation.span().overlaps(page.span())) {
                if (x >= lastRuleX + 2) {
                    painter.rule(x, PageGeometry.HEADER, page.height(), Palette.faint(colour, 0.45), true);
                    lastRuleX = x;
                }
                painter.fill(
                        x,
                        page.height() - 3,
                        page.axis().x(annotation.span().endMicros()) - x,
                        3,
                        Palette.faint(colour, 0.5));
                paintText(painter, page, annotation, Math.max(0, x), freeFrom);
            }
        }
    }

    private static void paintText(
            Painter painter, PageGeometry page, Annotation annotation, double x, double[] freeFrom) {
        for (int line = 0; line < LINES; line++) {
            if (freeFrom[line] <= x) {
                String text = shortened(annotation.text());
                double width = painter.textWidth(text) + 8;
                double left = Math.max(freeFrom[line], Math.min(x, page.axis().width() - width));
                double y = page.height() - 11 - line * LINE_HEIGHT;
                painter.cover(
                        left + 1,
                        y - 7,
                        width,
                        14,
                        painter.palette()
                                .background()
                                .interpolate(painter.palette().of(MarkKind.NOTE), 0.1));
                painter.text(text, left + 5, y, HPos.LEFT, painter.palette().of(MarkKind.NOTE));
                freeFrom[line] = left + width + 2;
                return;
            }
        }
    }
}
