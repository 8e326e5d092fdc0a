package org.nasion.ui.screen;

import java.util.Arrays;
import java.util.List;
import javafx.geometry.HPos;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.draw.TimeAxis;

/** Small charts with one value for each clean interval of the screen's minute. Intervals that were left out stay blank. */
final class MinuteCharts {
    private static final double TITLE = 14;
    private static final double EDGE = 3;

    private final Span minute;
    private final List<Span> intervals;

    MinuteCharts(Span minute, List<Span> intervals) {
        this.minute = minute;
        this.intervals = intervals;
    }

    /** Bars from zero. The values belong to the last intervals when there are fewer of them. */
    Surface.Picture bars(String title, String scale, double[] values, double least, double most) {
        return (painter, width, height) -> {
            Palette palette = painter.palette();
            painter.text(title, 0, TITLE / 2, HPos.LEFT, palette.text());
            painter.text(scale, width, TITLE / 2, HPos.RIGHT, palette.muted());
            painter.fill(0, TITLE, width, height - TITLE, palette.panel());
            TimeAxis axis = new TimeAxis(minute, width);
            double gain = (height - TITLE - 2 * EDGE) / Math.max(Double.MIN_NORMAL, most - least);
            double zero = TITLE + EDGE + most * gain;
            painter.fill(0, zero, width, 1, palette.grid());
            for (int i = 0; i < values.length; i++) {
                Span interval = intervals.get(intervals.size() - values.length + i);
                double left = axis.x(interval.startMicros());
                painter.fill(
                        left + 1,
                        zero - Math.max(0, values[i]) * gain,
                        axis.x(interval.endMicros()) - left - 2,
                        Math.abs(values[i]) * gain,
                        least < 0 && values[i] > 0 ? palette.of(MarkKind.SCHIZOPHRENIA_SCREEN) : palette.muted());
            }
        };
    }

    /** Named bars that reach left for the controls and right for the patients. */
    static Surface.Picture balance(List<String> names, double[] values) {
        return (painter, width, height) -> {
            Palette palette = painter.palette();
            double row = height / (names.size() + 1);
            double margin = names.stream().mapToDouble(painter::textWidth).max().orElse(0) + 8;
            double middle = (margin + width) / 2;
            double gain = (width - middle - EDGE) / Math.max(Double.MIN_NORMAL, largest(values));
            painter.text(ScreenFeature.TEXT.get("towards.controls"), middle - 6, row / 2, HPos.RIGHT, palette.muted());
            painter.text(
                    ScreenFeature.TEXT.get("towards.patients"),
                    middle + 6,
                    row / 2,
                    HPos.LEFT,
                    palette.of(MarkKind.SCHIZOPHRENIA_SCREEN));
            painter.fill(margin, row, width - margin, height - row, palette.panel());
            for (int i = 0; i < values.length; i++) {
                painter.text(names.get(i), 0, (i + 1.5) * row, HPos.LEFT, palette.text());
                painter.fill(
                        middle + Math.min(0, values[i]) * gain,
                        (i + 1) * row + EDGE,
                        Math.abs(values[i]) * gain,
                        row - 2 * EDGE,
                        values[i] > 0 ? palette.of(MarkKind.SCHIZOPHRENIA_SCREEN) : palette.muted());
            }
            painter.rule(middle, row, height, palette.text(), false);
        };
    }

    static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
