package org.nasion.ui.overview;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Annotation;
import org.nasion.recording.Span;
import org.nasion.study.Study;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.AnalysisViewModel;
import org.nasion.ui.feature.Lane;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

/** The whole recording in one strip: trends, a lane for each kind of mark, gaps, what has been read, and where the page is. */
@Deprecated
public final class Overview extends Region {
    private static final Messages TEXT = Messages.VIEWER;
    private static final List<MarkKind> KINDS = MarkKind.ON_PAGES;
    /** That these are empty is a finding. */
    private static final List<MarkKind> ALWAYS_SHOWN = List.of(MarkKind.SPIKE, MarkKind.SEIZURE);

    private static final double MARGIN = 78;
    private static final double RIGHT_MARGIN = 6;
    private static final double TOP = 2;

    private static final double LANE = 11;
    private static final double READ = 3;
    private static final double AXIS = 13;
    private static final double TRENDS =
            TrendStrips.STRIPS.stream().mapToDouble(TrendStrips.Strip::height).sum();
    private static final double LEAST_MARKER_WIDTH = 5;
    private static final double FONT_SIZE = 9;
    private static final long DENSITY_PAUSE_MILLIS = 300;

    /** In pixels. */
    public static final double HEIGHT = TOP + TRENDS + KINDS.size() * LANE + READ + AXIS;

    private final PageViewModel page;
    private volatile Span whole;
    private final Surface frame;
    private final Surface trendSurface;
    private final Surface laneSurface;
    private final Surface readSurface;
    private final Rectangle marker = new Rectangle();
    private final Rectangle cursor = new Rectangle();
    private final Map<MarkKind, List<Lane>> lanes = new EnumMap<>(MarkKind.class);
    private final Runnable recount;
    private volatile List<Mark> marks = List.of();
    private volatile List<Annotation> annotations = List.of();
    private final TrendStrips trends;
    private List<MarkKind> shownKinds = ALWAYS_SHOWN;
    private volatile @Nullable Study study;
    private MarkDensity density = new MarkDensity(List.of(), List.of(), 1);

    public Overview(
            ObservableValue<Palette> palette,
            PageViewModel page,
            MarksViewModel marksModel,
            AnalysisViewModel analyses,
            ReadRanges read,
            Tasks tasks) {
        this.page = page;
        whole = new Span(0, page.info().durationMicros());
        frame = new Surface(palette, FONT_SIZE, this::paintFrame);
        trendSurface = new Surface(palette, FONT_SIZE, this::paintTrends);
        laneSurface = new Surface(palette, FONT_SIZE, this::paintLanes);
        readSurface = new Surface(
                palette,
                FONT_SIZE,
                (painter, width, height) ->
                        paintRead(painter, width, read.rangesProperty().get()));
        marker.strokeProperty().bind(palette.map(Palette::text));
        marker.fillProperty().bind(palette.map(colours -> Palette.faint(colours.background(), 0.3)));
        cursor.fillProperty().bind(palette.map(Palette::accent));
        getChildren().addAll(frame, trendSurface, laneSurface, readSurface, marker, cursor);
        getChildren().forEach(child -> child.setManaged(false));
        setId("overview");
        marker.setId("page-marker");
        setAccessibleText(TEXT.get("overview.toggle"));
        setCursor(Cursor.HAND);
        setOnMousePressed(this::goTo);
        setOnMouseDragged(this::goTo);
        setOnScroll(event -> page.turn(event.getDeltaY() + event.getDeltaX() < 0 ? 1 : -1));

        page.spanProperty().addListener((property, before, now) -> placeMarker());
        page.selectionProperty().addListener((property, before, now) -> placeMarker());
        read.rangesProperty().addListener((property, before, now) -> readSurface.repaint());
        trends = new TrendStrips(() -> whole, analyses, tasks, trendSurface::repaint);
        recount = tasks.coalescing(DENSITY_PAUSE_MILLIS, () -> {
            Study known = study;
            if (known != null) {
                trends.leaveOut(
                        known.reader(),
                        known.review().marks(),
                        known.review().results().artifacts());
            }
            MarkDensity counted = new MarkDensity(marks, annotations, whole.endMicros());
            tasks.foreground().execute(() -> {
                density = counted;
                showLanes();
                repaintLanes();
            });
        });
        marksModel.shownProperty().addListener(observable -> {
            marks = marksModel.shown();
            recount.run();
        });
        page.shownProperty().addListener((property, before, now) -> {
            if (page.info().durationMicros() == whole.endMicros()) {
                return;
            }
            whole = new Span(0, page.info().durationMicros());
            List.of(frame, trendSurface, readSurface).forEach(Surface::repaint);
            placeMarker();
            recount.run();
        });
    }

    /** Greys out the trends where the study's artifacts spoil them. */
    public void heedArtifacts(Study heeded) {
        study = heeded;
        recount.run();
    }

    public void addLane(MarkKind kind, Lane lane) {
        lanes.computeIfAbsent(kind, unused -> new ArrayList<>()).add(lane);
        repaintLanes();
    }

    public void showAnnotations(List<Annotation> found) {
        annotations = found;
        recount.run();
    }

