package org.nasion.ui.traces;

import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.Overlay;
import org.nasion.ui.feature.PageGeometry;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;

/** The mouse on the traces: a click sets the cursor, a drag moves what an overlay offers or else measures, the wheel scrolls. */
final class TraceMouse {
    private static final double DRAG_FROM_PIXELS = 3;
    /** What JavaFX reports for one notch of a wheel. */
    private static final double NOTCH_PIXELS = 40;

    private final PageViewModel model;
    private final TraceView view;
    private Overlay.@Nullable Drag drag;
    private double pressX;
    private double pressY;
    private boolean moved;
    private double zoomPixels;

    TraceMouse(PageViewModel model, TraceView view) {
        this.model = model;
        this.view = view;
    }

    void attachTo(Node surface) {
        surface.setOnMouseMoved(event ->
                surface.setCursor(grab(event).map(Overlay.Drag::pointer).orElse(Cursor.DEFAULT)));
        surface.setOnMousePressed(this::press);
        surface.setOnMouseDragged(this::move);
        surface.setOnMouseReleased(this::release);
        surface.setOnScroll(this::scroll);
    }

    /** Whether there was a drag to give up. */
    boolean cancel() {
        if (drag == null) {
            return false;
        }
        drag.cancel();
        drag = null;
        view.repaint();
        return true;
    }

    private Optional<Overlay.Drag> grab(MouseEvent event) {
        return view.activeOverlays().stream()
                .flatMap(overlay -> overlay.grab(view.geometry(), event.getX(), event.getY()).stream())
                .findFirst();
    }

    private void press(MouseEvent event) {
        view.requestFocus();
        if (event.getButton() == MouseButton.PRIMARY && view.geometry().rows() > 0) {
            pressX = event.getX();
            pressY = event.getY();
            moved = false;
            drag = event.isShiftDown() ? measuring() : grab(event).orElseGet(this::measuring);
        } else if (event.getButton() == MouseButton.SECONDARY && view.geometry().rows() > 0) {
            // The menu acts on what is under the pointer, unless that is the stretch just chosen.
            pressX = event.getX();
            pressY = event.getY();
            if (model.selection()
                    .filter(chosen -> chosen.isStretch() && chosen.span().contains(timeAt(pressX)))
                    .isEmpty()) {
                click();
            }
        }
    }

    private void click() {
        select(pressX);
        view.activeOverlays().forEach(overlay -> overlay.click(view.geometry(), pressX, pressY));
    }

    private Overlay.Drag measuring() {
        return new Overlay.Drag() {
            @Override
            public void moveTo(double x, double y) {
                select(x);
            }

            @Override
            public void release(double x, double y) {
                select(x);
            }
        };
    }

    private void select(double x) {
        PageGeometry page = view.geometry();
        model.selectionProperty()
                .set(Optional.of(new Selection(page.row(page.rowAt(pressY)).label(), timeAt(pressX), timeAt(x))));
    }

    private long timeAt(double x) {
        TimeAxis axis = view.geometry().axis();
        return Math.min(model.info().durationMicros(), axis.micros(Math.max(0, Math.min(axis.width() - 0.01, x))));
    }

    private void move(MouseEvent event) {
        moved |= Math.hypot(event.getX() - pressX, event.getY() - pressY) >= DRAG_FROM_PIXELS;
        if (drag != null && moved) {
            drag.moveTo(event.getX(), event.getY());
            view.repaint();
        }
    }

    private void release(MouseEvent event) {
        Overlay.Drag ended = drag;
        drag = null;
        if (ended != null && moved) {
            ended.release(event.getX(), event.getY());
        } else if (ended != null) {
            click();
        }
        view.repaint();
    }

    /** A notch of the wheel is a tenth of a page; a trackpad's sideways swipe moves the page with the fingers. */
    private void scroll(ScrollEvent event) {
        if (event.isShortcutDown()) {
            zoomPixels += event.getDeltaY();
            if (Math.abs(zoomPixels) >= NOTCH_PIXELS) {
                DisplayActions.stepPageLength(model, zoomPixels > 0 ? -1 : 1);
                zoomPixels = 0;
            }
        } else {
            double pages = Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())
                    ? event.getDeltaX() / view.geometry().axis().width()
                    : event.getDeltaY() / NOTCH_PIXELS / 10;
            model.scroll(Math.round(-pages * (double) model.span().durationMicros()));
        }
        event.consume();
    }
}
