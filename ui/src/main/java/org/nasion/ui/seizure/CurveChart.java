package org.nasion.ui.seizure;

import java.util.Arrays;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.analysis.seizure.SeizureExplanation.Reason;
import org.nasion.learning.newfm.Bswfm;
import org.nasion.learning.newfm.Newfm;
import org.nasion.mark.MarkKind;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Symbol;

/** Both classes' BSWFM curves for one input, with the segment's value on them. */
final class CurveChart {
    static final double HEIGHT = 74;

    private static final double SIDE = 5;
    private static final double TOP = 5;
    private static final double FOOT = 15;

    private CurveChart() {}

    static void paint(Painter painter, double width, double height, Reason reason) {
        Palette palette = painter.palette();
        Newfm.Reason input = reason.input();
        double plotWidth = width - 2 * SIDE;
        double floor = height - FOOT;
        painter.fill(SIDE, TOP, plotWidth, floor - TOP, palette.panel());
        painter.fill(SIDE, floor, plotWidth, 1, palette.grid());
        double scaled = input.input().scale(input.value());
        double x = SIDE + scaled * plotWidth;
        painter.rule(x, TOP, floor, palette.text(), true);
        curve(painter, input.negative(), scaled, plotWidth, floor, palette.muted());
        curve(painter, input.positive(), scaled, plotWidth, floor, palette.of(MarkKind.SEIZURE));
        double textY = height - FOOT / 2 + 1;
        painter.text(RuleWords.value(reason, input.input().low()), SIDE, textY, HPos.LEFT, palette.muted());
        painter.text(RuleWords.value(reason, input.input().high()), width - SIDE, textY, HPos.RIGHT, palette.muted());
    }

    /** A BSWFM is straight between its vertices. */
    private static void curve(Painter painter, Bswfm set, double marked, double width, double floor, Color colour) {
        double[] corners = Arrays.stream(set.vertices())
                .map(vertex -> Math.max(0, Math.min(1, vertex)))
                .toArray();
        double gain = TOP - floor;
        for (int i = 1; i < corners.length; i++) {
            painter.line(
                    SIDE + corners[i - 1] * width,
                    floor + gain * set.at(corners[i - 1]),
                    SIDE + corners[i] * width,
                    floor + gain * set.at(corners[i]),
                    1.6,
                    colour);
        }
        painter.symbol(Symbol.DISC, SIDE + marked * width, floor + gain * set.at(marked), 3.5, colour);
    }
}
