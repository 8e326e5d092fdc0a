package org.nasion.ui.change;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.analysis.change.ChangeEvidence;
import org.nasion.mark.MarkKind;
import org.nasion.signal.Spectra;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;

/** The spectra before and after a change, as amplitudes on one scale. */
final class SpectraPicture implements Surface.Picture {
    private static final double AXIS_HEIGHT = 16;
    private static final double INSET = 8;
    private static final int TICK_HZ = 5;
    private static final int FIRST_BIN = 2;

    private final ChangeEvidence evidence;

    SpectraPicture(ChangeEvidence evidence) {
        this.evidence = evidence;
    }

    @Override
    public void paint(Painter painter, double width, double height) {
        Palette palette = painter.palette();
        double bottom = height - AXIS_HEIGHT;
        double binWidth = (width - 3 * INSET) / (ChangeEvidence.BINS - 1);
        for (int hertz = 0; hertz < ChangeEvidence.BINS * Spectra.BIN_HZ; hertz += TICK_HZ) {
            double x = INSET + binWidth * hertz / Spectra.BIN_HZ;
            boolean last = hertz + TICK_HZ >= ChangeEvidence.BINS * Spectra.BIN_HZ;
            painter.rule(x, 0, bottom, palette.grid(), false);
            painter.text(
                    last ? ChangeFeature.TEXT.get("hertz", hertz) : Integer.toString(hertz),
                    x,
                    bottom + AXIS_HEIGHT / 2,
                    HPos.CENTER,
                    palette.muted());
        }
        painter.fill(INSET, bottom, width - 3 * INSET, 1, palette.grid());
        float[] before = amplitudes(evidence::powerBefore);
        float[] after = amplitudes(evidence::powerAfter);
        double greatest = IntStream.range(0, before.length)
                .mapToDouble(bin -> Math.max(before[bin], after[bin]))
                .max()
                .orElse(0);
        double gain = -(bottom - INSET) / Math.max(1e-6, greatest);
        Color changed = palette.of(MarkKind.CHANGE_POINT);
        double firstX = INSET + FIRST_BIN * binWidth;
        painter.curve(before, firstX, binWidth, bottom, gain, palette.muted());
        for (int bin = 1; bin < after.length; bin++) {
            double x = firstX + bin * binWidth;
            painter.line(x - binWidth, bottom + gain * after[bin - 1], x, bottom + gain * after[bin], 2, changed);
        }
        painter.text(ChangeFeature.TEXT.get("before"), width - 2.5 * INSET, INSET, HPos.RIGHT, palette.muted());
        painter.text(ChangeFeature.TEXT.get("after"), width - 2.5 * INSET, 3 * INSET, HPos.RIGHT, changed);
    }

    private static float[] amplitudes(IntToDoubleFunction power) {
        float[] amplitudes = new float[ChangeEvidence.BINS - FIRST_BIN];
        for (int i = 0; i < amplitudes.length; i++) {
            amplitudes[i] = (float) Math.sqrt(power.applyAsDouble(FIRST_BIN + i));
        }
        return amplitudes;
    }
}
