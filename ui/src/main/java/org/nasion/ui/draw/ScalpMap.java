package org.nasion.ui.draw;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import javafx.scene.shape.Circle;
import org.nasion.recording.Electrode;
import org.nasion.signal.ScalpField;

/** A head seen from above, nose up, coloured by a {@link ScalpField}: blue is negative, red positive. */
@Deprecated
public final class ScalpMap extends Region {
    private static final int GRID = 96;
    private static final double HEAD_SHARE = 0.43;

    private final Canvas head;
    private final Canvas colours;
    private final double size;
    private final ObservableValue<Palette> palette;
    private final InvalidationListener restyler = observable -> drawHead();
    private List<Electrode> electrodes = List.of();

    /** A square of this size, at first with no field. */
    public ScalpMap(ObservableValue<Palette> palette, double size) {
        this.palette = palette;
        this.size = size;
        head = new Canvas(size, size);
        colours = new Canvas(size, size);
        colours.setClip(new Circle(size / 2, size / 2, HEAD_SHARE * size - 0.5));
        getChildren().addAll(colours, head);
        setPrefSize(size, size);
        setMinSize(size, size);
        setMaxSize(size, size);
        palette.addListener(new WeakInvalidationListener(restyler));
        drawHead();
    }

    /** Shows the field at full colour for its largest value. */
    public void show(ScalpField field) {
        show(field, field.largestMagnitude());
    }

    public void show(ScalpField field, double fullScale) {
        WritableImage image = new WritableImage(GRID, GRID);
        image.getPixelWriter()
                .setPixels(0, 0, GRID, GRID, PixelFormat.getIntArgbInstance(), field.argb(GRID, fullScale), 0, GRID);
        double radius = HEAD_SHARE * size + 1;
        colours.getGraphicsContext2D().clearRect(0, 0, size, size);
        colours.getGraphicsContext2D().drawImage(image, size / 2 - radius, size / 2 - radius, 2 * radius, 2 * radius);
        electrodes = field.electrodes();
        drawHead();
    }

    public void clear() {
        show(ScalpField.of(List.of(), new float[0]));
    }

    private void drawHead() {
        GraphicsContext pen = head.getGraphicsContext2D();
        double centre = size / 2;
        double radius = HEAD_SHARE * size;
        pen.clearRect(0, 0, size, size);
        pen.setStroke(palette.getValue().muted());
        pen.setLineWidth(1.2);
        pen.strokeOval(centre - radius, centre - radius, 2 * radius, 2 * radius);
        pen.strokePolyline(
                new double[] {centre - 0.13 * radius, centre, centre + 0.13 * radius},
                new double[] {centre - radius, centre - 1.13 * radius, centre - radius},
                3);
        for (int side : new int[] {-1, 1}) {
            pen.strokeArc(
                    centre + (side - 0.09) * radius,
                    centre - 0.18 * radius,
                    0.18 * radius,
                    0.36 * radius,
                    -90 * side,
                    180,
                    ArcType.OPEN);
        }
        pen.setFill(Palette.faint(Color.BLACK, 0.6));
        double dot = Math.max(1.5, size / 60);
        for (Electrode electrode : electrodes) {
            ScalpField.Point at = ScalpField.project(electrode);
            pen.fillOval(centre + at.x() * radius - dot / 2, centre - at.y() * radius - dot / 2, dot, dot);
        }
    }
}
