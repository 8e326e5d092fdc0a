package org.nasion.ui.groups;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.group.Snippet;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Electrode;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.traces.MarkLayer;

/** A group's average, then its members back to back, a second each, on the same rows and at the same gain. */
final class MemberStrip {
    private static final double LABELS_WIDTH = 40;
    private static final double LEAST_COLUMN_WIDTH = 104;
    private static final double AVERAGE_GAP = 10;
    private static final double HEADER = 40;
    private static final double FOOTER = 22;
    /** At first the average's peak is this many rows high. */
    private static final double PEAK_ROWS = 1.25;

    private static final double HEADROOM_ROWS = 1.6;
    private static final double GAIN_STEP = 1.3;
    private static final double MOST_ZOOM = 10;
    /** Left temporal, left parasagittal, midline, right parasagittal and right temporal, so that neighbours adjoin. */
    private static final List<String> ROW_ORDER = List.of(
            "F7", "T7", "P7", "Fp1", "F3", "C3", "P3", "O1", "Fz", "Cz", "Pz", "Fp2", "F4", "C4", "P4", "O2", "F8",
            "T8", "P8");

    private final StudyContext context;
    private final GroupsViewModel groups;
    private final Surface surface;
    private final SnippetsViewModel snippets;
    private int first;
    private int columns = 1;
    private double columnWidth = LEAST_COLUMN_WIDTH;
    private double zoom = 1;

    MemberStrip(StudyContext context, GroupsViewModel groups) {
        this.context = context;
        this.groups = groups;
        surface = new Surface(context.window().palette(), 11, this::paint);
        snippets = new SnippetsViewModel(context.study(), context.tasks(), surface::repaint);
        surface.setId("group-members");
        surface.setAccessibleText(Texts.get("members.accessible"));
    }

    Surface surface() {
        return surface;
    }

    int columns() {
        return columns;
    }

    void zoom(int steps) {
        zoom = Math.max(1 / MOST_ZOOM, Math.min(MOST_ZOOM, zoom * Math.pow(GAIN_STEP, steps)));
        surface.repaint();
    }

    /** The index of the member drawn there, or -1. */
    int memberAt(double x) {
        int index = first + (int) Math.floor((x - left(0)) / columnWidth);
        return index >= first && index < groups.cursor().members().size() ? index : -1;
    }

    private double left(int column) {
        return LABELS_WIDTH + AVERAGE_GAP + (column + 1) * columnWidth;
    }

    private void paint(Painter painter, double width, double height) {
        GroupCursor cursor = groups.cursor();
        if (cursor.members().isEmpty()) {
            return;
        }
        columns = Math.max(1, (int) ((width - LABELS_WIDTH - AVERAGE_GAP) / LEAST_COLUMN_WIDTH) - 1);
        columnWidth = (width - LABELS_WIDTH - AVERAGE_GAP) / (columns + 1);
        first = cursor.memberIndex() / columns * columns;
        List<Mark> page =
                cursor.members().subList(first, Math.min(cursor.members().size(), first + columns));
        List<Mark> standing = cursor.members().stream()
                .filter(mark -> mark.status() != MarkStatus.REJECTED)
                .toList();
        SnippetsViewModel.Request average =
                SnippetsViewModel.Request.of(Snippet.sample(standing.isEmpty() ? cursor.members() : standing));
        List<SnippetsViewModel.Request> members = page.stream()
                .map(mark -> SnippetsViewModel.Request.of(List.of(mark)))
                .toList();
        snippets.want(Stream.concat(members.stream(), Stream.of(average)).toList());

        Rows rows = rowsOf(cursor, height);
        painter.fill(LABELS_WIDTH, 0, columnWidth, height, painter.palette().panel());
        painter.text(
                Texts.get("average"),
                LABELS_WIDTH + columnWidth / 2,
                12,
                HPos.CENTER,
                painter.palette().text());
        painter.text(
                Texts.get("average.of", average.marks().size()),
                LABELS_WIDTH + columnWidth / 2,
                28,
                HPos.CENTER,
                painter.palette().muted());
        rows.label(painter, LABELS_WIDTH - 6);
        snippets.get(average).ifPresent(snippet -> rows.draw(painter, snippet, LABELS_WIDTH, columnWidth, false));
        for (int column = 0; column < page.size(); column++) {
            Mark mark = page.get(column);
            double left = left(column);
            paintColumn(painter, mark, left, height, first + column == cursor.memberIndex());
            snippets.get(members.get(column))
                    .ifPresent(snippet ->
                            rows.draw(painter, snippet, left, columnWidth, mark.status() == MarkStatus.REJECTED));
        }
        painter.text(
                Texts.get(
                        "scale",
                        Math.round(Math.abs(rows.height() / rows.gain())),
                        context.page().settings().negativeUp() ? 0 : 1),
                LABELS_WIDTH + columnWidth + AVERAGE_GAP,
                height - FOOTER / 2,
                HPos.LEFT,
                painter.palette().muted());
        painter.text(
                Texts.get(
                        "showing",
                        first + 1,
                        first + page.size(),
                        cursor.members().size()),
                width - 8,
                height - FOOTER / 2,
                HPos.RIGHT,
                painter.palette().muted());
    }

