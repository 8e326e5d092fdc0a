package org.nasion.ui.video;

import javafx.beans.property.IntegerProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.nasion.video.ffmpeg.Picture;

/** The picture, fitted to its room. The wheel zooms about the pointer, and a drag pans. */
final class VideoScreen extends Region {
    private static final double MOST_ZOOM = 8;
    private static final double ZOOM_STEP = 1.41;

    private final ImageView view = new ImageView();
    private final IntegerProperty wantedWidth;
    private @Nullable WritableImage image;
    private double zoom = 1;

    /** The middle of what shows, as shares of the picture's width and height. */
    private Point2D centre = new Point2D(0.5, 0.5);

    private Point2D grabbed = Point2D.ZERO;

    VideoScreen(IntegerProperty wantedWidth) {
        this.wantedWidth = wantedWidth;
        view.setId("video");
        view.setPreserveRatio(true);
        getChildren().add(view);
        setBackground(Background.fill(Color.BLACK));
        setMinSize(0, 0);
        setPrefSize(0, 0);
        view.setOnScroll(event -> {
            Point2D before = shareAt(event.getX(), event.getY());
            zoom((int) Math.signum(event.getDeltaY()));
            pan(before, event.getX(), event.getY());
        });
        view.setOnMousePressed(event -> grabbed = shareAt(event.getX(), event.getY()));
        view.setOnMouseDragged(event -> pan(grabbed, event.getX(), event.getY()));
    }

    void show(@Nullable Picture picture) {
        view.setVisible(picture != null);
        if (picture != null) {
            WritableImage into = image;
            if (into == null || into.getWidth() != picture.width() || into.getHeight() != picture.height()) {
                into = new WritableImage(picture.width(), picture.height());
                image = into;
                view.setImage(into);
                layoutChildren();
            }
            into.getPixelWriter()
                    .setPixels(
                            0,
                            0,
                            picture.width(),
                            picture.height(),
                            PixelFormat.getIntArgbPreInstance(),
                            picture.argb(),
                            0,
                            picture.width());
        }
    }

    void zoom(int direction) {
        zoom = Math.max(1, Math.min(MOST_ZOOM, zoom * Math.pow(ZOOM_STEP, direction)));
        layoutChildren();
    }

    private Point2D shareAt(double x, double y) {
        return centre.add(
                (x / view.getLayoutBounds().getWidth() - 0.5) / zoom,
                (y / view.getLayoutBounds().getHeight() - 0.5) / zoom);
    }

    private void pan(Point2D share, double toX, double toY) {
        centre = centre.add(share.subtract(shareAt(toX, toY)));
        layoutChildren();
    }

    @Override
    protected void layoutChildren() {
        double half = 0.5 / zoom;
        centre = new Point2D(
                Math.max(half, Math.min(1 - half, centre.getX())), Math.max(half, Math.min(1 - half, centre.getY())));
        if (image != null) {
            view.setViewport(new Rectangle2D(
                    (centre.getX() - half) * image.getWidth(),
                    (centre.getY() - half) * image.getHeight(),
                    image.getWidth() / zoom,
                    image.getHeight() / zoom));
        }
        view.setFitWidth(getWidth());
        view.setFitHeight(getHeight());
        view.relocate(
                snapPositionX((getWidth() - view.getLayoutBounds().getWidth()) / 2),
                snapPositionY((getHeight() - view.getLayoutBounds().getHeight()) / 2));
        double scale = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getOutputScaleX();
        wantedWidth.set((int) Math.ceil(getWidth() * zoom * scale));
    }
}