    public void repaintLanes() {
        laneSurface.repaint();
    }

    /** The lanes that hold something share the room of all, so the traces above never move. */
    private void showLanes() {
        List<MarkKind> now = KINDS.stream()
                .filter(kind -> ALWAYS_SHOWN.contains(kind) || density.has(kind))
                .toList();
        if (!now.equals(shownKinds)) {
            shownKinds = now;
            frame.repaint();
        }
    }

    private double laneHeight() {
        return Math.floor(KINDS.size() * LANE / shownKinds.size());
    }

    private TimeAxis axis() {
        return new TimeAxis(whole, Math.max(1, getWidth() - MARGIN - RIGHT_MARGIN));
    }

    private void goTo(MouseEvent event) {
        if (event.getButton() != MouseButton.SECONDARY) {
            page.goTo(timeAt(event));
        }
    }

    private long timeAt(MouseEvent event) {
        return Math.max(0, Math.min(whole.endMicros(), axis().micros(event.getX() - MARGIN)));
    }

    @Override
    protected void layoutChildren() {
        double width = axis().width();
        frame.resizeRelocate(0, 0, getWidth(), getHeight());
        trendSurface.resizeRelocate(MARGIN, TOP, width, TRENDS);
        laneSurface.resizeRelocate(MARGIN, TOP + TRENDS, width, KINDS.size() * LANE);
        readSurface.resizeRelocate(MARGIN, HEIGHT - AXIS - READ, width, READ);
        placeMarker();
    }

    private void placeMarker() {
        TimeAxis axis = axis();
        double left = axis.x(page.span().startMicros());
        double width = Math.min(axis.width(), axis.x(page.span().endMicros())) - left;
        marker.setX(Math.rint(MARGIN + left - Math.max(0, LEAST_MARKER_WIDTH - width) / 2) + 0.5);
        marker.setWidth(Math.rint(Math.max(LEAST_MARKER_WIDTH, width)));
        marker.setY(TOP - 0.5);
        marker.setHeight(HEIGHT - AXIS - TOP);
        cursor.setVisible(page.selection().isPresent());
        cursor.setX(Math.rint(MARGIN + axis.x(page.cursorMicros())));
        cursor.setY(TOP);
        cursor.setWidth(1);
        cursor.setHeight(marker.getHeight());
    }

    private void paintFrame(Painter painter, double width, double height) {
        Palette palette = painter.palette();
        painter.fill(0, 0, width, height, palette.panel());
        painter.fill(0, 0, width, 1, palette.grid());
        double top = TOP;
        for (TrendStrips.Strip strip : TrendStrips.STRIPS) {
            title(
                    painter,
                    strip.title(),
                    top + strip.height() / 2.0,
                    strip.side() == 0 ? palette.muted() : palette.ofSide(strip.side()));
            top += strip.height();
        }
        for (int lane = 0; lane < shownKinds.size(); lane++) {
            title(
                    painter,
                    shownKinds.get(lane).look().plural(),
                    TOP + TRENDS + (lane + 0.5) * laneHeight(),
                    palette.of(shownKinds.get(lane)));
        }
        title(painter, TEXT.get("overview.read"), HEIGHT - AXIS + 4, palette.heart());
        TimeTicks.paint(painter, axis(), page, MARGIN, HEIGHT - AXIS);
    }

    private static void title(Painter painter, String text, double y, Color colour) {
        painter.text(text, MARGIN - 7, y, HPos.RIGHT, colour);
    }

    private void paintTrends(Painter painter, double width, double height) {
        painter.fill(0, 0, width, height, painter.palette().panel());
        trends.paint(painter, width);
        paintGaps(painter, height);
    }

    private void paintLanes(Painter painter, double width, double height) {
        painter.fill(0, 0, width, height, painter.palette().panel());
        paintGaps(painter, height);
        for (int lane = 0; lane < shownKinds.size(); lane++) {
            MarkKind kind = shownKinds.get(lane);
            double high = laneHeight();
            painter.inBand(lane * high, high, band -> {
                band.fill(0, high - 1, width, 1, band.palette().grid());
                lanes.getOrDefault(kind, List.of()).forEach(extra -> extra.paint(band, axis(), high - 1));
                density.paint(kind, band, width, high);
            });
        }
    }

    private void paintGaps(Painter painter, double height) {
        TimeAxis axis = axis();
        Color colour = painter.palette().muted().interpolate(painter.palette().panel(), 0.6);
        page.gaps()
                .forEach(gap -> painter.fill(
                        axis.x(gap.startMicros()),
                        0,
                        axis.x(gap.endMicros()) - axis.x(gap.startMicros()),
                        height,
                        colour));
    }

    private void paintRead(Painter painter, double width, List<Span> ranges) {
        TimeAxis axis = axis();
        painter.fill(0, 0, width, READ, painter.palette().grid());
        ranges.forEach(span -> painter.fill(
                axis.x(span.startMicros()),
                0,
                axis.x(span.endMicros()) - axis.x(span.startMicros()),
                READ,
                painter.palette().heart()));
    }
}
