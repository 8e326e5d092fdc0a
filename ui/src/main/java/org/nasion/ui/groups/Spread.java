package org.nasion.ui.groups;

import java.util.Arrays;
import org.nasion.group.SpikeGroup;
import org.nasion.mark.MarkKind;
import org.nasion.ui.draw.Painter;

/** Draws when a group's members occur, as bars over the whole recording. */
final class Spread {
    private static final double BAR_WIDTH = 3;

    private Spread() {}

    static void paint(Painter painter, SpikeGroup group, long durationMicros, double width, double height) {
        int[] counts = group.spread(durationMicros, Math.max(1, (int) (width / BAR_WIDTH)));
        double most = Math.max(2, Arrays.stream(counts).max().orElse(0));
        double step = width / counts.length;
        painter.fill(0, height - 1, width, 1, painter.palette().grid());
        for (int bar = 0; bar < counts.length; bar++) {
            if (counts[bar] > 0) {
                double tall = Math.max(3, height * counts[bar] / most);
                painter.fill(
                        bar * step,
                        height - tall,
                        step - 1,
                        tall,
                        painter.palette().of(MarkKind.SPIKE));
            }
        }
    }
}
