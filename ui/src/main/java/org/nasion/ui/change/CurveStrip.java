package org.nasion.ui.change;

import java.util.function.IntToDoubleFunction;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.change.paper.EigenCurves;
import org.nasion.analysis.change.paper.Thresholds;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.TimeAxis;
import org.nasion.ui.feature.Lane;
import org.nasion.ui.feature.MethodsViewModel;

/** NMED and PMEV under the traces, on one scale from 0 to 1. A change brings NMED up or PMEV down. While the published
 * method's marks are on the page, these are its curves, with its thresholds. */
final class CurveStrip implements Lane {
    static final double HEIGHT = 84;

    private static final double MARGIN = 5;
    private static final double LEGEND_HEIGHT = 14;
    private static final double LEGEND_INSET = 6;

    private final ChangesViewModel model;
    private final MethodsViewModel methods;
    private @Nullable Thresholds thresholds;

    CurveStrip(ChangesViewModel model, MethodsViewModel methods) {
        this.model = model;
        this.methods = methods;
    }

    @Override
    public void paint(Painter painter, TimeAxis axis, double fullHeight) {
        double height = fullHeight - LEGEND_HEIGHT;
        boolean published = methods.showsPublished(AnalysisKind.CHANGES);
        model.wantCurves(published ? Method.PUBLISHED : Method.DEFAULT, axis.span());
        Palette palette = painter.palette();
        Color amplitude = palette.of(MarkKind.CHANGE_POINT);
        Color frequency = palette.warning();
        for (double y : new double[] {MARGIN, height / 2, height - MARGIN}) {
            painter.fill(0, y, axis.width(), 1, palette.grid());
        }
        if (published) {
            drawThreshold(painter, axis, height, thresholds().nmedAbove(), amplitude);
            drawThreshold(painter, axis, height, thresholds().pmevBelow(), frequency);
        }
        for (Mark change : model.changes()) {
            if (axis.span().contains(change.span().startMicros())) {
                painter.rule(axis.x(change.span().startMicros()), 0, height, palette.muted(), true);
            }
        }
        for (EigenCurves curves : model.curvesProperty().get()) {
            draw(painter, axis, height, curves, curves::nmed, amplitude);
            draw(painter, axis, height, curves, curves::pmev, frequency);
        }
        String nmed = published
                ? ChangeFeature.TEXT.get("curves.nmed.published", thresholds().nmedAbove())
                : ChangeFeature.TEXT.get("curves.nmed");
        double legendY = height + LEGEND_HEIGHT / 2 - 2;
        painter.text(nmed, LEGEND_INSET, legendY, HPos.LEFT, amplitude);
        painter.text(
                published
                        ? ChangeFeature.TEXT.get(
                                "curves.pmev.published", thresholds().pmevBelow())
                        : ChangeFeature.TEXT.get("curves.pmev"),
                painter.textWidth(nmed) + 4 * LEGEND_INSET,
                legendY,
                HPos.LEFT,
                frequency);
    }

    private Thresholds thresholds() {
        if (thresholds == null) {
            thresholds =
                    ModelFiles.bundled(AnalysisKind.CHANGES, Method.PUBLISHED).parametersAs(Thresholds.class);
        }
        return thresholds;
    }

    private static void drawThreshold(Painter painter, TimeAxis axis, double height, double value, Color colour) {
        painter.fill(0, height - MARGIN - value * (height - 2 * MARGIN), axis.width(), 1, Palette.faint(colour, 0.5));
    }

    private static void draw(
            Painter painter,
            TimeAxis axis,
            double height,
            EigenCurves curves,
            IntToDoubleFunction curve,
            Color colour) {
        float[] values = new float[curves.steps()];
        for (int step = 0; step < values.length; step++) {
            values[step] = (float) curve.applyAsDouble(step);
        }
        double firstX = axis.x(curves.microsOf(0));
        painter.curve(
                values, firstX, axis.x(curves.microsOf(1)) - firstX, height - MARGIN, 2 * MARGIN - height, colour);
    }
}
