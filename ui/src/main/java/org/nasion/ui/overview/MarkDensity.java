package org.nasion.ui.overview;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Annotation;
import org.nasion.recording.Span;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.TimeAxis;

/** How many marks of each kind touch each column of the overview, so that painting does not depend on their number. */
final class MarkDensity {
    private static final int COLUMNS = 4096;
    /** So many marks in one pixel fill the lane. */
    private static final double FULL_COUNT = 12;

    private final Map<MarkKind, int[]> open = new EnumMap<>(MarkKind.class);
    private final Map<MarkKind, int[]> confirmed = new EnumMap<>(MarkKind.class);

    /** Rejected marks are left out; the file's annotations count as confirmed notes. */
    MarkDensity(List<Mark> marks, List<Annotation> annotations, long durationMicros) {
        TimeAxis axis = new TimeAxis(new Span(0, durationMicros), COLUMNS);
        for (Mark mark : marks) {
            if (mark.status() != MarkStatus.REJECTED && mark.kind().isOnPages()) {
                count(mark.status().isOpen() ? open : confirmed, mark.kind(), mark.span(), axis);
            }
        }
        annotations.forEach(annotation -> count(confirmed, MarkKind.NOTE, annotation.span(), axis));
    }

    private static void count(Map<MarkKind, int[]> counts, MarkKind kind, Span span, TimeAxis axis) {
        int[] columns = counts.computeIfAbsent(kind, unused -> new int[COLUMNS]);
        int last = (int) Math.min(COLUMNS - 1, axis.x(span.endMicros()));
        for (int column = (int) Math.max(0, axis.x(span.startMicros())); column <= last; column++) {
            columns[column]++;
        }
    }

    boolean has(MarkKind kind) {
        return open.containsKey(kind) || confirmed.containsKey(kind);
    }

    /** Open marks rise from the lane's foot, pale and higher where they crowd; a confirmed one is solid and of full height. */
    void paint(MarkKind kind, Painter painter, double width, double height) {
        Color colour = painter.palette().of(kind);
        Color pale = colour.interpolate(painter.palette().panel(), 0.25);
        double tick = kind == MarkKind.ARTIFACT ? 1 : 2;
        for (int x = 0; x < width; x++) {
            int count = most(open.get(kind), x, width);
            if (count > 0) {
                double bar = (height - 1) * Math.min(1, 0.6 + 0.4 * Math.log(count) / Math.log(FULL_COUNT));
                painter.fill(x, height - 1 - bar, tick, bar, pale);
            }
        }
        for (int x = 0; x < width; x++) {
            if (most(confirmed.get(kind), x, width) > 0) {
                painter.fill(x, 0, 2, height - 1, colour);
            }
        }
    }

    private static int most(int @Nullable [] columns, int x, double width) {
        int most = 0;
        int from = (int) (x * COLUMNS / width);
        for (int column = from;
                columns != null && column < Math.min(COLUMNS, Math.max(from + 1, (int) ((x + 1) * COLUMNS / width)));
                column++) {
            most = Math.max(most, columns[column]);
        }
        return most;
    }
}