    private Rows rowsOf(GroupCursor cursor, double height) {
        List<String> names = context.study().reader().scalp().names().stream()
                .sorted(Comparator.comparingInt(
                        name -> ROW_ORDER.contains(name) ? ROW_ORDER.indexOf(name) : ROW_ORDER.size()))
                .toList();
        double rowHeight = (height - HEADER - FOOTER) / (Math.max(4, names.size()) + HEADROOM_ROWS);
        double peakMicrovolts = cursor.group()
                .map(group -> Sparkline.largest(group.sketch().waveform()))
                .filter(size -> size > 1)
                .orElse(100.0);
        return new Rows(
                names,
                rowHeight,
                (context.page().settings().negativeUp() ? 1 : -1) * zoom * PEAK_ROWS * rowHeight / peakMicrovolts);
    }

    private void paintColumn(Painter painter, Mark mark, double left, double height, boolean current) {
        Palette palette = painter.palette();
        double bottom = height - FOOTER;
        if (groups.cursor().isPicked(mark)) {
            painter.fill(left, 0, columnWidth, bottom, Palette.faint(palette.accent(), 0.14));
        }
        painter.rule(left + columnWidth, 0, bottom, palette.grid(), false);
        painter.rule(
                left + columnWidth * Snippet.PEAK_SAMPLE / Snippet.SAMPLES,
                HEADER,
                bottom,
                Palette.faint(palette.of(MarkKind.SPIKE), 0.35),
                true);
        if (current) {
            painter.outline(left, 1, columnWidth + 1, bottom - 1, palette.accent(), false);
            painter.outline(left + 1, 2, columnWidth - 1, bottom - 3, palette.accent(), false);
        }
        painter.symbol(MarkLayer.symbolOf(mark.status()), left + 13, 13, 4.5, palette.of(MarkKind.SPIKE));
        painter.text(context.page().clock().time(mark.span().middleMicros()), left + 23, 13, HPos.LEFT, palette.text());
        String standing = mark.status() == MarkStatus.PROPOSED
                ? Texts.get("confidence", mark.confidence())
                : Texts.of(mark.status());
        painter.text(standing, left + 23, 28, HPos.LEFT, palette.muted());
    }

    /** The rows from the top, with the pixels downwards for each microvolt. */
    private record Rows(List<String> names, double height, double gain) {
        void label(Painter painter, double right) {
            for (int row = 0; row < names.size(); row++) {
                painter.text(names.get(row), right, y(row), HPos.RIGHT, colourOf(painter, row));
            }
        }

        void draw(Painter painter, Snippet snippet, double left, double width, boolean faded) {
            for (int row = 0; row < names.size(); row++) {
                int source = snippet.names().indexOf(names.get(row));
                Color colour = faded
                        ? colourOf(painter, row).interpolate(painter.palette().background(), 0.6)
                        : colourOf(painter, row);
                if (source >= 0) {
                    painter.curve(
                            snippet.microvolts()[source],
                            left + 3,
                            (width - 6) / Snippet.SAMPLES,
                            y(row),
                            gain,
                            colour);
                }
            }
        }

        private double y(int row) {
            return HEADER + (row + HEADROOM_ROWS) * height;
        }

        private Color colourOf(Painter painter, int row) {
            return painter.palette()
                    .ofSide(Electrode.named(names.get(row)).map(Electrode::side).orElse(0));
        }
    }
}
