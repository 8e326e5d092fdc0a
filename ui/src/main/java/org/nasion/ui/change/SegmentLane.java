package org.nasion.ui.change;

import java.util.List;
import javafx.scene.paint.Color;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.Lane;

/** Shades every other segment between change points in the overview. */
final class SegmentLane implements Lane {
    private final ChangesViewModel model;

    SegmentLane(ChangesViewModel model) {
        this.model = model;
    }

    @Override
    public void paint(Painter painter, TimeAxis axis, double height) {
        Color shade = Palette.faint(painter.palette().of(MarkKind.CHANGE_POINT), 0.28);
        List<Mark> changes = model.changes();
        for (int index = 0; index < changes.size(); index += 2) {
            double from = axis.x(changes.get(index).span().startMicros());
            double to = index + 1 < changes.size()
                    ? axis.x(changes.get(index + 1).span().startMicros())
                    : axis.width();
            if (to - from >= 1) {
                painter.fill(from, 0, to - from, height, shade);
            }
        }
    }
}
