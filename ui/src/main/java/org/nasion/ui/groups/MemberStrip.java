package org.nasion.ui.groups;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import org.nasion.display.DisplaySettings;
import org.nasion.display.MontageLayout;
import org.nasion.group.Snippet;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.traces.MarkLayer;

/** A group's average, then its members back to back, a second each, in the toolbar's montage and all at one gain. */
final class MemberStrip {
    private static final double LABELS_WIDTH = 60;
    private static final double LEAST_COLUMN_WIDTH = 104;
    private static final double MOST_COLUMN_WIDTH = 180;
    private static final int MOST_COLUMNS = 10;
    private static final double AVERAGE_GAP = 10;
    private static final double HEADER = 40;
    private static final double FOOTER = 22;

    private static final double GAIN_STEP = 1.3;
    private static final double MOST_ZOOM = 10;

    private final StudyContext context;
    private final GroupsViewModel groups;
    private final Surface surface;
    private final SnippetsViewModel snippets;
    private int first;
    private int columns = 1;
    private double columnWidth = LEAST_COLUMN_WIDTH;
    private double zoom = 1;
    /** Kept while the next average is read, so that the traces do not jump with each decision. */
    private double microvoltsARow = 100;

    MemberStrip(StudyContext context, GroupsViewModel groups) {
        this.context = context;
        this.groups = groups;
        surface = new Surface(context.window().palette(), 11, this::paint);
        snippets = new SnippetsViewModel(context.study(), context.tasks(), surface::repaint);
        context.page().settingsProperty().addListener((property, before, now) -> surface.repaint());
        context.page().layoutProperty().addListener((property, before, now) -> surface.repaint());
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

    static boolean isOnHeading(double y) {
        return y < HEADER;
    }

    private double left(int column) {
        return LABELS_WIDTH + AVERAGE_GAP + (column + 1) * columnWidth;
    }

    private void paint(Painter painter, double width, double height) {
        GroupCursor cursor = groups.cursor();
        if (cursor.members().isEmpty()) {
            return;
        }
        double room = width - LABELS_WIDTH - AVERAGE_GAP - 2;
        columns = Math.max(
                1, Math.min(cursor.members().size(), Math.min(MOST_COLUMNS, (int) (room / LEAST_COLUMN_WIDTH) - 1)));
        columnWidth = Math.min(MOST_COLUMN_WIDTH, room / (columns + 1));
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
        DisplaySettings settings = context.page().settings();
        MontageLayout layout = context.page().layoutProperty().get();
        String channel = cursor.members().get(0).finding().channels().stream()
                .findFirst()
                .orElse("");
        SnippetsViewModel.View view =
                new SnippetsViewModel.View(StripRows.among(layout.rows(), channel), settings.filters());
        // An average is smaller than its members where they differ, so a member has a say in the gain too.
        SnippetsViewModel.Request typical = SnippetsViewModel.Request.of(
                List.of(cursor.members().get(cursor.members().size() / 2)));
        snippets.want(
                view,
                Stream.concat(members.stream(), Stream.of(typical, average)).toList());
        snippets.get(view, average)
                .ifPresent(snippet -> microvoltsARow = Math.max(
                        StripRows.microvoltsARow(snippet),
                        snippets.get(view, typical)
                                .map(StripRows::microvoltsARow)
                                .orElse(0.0)));
        StripRows rows = StripRows.of(
                view.rows(), HEADER, height - FOOTER, (settings.negativeUp() ? 1 : -1) * microvoltsARow / zoom);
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
        rows.label(painter, LABELS_WIDTH - 6, context.page()::labelOf);
        snippets.get(view, average).ifPresent(snippet -> rows.draw(painter, snippet, LABELS_WIDTH, columnWidth, false));
        for (int column = 0; column < page.size(); column++) {
            Mark mark = page.get(column);
            double left = left(column);
            paintColumn(painter, mark, left, height, first + column == cursor.memberIndex());
            snippets.get(view, members.get(column))
                    .ifPresent(snippet ->
                            rows.draw(painter, snippet, left, columnWidth, mark.status() == MarkStatus.REJECTED));
        }
        painter.text(
                Texts.get(
                        "scale",
                        Math.round(Math.abs(rows.height() / rows.gain())),
                        settings.negativeUp() ? 0 : 1,
                        layout.shown().title()),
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

    private void paintColumn(Painter painter, Mark mark, double left, double height, boolean current) {
        Palette palette = painter.palette();
        double bottom = height - FOOTER;
        if (groups.cursor().isPicked(mark)) {
            painter.fill(left, 0, columnWidth, bottom, Palette.faint(palette.accent(), 0.14));
        }
        painter.rule(left + columnWidth, 0, bottom, palette.grid(), false);
        painter.rule(
                StripRows.peakX(left, columnWidth),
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
}
