package org.nasion.ui.draw;

import java.nio.IntBuffer;
import java.util.Arrays;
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

/**
 * A resizable picture, rasterised at the screen's own resolution. For signals it is many times quicker than a Canvas. It
 * paints at most once a pulse: after {@link #repaint()} and when its size, scale or palette has changed.
 */
public final class Surface extends Region {

    /** What a surface shows. The background has been filled. */
    @FunctionalInterface
    public interface Picture {
        void paint(Painter painter, double width, double height);
    }

    private record Sheet(Raster raster, CurveRasteriser curves, PixelBuffer<IntBuffer> buffer, double scale) {}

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
    private boolean stale = true;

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
        scale.addListener(repainter);
    }

    public void repaint() {
        stale = true;
        setNeedsLayout(true);
        Platform.requestNextPulse();
    }

    @Override
    protected void layoutChildren() {
        double now = scale.getValue().doubleValue();
        int width = (int) Math.round(getWidth() * now);
        int height = (int) Math.round(getHeight() * now);
        if (width <= 0 || height <= 0) {
            return;
        }
        if (sheet == null || sheet.raster().width != width || sheet.raster().height != height || sheet.scale() != now) {
            sheet = newSheet(width, height, now);
            stale = true;
        }
        if (stale) {
            stale = false;
            paint(sheet);
        }
    }

    private Sheet newSheet(int width, int height, double now) {
        Raster raster = new Raster(width, height);
        PixelBuffer<IntBuffer> buffer =
                new PixelBuffer<>(width, height, IntBuffer.wrap(raster.pixels), PixelFormat.getIntArgbPreInstance());
        view.setImage(new WritableImage(buffer));
        view.setFitWidth(width / now);
        view.setFitHeight(height / now);
        clip.setWidth(width / now);
        clip.setHeight(height / now);
        return new Sheet(raster, new CurveRasteriser(raster, now), buffer, now);
    }

    private void paint(Sheet on) {
        on.buffer().updateBuffer(buffer -> {
            Arrays.fill(
                    on.raster().pixels,
                    0xFF000000 | Painter.rgb(palette.getValue().background()));
            try {
                picture.paint(
                        new Painter(on.raster(), on.curves(), captions, palette.getValue(), on.scale(), 0),
                        getWidth(),
                        getHeight());
            } finally {
                captions.finish();
            }
            return null;
        });
    }
}
