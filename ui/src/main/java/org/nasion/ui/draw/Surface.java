package org.nasion.ui.draw;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.nasion.ui.Names;

/**
 * A resizable picture, rasterised at the screen's own resolution. For signals it is many times quicker than a Canvas. It
 * paints at most once a pulse: after {@link #repaint()} and when its size, scale or palette has changed.
 */
@Deprecated
public final class Surface extends Region {

    /** What a surface shows. The background has been filled. */
    @FunctionalInterface
    public interface Picture {
        void paint(Painter painter, double width, double height);
    }

    private record Sheet(
            Ink.Size size, Raster raster, CurveRasteriser curves, PixelBuffer<IntBuffer> buffer, WritableImage image) {
        static Sheet of(Ink.Size size) {
            Raster raster = new Raster(size.width(), size.height());
            PixelBuffer<IntBuffer> buffer = new PixelBuffer<>(
                    size.width(), size.height(), IntBuffer.wrap(raster.pixels), PixelFormat.getIntArgbPreInstance());
            return new Sheet(
                    size, raster, new CurveRasteriser(raster, size.scale()), buffer, new WritableImage(buffer));
        }
    }

    private record Prepared(Object key, List<Captions.Caption> captions) {}

    private final ObservableValue<Palette> palette;
    private final ObservableValue<Number> scale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    private final InvalidationListener repainter = observable -> repaint();
    private final Picture picture;
    private final ImageView view = new ImageView();
    private final Captions captions;
    private final Rectangle clip = new Rectangle();
    private @Nullable Sheet sheet;
    private @Nullable Sheet spare;
    private @Nullable Prepared prepared;
    private boolean stale = true;
    private final Runnable afterLayout = this::catchUp;
    private @Nullable Scene awaited;

    public Surface(ObservableValue<Palette> palette, double fontSize, Picture picture) {
        this.palette = palette;
        this.picture = picture;
        captions = new Captions(fontSize);
        view.setManaged(false);
        view.setSmooth(false);
        getChildren().addAll(view, captions.group);
        setClip(clip);
        setMinSize(0, 0);
        palette.addListener(new WeakInvalidationListener(repainter));
        Names.chosenProperty().addListener(new WeakInvalidationListener(repainter));
        scale.addListener(repainter);
    }

    /** Also discards a prepared picture. */
    public void repaint() {
        stale = true;
        prepared = null;
        setNeedsLayout(true);
        if (awaited == null && getScene() != null) {
            awaited = getScene();
            awaited.addPostLayoutPulseListener(afterLayout);
        }
        Platform.requestNextPulse();
    }

    /** JavaFX's layout pass can skip a branch that was marked during the pass before, which would leave an old picture showing. */
    private void catchUp() {
        if (awaited != null) {
            awaited.removePostLayoutPulseListener(afterLayout);
            awaited = null;
        }
        if (stale) {
            layoutChildren();
        }
    }

    /** Paints, out of sight, a picture that is likely to be wanted next. */
    public void prepare(Object key, Picture next) {
        if (sheet != null && !stale && (prepared == null || !prepared.key().equals(key))) {
            prepared = null;
            spare = spare == null ? Sheet.of(sheet.size()) : spare;
            prepared = new Prepared(key, paint(spare, next));
        }
    }

    /** Shows the picture prepared under this key at once or, if there is none, paints as usual. */
    public void showPrepared(Object key) {
        Sheet next = spare;
        if (next == null || prepared == null || !prepared.key().equals(key)) {
            repaint();
            return;
        }
        spare = sheet;
        sheet = next;
        view.setImage(next.image());
        captions.show(prepared.captions());
        prepared = null;
    }

    @Override
    protected void layoutChildren() {
        double now = scale.getValue().doubleValue();
        Ink.Size size = new Ink.Size((int) Math.round(getWidth() * now), (int) Math.round(getHeight() * now), now);
        if (size.width() <= 0 || size.height() <= 0) {
            return;
        }
        if (sheet == null || !sheet.size().equals(size)) {
            sheet = Sheet.of(size);
            spare = null;
            prepared = null;
            stale = true;
            view.setImage(sheet.image());
            view.setFitWidth(size.width() / now);
            view.setFitHeight(size.height() / now);
            clip.setWidth(size.width() / now);
            clip.setHeight(size.height() / now);
        }
        if (stale) {
            stale = false;
            captions.show(paint(sheet, picture));
        }
    }

    private List<Captions.Caption> paint(Sheet on, Picture what) {
        captions.take();
        on.buffer().updateBuffer(buffer -> {
            Arrays.fill(
                    on.raster().pixels,
                    0xFF000000 | Painter.rgb(palette.getValue().background()));
            what.paint(
                    new Painter(
                            on.raster(),
                            on.curves(),
                            captions,
                            palette.getValue(),
                            on.size().scale(),
                            0),
                    getWidth(),
                    getHeight());
            return null;
        });
        return captions.take();
    }
}
