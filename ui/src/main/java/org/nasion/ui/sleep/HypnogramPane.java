package org.nasion.ui.sleep;

import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Span;
import org.nasion.sleep.Hypnogram;
import org.nasion.sleep.Stage;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.PageViewModel;

/** The hypnogram beneath the traces. A drag along a stage's row scores those epochs, a click goes there, and the wheel zooms. */
final class HypnogramPane extends Region {
    private static final double HEIGHT = 84;
    private static final double MARGIN = 78;
    private static final double RIGHT_MARGIN = 6;
    private static final double DRAG_FROM_PIXELS = 4;
    private static final long LEAST_MICROS = 10 * Stage.EPOCH_MICROS;

    private final SleepViewModel model;
    private final PageViewModel page;
    private final Surface labels;
    private final Surface plot;
    private final Rectangle marker = new Rectangle();
    private Span seen;
    private double pressX;
    private Stage dragged = Stage.WAKE;
    private @Nullable Span drag;

    HypnogramPane(SleepViewModel model, PageViewModel page, ObservableValue<Palette> palette) {
        this.model = model;
        this.page = page;
        seen = new Span(0, page.info().durationMicros());
        labels = new Surface(palette, 10, HypnogramPane::paintLabels);
        plot = new Surface(palette, 10, this::paintPlot);
        plot.setId("hypnogram");
        marker.fillProperty().bind(palette.map(colours -> Palette.faint(colours.text(), 0.35)));
        marker.setMouseTransparent(true);
        getChildren().addAll(labels, plot, marker);
        getChildren().forEach(child -> child.setManaged(false));
        setMinSize(0, HEIGHT);
        setPrefSize(0, HEIGHT);
        model.stateProperty().addListener((property, before, now) -> plot.repaint());
        page.spanProperty().addListener((property, before, now) -> follow());
        plot.setOnMousePressed(event -> {
            pressX = event.getX();
            dragged = HypnogramLane.stageAt(event.getY(), HEIGHT);
        });
        plot.setOnMouseDragged(event -> {
            if (event.isPrimaryButtonDown() && (drag != null || Math.abs(event.getX() - pressX) >= DRAG_FROM_PIXELS)) {
                drag = new Span(timeAt(Math.min(pressX, event.getX())), timeAt(Math.max(pressX, event.getX())));
                plot.repaint();
            }
        });
        plot.setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                release();
            }
        });
        plot.setOnScroll(event -> zoom(event.getX(), Math.pow(0.7, Math.signum(event.getDeltaY()))));
    }

    private void release() {
        if (drag == null) {
            page.goTo(timeAt(pressX));
        } else {
            model.score(drag, dragged);
            drag = null;
            plot.repaint();
        }
    }

    private TimeAxis axis() {
        return new TimeAxis(seen, Math.max(1, getWidth() - MARGIN - RIGHT_MARGIN));
    }

    private long timeAt(double x) {
        return axis().micros(Math.max(0, Math.min(axis().width(), x)));
    }

    private void zoom(double x, double factor) {
        long length = Math.max(LEAST_MICROS, Math.round(factor * (double) seen.durationMicros()));
        show(timeAt(x) - Math.round(x / axis().width() * (double) length), length);
    }

    private void follow() {
        if (!seen.overlaps(page.span())) {
            show(page.span().middleMicros() - seen.durationMicros() / 2, seen.durationMicros());
        }
        placeMarker();
    }

    private void show(long startMicros, long lengthMicros) {
        long length = Math.min(page.info().durationMicros(), lengthMicros);
        long start = Math.max(0, Math.min(page.info().durationMicros() - length, startMicros));
        seen = new Span(start, start + length);
        plot.repaint();
        placeMarker();
    }

    private void placeMarker() {
        double left = Math.max(0, axis().x(page.span().startMicros()));
        marker.setVisible(seen.overlaps(page.span()));
        marker.setX(MARGIN + left);
        marker.setWidth(
                Math.max(2, Math.min(axis().width(), axis().x(page.span().endMicros())) - left));
        marker.setHeight(HEIGHT);
    }

    private static void paintLabels(Painter painter, double width, double height) {
        painter.fill(0, 0, width, height, painter.palette().panel());
        painter.fill(0, 0, width, 1, painter.palette().grid());
        for (Stage stage : Stage.values()) {
            painter.text(
                    stage.title(),
                    MARGIN - 7,
                    HypnogramLane.topOf(stage, height) + height / Stage.values().length / 2,
                    HPos.RIGHT,
                    painter.palette().muted());
        }
    }

    private void paintPlot(Painter painter, double width, double height) {
        painter.fill(0, 0, width, height, painter.palette().panel());
        Stream.of(Stage.values())
                .forEach(stage -> painter.fill(
                        0,
                        HypnogramLane.topOf(stage, height),
                        width,
                        1,
                        painter.palette().grid()));
        new HypnogramLane(model.stateProperty().get().hypnogram()).paint(painter, axis(), height);
        if (drag != null) {
            new HypnogramLane(Hypnogram.ofFindings(
                            model.epochsOver(drag).stream().map(dragged::over).toList()))
                    .paint(painter, axis(), height);
        }
        if (seen.durationMicros() < page.info().durationMicros()) {
            painter.text(
                    page.clock().time(seen.startMicros()),
                    3,
                    height - 7,
                    HPos.LEFT,
                    painter.palette().text());
            painter.text(
                    page.clock().time(seen.endMicros()),
                    width - 3,
                    height - 7,
                    HPos.RIGHT,
                    painter.palette().text());
        }
    }

    @Override
    protected void layoutChildren() {
        labels.resizeRelocate(0, 0, getWidth(), HEIGHT);
        plot.resizeRelocate(MARGIN, 0, axis().width(), HEIGHT);
        placeMarker();
    }
}
