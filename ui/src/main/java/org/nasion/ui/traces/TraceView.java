package org.nasion.ui.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.HPos;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.nasion.display.Page;
import org.nasion.display.Trace;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.Lane;
import org.nasion.ui.feature.Overlay;
import org.nasion.ui.feature.PageGeometry;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.Tasks;

/** The page: row labels, overlays, traces, and the strips beneath. It uses no JavaFX control, so it can show before they load. */
@Deprecated
public final class TraceView extends Region {
    private static final Duration RETRY = Duration.seconds(1);
    private static final Duration SLOW = Duration.millis(400);
    private static final double FONT_SIZE = 11;
    private static final long PREPARE_DELAY_MILLIS = 30;

    private record Layer(Overlay overlay, ObservableValue<Boolean> shown) {}

    private record Strip(Surface surface, Surface title, double height, ObservableValue<Boolean> shown) {}

    private final PageViewModel model;
    private final ObservableValue<Palette> palette;
    private final ObservableValue<Number> pixelsPerMm;
    private final InvalidationListener refresher = observable -> refresh();
    private final Tasks tasks;
    private final Paper paper;
    private final TraceInk ink;
    private final RowLabels labels;
    private final TraceMouse mouse;
    private final Surface traces;
    private final Surface margin;
    private final PageBanner warning = new PageBanner("signal-warning", Color.web("#FFB3AD"));
    private final PageBanner processing = new PageBanner("reduction-banner", Color.web("#FFE08A"));
    private final List<Layer> layers = new ArrayList<>();
    private final List<Strip> strips = new ArrayList<>();
    private final PauseTransition retry = new PauseTransition(RETRY);
    private final PauseTransition slow = new PauseTransition(SLOW);
    private @Nullable PageGeometry geometry;
    private List<?> labelled = List.of();
    private boolean waiting;

    public TraceView(
            PageViewModel model, ObservableValue<Palette> palette, ObservableValue<Number> pixelsPerMm, Tasks tasks) {
        this.model = model;
        this.palette = palette;
        this.pixelsPerMm = pixelsPerMm;
        this.tasks = tasks;
        paper = new Paper(model);
        ink = new TraceInk(model, tasks, this::prepareNextPage);
        labels = new RowLabels(model);
        traces = new Surface(palette, FONT_SIZE, (painter, width, height) -> paint(painter));
        margin = new Surface(palette, FONT_SIZE, (painter, width, height) -> labels.paint(painter, geometry(), width));
        mouse = new TraceMouse(model, this);
        mouse.attachTo(traces);
        traces.setId("traces");
        traces.setManaged(false);
        margin.setManaged(false);
        margin.setOnScroll(event -> model.scrollRows(-(int) Math.signum(event.getDeltaY()) * 3));
        margin.setOnMousePressed(event -> pickRow(event.getY()));
        getChildren().addAll(margin, traces, warning, processing);
        setFocusTraversable(true);
        setAccessibleText(Messages.VIEWER.get("page.accessible"));
        followModel();
    }

    private void say(PageBanner banner, String text) {
        if (banner.say(text)) {
            requestLayout();
        }
    }

    private void followModel() {
        model.warningProperty().addListener((property, before, now) -> say(warning, now));
        model.shownProperty().addListener(observable -> turn());
        Stream.of(
                        model.settingsProperty(),
                        model.selectionProperty(),
                        model.badElectrodesProperty(),
                        model.failureProperty())
                .forEach(property -> property.addListener(refresher));
        pixelsPerMm.addListener(new WeakInvalidationListener(refresher));
        model.layoutProperty().addListener((property, before, now) -> requestLayout());
        retry.setOnFinished(event -> model.reload());
        slow.setOnFinished(event -> {
            waiting = !isCurrent();
            repaint();
        });
        model.spanProperty()
                .addListener((property, before, now) -> Platform.runLater(() -> {
                    if (!isCurrent()) {
                        slow.play();
                    }
                }));
    }

    private boolean isCurrent() {
        return model.shownProperty().get().span().equals(model.span());
    }

    private void refresh() {
        takeInChange();
        repaint();
    }

    private void turn() {
        say(processing, model.shownProperty().get().reduction().banner());
        takeInChange();
        traces.showPrepared(model.shownProperty().get());
        repaintStrips();
    }

    /** Not while the cursor is about, because what it shows depends on which page is on screen. */
    private void prepareNextPage() {
        ink.nextPage()
                .filter(next -> model.selection().isEmpty()
                        && model.selectionProperty()
                                .get()
                                .filter(cursor -> cursor.span().overlaps(next.span()))
                                .isEmpty())
                .ifPresent(next -> traces.prepare(
                        next, (painter, width, height) -> paintPage(painter, next, geometry(next, width, height))));
    }

    private void takeInChange() {
        geometry = null;
        waiting &= !isCurrent();
        if (!model.failureProperty().get().isEmpty() && getScene() != null) {
            retry.playFromStart();
        }
        List<?> now = List.of(
                model.shownProperty().get().traces().stream().map(Trace::row).toList(),
                model.settings(),
                model.badElectrodesProperty().get(),
                model.selectionProperty().get().isPresent(),
                model.cursorRow(),
                pixelsPerMm.getValue());
        if (!now.equals(labelled)) {
            labelled = now;
            margin.repaint();
            requestLayout();
        }
    }

    public void repaint() {
        traces.repaint();
        repaintStrips();
    }

    private void repaintStrips() {
        strips.stream()
                .filter(strip -> strip.shown().getValue())
                .forEach(strip -> strip.surface().repaint());
    }

