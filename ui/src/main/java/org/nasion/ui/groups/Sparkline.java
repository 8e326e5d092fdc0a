package org.nasion.ui.groups;

import java.util.stream.IntStream;
import javafx.scene.Node;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.StudyContext;

/** A small waveform, scaled to fit. */
final class Sparkline {
    private final Surface surface;
    private float[] microvolts = new float[0];

    Sparkline(StudyContext context, double width, double height) {
        surface = new Surface(context.window().palette(), 10, (painter, wide, high) -> {
            double gain = (context.page().settings().negativeUp() ? 1 : -1)
                    * (high / 2 - 2)
                    / Math.max(1, largest(microvolts));
            painter.curve(
                    microvolts,
                    2,
                    (wide - 4) / Math.max(1, microvolts.length - 1),
                    high / 2,
                    gain,
                    painter.palette().text());
        });
        surface.setPrefSize(width, height);
        surface.setMinSize(width, height);
        surface.setMaxSize(width, height);
    }

    static double largest(float[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i]))
                .max()
                .orElse(0);
    }

    Node node() {
        return surface;
    }

    void show(float[] values) {
        microvolts = values;
        surface.repaint();
    }
}
