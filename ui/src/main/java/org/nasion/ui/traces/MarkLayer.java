package org.nasion.ui.traces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.pattern.PatternFacts;
import org.nasion.mark.pattern.Patterns;
import org.nasion.review.Vocabulary;
import org.nasion.ui.Names;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Symbol;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.Overlay;
import org.nasion.ui.feature.PageGeometry;

/** Draws the marks of one page: a symbol for the status above the traces, and a tint or a line behind them. */
@Deprecated
public final class MarkLayer implements Overlay {
    private static final double SYMBOL_Y = 22.5;
    private static final double SYMBOL_RADIUS = 4.5;
    private static final double LEAST_BOX_WIDTH = 12;
    /** On a page with more marks than this, the brief ones shrink to ticks, as the discharges of a pattern always do. */
    private static final int CROWD = 50;

    private static final double TICK = 4;
    private static final double CLUSTER_WIDTH = 100;

    private final MarksViewModel marks;
    private final Predicate<MarkKind> visible;

    public MarkLayer(MarksViewModel marks, Predicate<MarkKind> visible) {
        this.marks = marks;
        this.visible = visible;
    }

    public static Symbol symbolOf(MarkStatus status) {
        return switch (status) {
            case PROPOSED -> Symbol.RING;
            case ACCEPTED -> Symbol.DISC;
            case REJECTED -> Symbol.CROSS;
            case CORRECTED -> Symbol.DIAMOND;
            case ADDED -> Symbol.SQUARE;
            case DISPUTED -> Symbol.TRIANGLE;
        };
    }

    /** The screen's verdict is about the whole recording, so it has no place on a page. */
    private List<Mark> on(PageGeometry page) {
        List<Mark> found = new ArrayList<>(marks.shownIn(page.span()));
        found.removeIf(mark -> !visible.test(mark.kind()));
        marks.selected()
                .filter(mark ->
                        mark.span().overlaps(page.span()) && found.stream().noneMatch(this::isSelected))
                .ifPresent(found::add);
        found.removeIf(mark -> mark.kind().isWholeRecording());
        found.sort(Comparator.comparingDouble(mark -> symbolX(page, mark)));
        return found;
    }

