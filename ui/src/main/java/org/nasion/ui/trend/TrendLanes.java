package org.nasion.ui.trend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.nasion.recording.Span;
import org.nasion.trend.plot.Plot;
import org.nasion.trend.plot.PlotPicture;
import org.nasion.ui.Names;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.overview.TimeTicks;

/** The lanes with their titles, scales and time axis. A click goes to that time, a drag pans, the wheel zooms, and a title drags its lane. */
final class TrendLanes extends Region {
    static final int GAP = 3;

    private static final double TITLES = 138;
    private static final double MARGIN = TITLES + 34;
    private static final double RIGHT_MARGIN = 6;
    private static final double AXIS = 15;
    private static final double LINE = 12;
    private static final double ZOOM_STEP = 0.7;

    private final TrendsViewModel model;
    private final PageViewModel page;
    private final Surface labels;
    private final Surface plots;
    private final Rectangle marker = new Rectangle();
    private double pressX;
    private Span pressed = new Span(0, 0);
    private Optional<Placed> grabbed = Optional.empty();

    private record Placed(PlotPicture picture, double top) {}

    TrendLanes(
            TrendsViewModel model,
            PageViewModel page,
            ObservableValue<Palette> palette,
            LongConsumer goTo,
            Consumer<String> readout) {
        this.model = model;
        this.page = page;
        labels = new Surface(palette, 10, this::paintLabels);
        plots = new Surface(palette, 10, this::paintPlots);
        plots.setId("trends");
        marker.setFill(Color.TRANSPARENT);
        marker.strokeProperty().bind(palette.map(Palette::text));
        marker.setMouseTransparent(true);
        getChildren().addAll(labels, plots, marker);
        getChildren().forEach(child -> child.setManaged(false));
        setMinSize(0, 0);
        model.drawingProperty().addListener((property, before, now) -> {
            labels.repaint();
            plots.repaint();
            placeMarker();
        });
        page.spanProperty().addListener((property, before, now) -> {
            if (getScene() != null) {
                model.reveal(now);
                placeMarker();
            }
        });
        plots.setOnMousePressed(event -> {
            pressX = event.getX();
            pressed = model.span();
        });
        plots.setOnMouseDragged(event -> model.show(
                new TimeAxis(pressed, plots.getWidth()).micros(pressX - event.getX()), pressed.durationMicros()));
        plots.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                goTo.accept(axis().micros(event.getX()));
            }
        });
        plots.setOnScroll(event -> model.zoom(
                Math.pow(ZOOM_STEP, Math.signum(event.getDeltaY())),
                new TimeAxis(model.span(), plots.getWidth()).micros(event.getX())));
        plots.setOnMouseMoved(event -> readout.accept(valuesAt(event.getX(), event.getY())));
        plots.setOnMouseExited(event -> readout.accept(""));
        labels.setCursor(Cursor.OPEN_HAND);
        labels.setOnMousePressed(event -> grabbed = laneAt(event.getY()).filter(lane -> event.isPrimaryButtonDown()));
        labels.setOnMouseReleased(event -> grabbed.ifPresent(lane -> laneAt(event.getY())
                .ifPresent(other -> model.move(
                        lane.picture().plot().key(), other.picture().plot().key()))));
    }

    private TimeAxis axis() {
        return new TimeAxis(model.drawingProperty().get().span(), Math.max(1, getWidth() - MARGIN - RIGHT_MARGIN));
    }

    private List<Placed> lanes() {
        List<Placed> placed = new ArrayList<>();
        double top = 0;
        for (PlotPicture picture : model.drawingProperty().get().pictures()) {
            placed.add(new Placed(picture, top));
            top += picture.height() + GAP;
        }
        return placed;
    }

    private Optional<Placed> laneAt(double y) {
        return lanes().stream()
                .filter(lane ->
                        y >= lane.top() && y < lane.top() + lane.picture().height())
                .findFirst();
    }

    private String valuesAt(double x, double y) {
        return page.clock().time(axis().micros(x))
                + laneAt(y)
                        .filter(lane -> x >= 0 && x < lane.picture().width())
                        .map(lane -> "   " + lane.picture().plot().title() + ": "
                                + lane.picture().describe((int) x, (int) (y - lane.top()), Names::ofGroup))
                        .orElse("");
    }

    private void paintPlots(Painter painter, double width, double height) {
        Palette palette = painter.palette();
        model.setRoom((int) width, (int) (height - AXIS), palette.dark());
        painter.fill(0, 0, width, height, palette.panel());
        for (Placed lane : lanes()) {
            PlotPicture picture = lane.picture();
            painter.inBand(lane.top(), picture.height(), band -> {
                band.fill(0, 0, width, picture.height(), palette.background());
                if (picture.plot().style() != Plot.Style.BARS) {
                    picture.axis()
                            .forEach(label ->
                                    band.fill(0, label.share() * (picture.height() - 1), width, 1, palette.grid()));
                }
                band.picture(picture.argb(), picture.width(), width, picture.height());
                if (picture.plot().style() != Plot.Style.BARS && picture.plot().isEmpty()) {
                    String key = picture.plot().key().equals("heart_rate") ? "unmeasured.heart" : "unmeasured";
                    band.text(
                            TrendsViewModel.TEXT.get(key),
                            width / 2,
                            picture.height() / 2.0,
                            HPos.CENTER,
                            palette.muted());
                }
            });
        }
        if (lanes().isEmpty()) {
            painter.text(
                    TrendsViewModel.TEXT.get(model.available().isEmpty() ? "waiting" : "noLanes"),
                    width / 2,
                    height / 2,
                    HPos.CENTER,
                    palette.muted());
        }
        TimeTicks.paint(painter, axis(), page, 0, height - AXIS);
    }

    private void paintLabels(Painter painter, double width, double height) {
        painter.fill(0, 0, width, height, painter.palette().panel());
        for (Placed lane : lanes()) {
            PlotPicture picture = lane.picture();
            painter.fill(
                    0,
                    lane.top() + picture.height() + 1,
                    width,
                    1,
                    painter.palette().grid());
            boolean named = picture.plot().style() == Plot.Style.BARS;
            painter.text(
                    picture.plot().title(),
                    6,
                    lane.top() + LINE / 2,
                    HPos.LEFT,
                    painter.palette().text());
            if (picture.height() >= 2 * LINE - 2) {
                paintLegend(painter, picture, lane.top() + 1.5 * LINE);
            }
            double last = Double.NEGATIVE_INFINITY;
            for (PlotPicture.Label label : picture.axis()) {
                double y = lane.top()
                        + Math.max(
                                LINE / 2 - 2,
                                Math.min(picture.height() - LINE / 2 + 2, label.share() * picture.height()));
                if (y - last >= LINE - 3) {
                    double taken = named && y < lane.top() + 2.3 * LINE
                            ? painter.textWidth(
                                    y < lane.top() + 1.3 * LINE ? picture.plot().title() : picture.range())
                            : 0;
                    painter.text(
                            fitted(painter, Names.ofGroup(label.text()), MARGIN - taken - 16),
                            MARGIN - 4,
                            y,
                            HPos.RIGHT,
                            painter.palette().muted());
                    last = y;
                }
            }
        }
    }

    private static String fitted(Painter painter, String text, double width) {
        String shown = text;
        for (int length = text.length() - 1; length > 0 && painter.textWidth(shown) > width; length--) {
            shown = text.substring(0, length) + "…";
        }
        return shown;
    }

    private static void paintLegend(Painter painter, PlotPicture picture, double y) {
        Plot plot = picture.plot();
        double x = 6;
        for (int step = 0; step < 36 && plot.style().isSpectrum(); step++) {
            painter.fill(x++, y - 3, 1, 7, colourOf(PlotPicture.colourOf(plot.style(), step / 35.0)));
        }
        String range = plot.style() == Plot.Style.TWO_SIDED_SPECTRUM
                ? TrendsViewModel.TEXT.get("legend.sides")
                : picture.range();
        painter.text(
                range,
                x + (plot.style().isSpectrum() ? 4 : 0),
                y,
                HPos.LEFT,
                painter.palette().muted());
        x += painter.textWidth(range) + 8;
        if (plot.style() == Plot.Style.LINES || plot.style() == Plot.Style.BANDS) {
            for (int row = 0; row < plot.rows().size(); row += plot.style() == Plot.Style.BANDS ? 2 : 1) {
                String word = plot.rows().get(row).name().split(" ", -1)[0];
                painter.text(
                        word,
                        x,
                        y,
                        HPos.LEFT,
                        colourOf(plot.rows()
                                .get(row)
                                .tint()
                                .rgb(painter.palette().dark())));
                x += word.isEmpty() ? 0 : painter.textWidth(word) + 6;
            }
        }
    }

    private static Color colourOf(int rgb) {
        return Color.rgb(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    private void placeMarker() {
        double left = Math.max(0, axis().x(page.span().startMicros()));
        marker.setVisible(axis().span().overlaps(page.span()));
        marker.setX(Math.rint(MARGIN + left) + 0.5);
        marker.setY(0.5);
        marker.setWidth(Math.rint(
                Math.max(3, Math.min(axis().width(), axis().x(page.span().endMicros())) - left)));
        marker.setHeight(Math.max(0, getHeight() - AXIS));
    }

    @Override
    protected void layoutChildren() {
        labels.resizeRelocate(0, 0, getWidth(), getHeight());
        plots.resizeRelocate(MARGIN, 0, axis().width(), getHeight());
        placeMarker();
    }
}
