package org.nasion.ui.sleep;

import java.util.List;
import javafx.scene.paint.Color;
import org.nasion.mark.MarkKind;
import org.nasion.sleep.Hypnogram;
import org.nasion.sleep.Stage;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.Lane;

/** Paints a hypnogram, a row for each stage. What only the model proposes is pale. */
public record HypnogramLane(Hypnogram hypnogram) implements Lane {
    static double topOf(Stage stage, double height) {
        return List.of(Stage.values()).indexOf(stage) * height / Stage.values().length;
    }

    static Stage stageAt(double y, double height) {
        Stage[] stages = Stage.values();
        return stages[(int) Math.max(0, Math.min(stages.length - 1, y / height * stages.length))];
    }

    @Override
    public void paint(Painter painter, TimeAxis axis, double height) {
        double row = height / Stage.values().length;
        Color solid = painter.palette().of(MarkKind.SLEEP_STAGE);
        Color pale = solid.interpolate(painter.palette().panel(), 0.55);
        Hypnogram.Stretch before = null;
        for (Hypnogram.Stretch stretch : hypnogram.stretches()) {
            if (stretch.span().overlaps(axis.span())) {
                double left = Math.max(0, axis.x(stretch.span().startMicros()));
                double top = topOf(stretch.stage(), height);
                if (before != null
                        && before.span().endMicros() == stretch.span().startMicros()) {
                    double other = topOf(before.stage(), height);
                    painter.rule(left, Math.min(top, other) + row / 2, Math.max(top, other) + row / 2, pale, false);
                }
                painter.fill(
                        left,
                        top + row / 5,
                        Math.max(1, Math.min(axis.width(), axis.x(stretch.span().endMicros())) - left),
                        0.6 * row,
                        stretch.confirmed() ? solid : pale);
                before = stretch;
            }
        }
    }
}