    @Override
    public void paint(Painter painter, PageGeometry page) {
        List<Mark> all = on(page);
        Patterns patterns = new Patterns(all.stream());
        Map<Boolean, List<Mark>> byTick = all.stream()
                .collect(Collectors.partitioningBy(mark -> !isSelected(mark)
                        && ((all.size() > CROWD
                                        && mark.span().durationSeconds()
                                                        * page.axis().pixelsPerSecond()
                                                < LEAST_BOX_WIDTH)
                                || (mark.status() == MarkStatus.PROPOSED
                                        && patterns.holding(mark).isPresent()))));
        byTick.getOrDefault(true, List.of())
                .forEach(mark -> painter.fill(
                        symbolX(page, mark), PageGeometry.HEADER - TICK, 1.5, TICK, colourOf(painter, mark)));
        List<Mark> shown = byTick.getOrDefault(false, List.of());
        double lastSymbolX = Double.NEGATIVE_INFINITY;
        List<Mark> uncaptioned = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            Mark mark = shown.get(i);
            Color colour = colourOf(painter, mark);
            double x = symbolX(page, mark);

            paintExtent(painter, page, mark, colour);
            x = Math.max(x, Math.min(lastSymbolX + 2 * SYMBOL_RADIUS + 3, x + 4 * SYMBOL_RADIUS));
            lastSymbolX = x;
            if (isSelected(mark)) {
                painter.symbol(
                        Symbol.DISC,
                        x,
                        SYMBOL_Y,
                        SYMBOL_RADIUS + 3.5,
                        Palette.faint(painter.palette().accent(), 0.3));
            }
            painter.symbol(symbolOf(mark.status()), x, SYMBOL_Y, SYMBOL_RADIUS, colour);
            double room = (i + 1 < shown.size()
                            ? symbolX(page, shown.get(i + 1))
                            : page.axis().width())
                    - x
                    - 21;
            uncaptioned.add(mark);
            uncaptioned.removeIf(earlier -> symbolX(page, earlier) < symbolX(page, mark) - CLUSTER_WIDTH);
            Mark chief = chiefOf(uncaptioned);
            String caption = caption(chief);
            if (room > LEAST_BOX_WIDTH && painter.textWidth(caption) < room) {
                painter.text(caption, x + 13, SYMBOL_Y, HPos.LEFT, colourOf(painter, chief));
                uncaptioned.clear();
            }
        }
    }

    /** Symbols that stand close together share one caption: a seizure's, else a pattern's, else that of the last of them. */
    private static Mark chiefOf(List<Mark> cluster) {
        return Stream.of(MarkKind.SEIZURE, MarkKind.PATTERN)
                .flatMap(kind ->
                        cluster.stream().filter(mark -> mark.kind() == kind && mark.status() != MarkStatus.REJECTED))
                .findFirst()
                .orElse(cluster.get(cluster.size() - 1));
    }

    private static Color colourOf(Painter painter, Mark mark) {
        return mark.status() == MarkStatus.REJECTED
                ? painter.palette().muted()
                : painter.palette().of(mark.kind());
    }

    private boolean isSelected(Mark mark) {
        return marks.selected()
                .filter(selected -> selected.id().equals(mark.id()))
                .isPresent();
    }

    private static double symbolX(PageGeometry page, Mark mark) {
        return Math.max(
                SYMBOL_RADIUS + 3,
                page.axis()
                        .x(
                                mark.kind() == MarkKind.SPIKE
                                        ? mark.span().middleMicros()
                                        : mark.span().startMicros()));
    }

    private static String caption(Mark mark) {
        Finding finding = mark.finding();
        String kind = mark.kind().look().title();
        return switch (mark.kind()) {
            case SPIKE, SEIZURE ->
                finding.channels().isEmpty()
                        ? kind
                        : kind + " " + Names.in(finding.channels().get(0));
            case NOTE ->
                mark.comment()
                        .lines()
                        .findFirst()
                        .map(line -> AnnotationLayer.shortened(line))
                        .orElse(kind);
            case PATTERN ->
                kind + ": " + Vocabulary.inWords(finding.subtype()) + ", "
                        + PatternFacts.of(mark).particulars();
            default -> finding.subtype().isEmpty() ? kind : kind + ": " + finding.subtype();
        };
    }

    private void paintExtent(Painter painter, PageGeometry page, Mark mark, Color colour) {
        boolean selected = isSelected(mark);
        boolean open = mark.status().isOpen();
        if (mark.status() == MarkStatus.REJECTED && !selected) {
            return;
        }
        double left = Math.max(-2, page.axis().x(mark.span().startMicros()));
        double width =
                Math.min(page.axis().width() + 2, page.axis().x(mark.span().endMicros())) - left;
        if (mark.span().durationMicros() == 0 || mark.kind().isInstant()) {
            painter.rule(left, PageGeometry.HEADER, page.height(), colour, open);
            if (selected) {
                painter.fill(
                        left - 3,
                        PageGeometry.HEADER,
                        Math.max(0, width) + 7,
                        page.height(),
                        Palette.faint(colour, 0.16));
            }
            return;
        }
        double padding = Math.max(0, LEAST_BOX_WIDTH - width) / 2;
        if (mark.kind() == MarkKind.SPIKE) {
            paintSpike(painter, page, mark, left - padding, width + 2 * padding, colour);
            return;
        }
        double tint =
                switch (mark.kind()) {
                    case ARTIFACT -> 0.12;
                    case PATTERN -> 0.03;
                    default -> 0.05;
                };
        for (Band band : bands(page, mark)) {
            painter.fill(left - padding, band.top(), width + 2 * padding, band.height(), Palette.faint(colour, tint));
            if (selected || mark.kind() != MarkKind.ARTIFACT || !open) {
                painter.outline(
                        left - padding,
                        band.top(),
                        width + 2 * padding,
                        band.height(),
                        selected ? painter.palette().accent() : Palette.faint(colour, 0.7),
                        open);
            }
        }
    }

    /** No line comes near a spike, whose shape is what the reader judges. The selected one's rows are pointed out from the margin. */
    private void paintSpike(Painter painter, PageGeometry page, Mark mark, double left, double width, Color colour) {
        boolean selected = isSelected(mark);
        painter.fill(left, PageGeometry.HEADER, width, page.height(), Palette.faint(colour, selected ? 0.1 : 0.055));
        for (Band band : bands(page, mark)) {
            if (selected) {
                painter.fill(0, band.top(), 3, band.height(), colour);
            } else {
                painter.fill(left, band.top(), width, band.height(), Palette.faint(colour, 0.09));
            }
        }
    }

    private record Band(double top, double height) {}

    /** A spike's strongest channel, an artifact's channels, else the whole height. Neighbouring rows join. */
    private static List<Band> bands(PageGeometry page, Mark mark) {
        List<String> channels = mark.finding().channels();
        int[] rows = page.rowsShowing(
                switch (mark.kind()) {
                    case SPIKE -> channels.subList(0, Math.min(1, channels.size()));
                    case SEIZURE, PATTERN -> List.of();
                    default -> channels;
                });
        if (rows.length == 0) {
            boolean elsewhere = mark.kind() == MarkKind.ARTIFACT && !channels.isEmpty();
            return List.of(
                    elsewhere
                            ? new Band(PageGeometry.HEADER, 3)
                            : new Band(PageGeometry.HEADER, page.height() - PageGeometry.HEADER));
        }
        List<Band> bands = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < rows.length; i++) {
            if (i + 1 == rows.length || rows[i + 1] != rows[i] + 1) {
                bands.add(new Band(
                        page.rowY(rows[first]) - page.rowHeight() / 2,
                        page.rowY(rows[i]) - page.rowY(rows[first]) + page.rowHeight()));
                first = i + 1;
            }
        }
        return bands;
    }

    /** Selects the mark whose symbol was clicked, or the briefest one under the pointer. */
    @Override
    public void click(PageGeometry page, double x, double y) {
        Optional<Mark> hit = y < PageGeometry.HEADER
                ? on(page).stream()
                        .filter(mark -> Math.abs(symbolX(page, mark) - x) <= 3 * SYMBOL_RADIUS)
                        .min(Comparator.comparingDouble(mark -> Math.abs(symbolX(page, mark) - x)))
                : on(page).stream()
                        .filter(mark -> covers(page, mark, x, y))
                        .min(Comparator.comparingLong(mark -> mark.span().durationMicros()));
        hit.ifPresent(marks::select);
    }

    private static boolean covers(PageGeometry page, Mark mark, double x, double y) {
        return x >= page.axis().x(mark.span().startMicros()) - LEAST_BOX_WIDTH / 2
                && x <= page.axis().x(mark.span().endMicros()) + LEAST_BOX_WIDTH / 2
                && (mark.kind() != MarkKind.ARTIFACT
                        || bands(page, mark).stream()
                                .anyMatch(band -> y >= band.top() && y <= band.top() + band.height()));
    }
}