    PageGeometry geometry() {
        if (geometry == null) {
            geometry = geometry(model.shownProperty().get(), traces.getWidth(), traces.getHeight());
        }
        return geometry;
    }

    private PageGeometry geometry(Page page, double width, double height) {
        return new PageGeometry(
                page, model.settings(), width, height, pixelsPerMm.getValue().doubleValue());
    }

    /** Later overlays lie over earlier ones. Whoever changes the switch calls {@link #repaint()}. */
    public void addOverlay(Overlay overlay, ObservableValue<Boolean> shown) {
        layers.add(new Layer(overlay, shown));
        repaint();
    }

    /** Whoever changes the switch calls {@link #requestLayout()}. */
    public void addStrip(String title, double height, Lane lane, ObservableValue<Boolean> shown) {
        Surface surface = new Surface(palette, FONT_SIZE - 1, (painter, width, high) -> {
            lane.paint(painter, geometry().axis(), high);
            painter.fill(0, 0, width, 1, painter.palette().grid());
        });
        Surface heading = new Surface(palette, FONT_SIZE - 1, (painter, width, high) -> {
            painter.fill(0, 0, width, 1, painter.palette().grid());
            painter.rule(width - 1, 0, high, painter.palette().grid(), false);
            List<String> words = List.of(title.split(" ", painter.textWidth(title) < width - 12 ? 1 : 3));
            for (int line = 0; line < words.size(); line++) {
                painter.text(
                        words.get(line),
                        width - 8,
                        high / 2 + 12 * (line - (words.size() - 1) / 2.0),
                        HPos.RIGHT,
                        painter.palette().muted());
            }
        });
        strips.add(new Strip(surface, heading, height, shown));
        getChildren().addAll(surface, heading);
    }

    /** Gives up a drag, or else the cursor. */
    public void escape() {
        if (!mouse.cancel()) {
            model.selectionProperty().set(Optional.empty());
        }
    }

    List<Overlay> activeOverlays() {
        return layers.stream()
                .filter(layer -> layer.shown().getValue())
                .map(Layer::overlay)
                .toList();
    }

    private void pickRow(double y) {
        requestFocus();
        int row = geometry().rowAt(y);
        if (row >= 0) {
            model.selectionProperty()
                    .set(Optional.of(
                            new Selection(geometry().row(row).label(), model.cursorMicros(), model.cursorMicros())));
            tasks.say(labels.source(geometry().row(row)));
        }
    }

    private void paintPage(Painter painter, Page page, PageGeometry where) {
        double perMm = pixelsPerMm.getValue().doubleValue();
        paper.paintBeneath(painter, where);
        activeOverlays().forEach(overlay -> overlay.paint(painter, where));
        painter.ink(
                PageGeometry.HEADER,
                size -> ink.of(
                        page,
                        new TraceInk.Look(
                                size,
                                where.axis().width(),
                                where.height(),
                                perMm,
                                model.settings(),
                                painter.palette(),
                                model.badElectrodesProperty().get())));
        paper.paintAbove(painter, where, perMm);
    }

    private void paint(Painter painter) {
        PageGeometry page = geometry();
        if (page.rows() > 0) {
            paintPage(painter, model.shownProperty().get(), page);
            tasks.after(PREPARE_DELAY_MILLIS, this::prepareNextPage);
        }
        String failure = model.failureProperty().get();
        if (!failure.isEmpty()) {
            announce(
                    painter,
                    page,
                    List.of(Messages.VIEWER.get("page.unreadable"), failure, Messages.VIEWER.get("page.resumes")));
        } else if (waiting) {
            announce(painter, page, List.of(Messages.VIEWER.get("page.reading")));
        }
    }

    private static void announce(Painter painter, PageGeometry page, List<String> lines) {
        double width = 40 + lines.stream().mapToDouble(painter::textWidth).max().orElse(0);
        double middle = page.axis().width() / 2;
        double top = page.height() / 3;
        painter.cover(
                middle - width / 2,
                top,
                width,
                20 * lines.size() + 20,
                painter.palette().panel());
        painter.outline(
                middle - width / 2,
                top,
                width,
                20 * lines.size() + 20,
                painter.palette().warning(),
                false);
        for (int line = 0; line < lines.size(); line++) {
            double overhang = Math.max(0, painter.textWidth(lines.get(line)) / 2 - middle + 8);
            painter.text(
                    lines.get(line),
                    middle - overhang,
                    top + 20 * (line + 1),
                    HPos.CENTER,
                    painter.palette().text());
        }
    }

    @Override
    protected void layoutChildren() {
        double stripsHeight = strips.stream()
                .filter(strip -> strip.shown().getValue())
                .mapToDouble(Strip::height)
                .sum();
        double top = processing.place(warning.place(0, getWidth()), getWidth());
        double left =
                snapSizeX(labels.width(geometry(model.shownProperty().get(), 1, getHeight() - stripsHeight - top)));
        double width = Math.max(1, getWidth() - left);
        double bottom = getHeight();
        for (Strip strip : strips) {
            double height = strip.shown().getValue() ? snapSizeY(strip.height()) : 0;
            bottom -= height;
            strip.title().resizeRelocate(0, bottom, left, height);
            strip.surface().resizeRelocate(left, bottom, width, height);
            strip.title().setVisible(height > 0);
            strip.surface().setVisible(height > 0);
        }
        if (traces.getWidth() != width || traces.getHeight() != bottom - top) {
            geometry = null;
        }
        margin.resizeRelocate(0, top, left, bottom - top);
        traces.resizeRelocate(left, top, width, bottom - top);
        double widthMm = width / pixelsPerMm.getValue().doubleValue();
        Platform.runLater(() -> model.setWidthMm(widthMm));
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 0;
    }
}
