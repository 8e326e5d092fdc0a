package org.nasion.ui.measure;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;

/** Paints a spectrum in decibels, over the clinical bands and their shares of the power. */
final class SpectrumChart {
    private static final double[] BAND_EDGES_HZ = {0.5, 4, 8, 13, 30};
    private static final List<String> BANDS = List.of("delta", "theta", "alpha", "beta");
    private static final double MOST_HZ = 70;
    private static final double COARSEST_BIN_HZ = 1.1;
    private static final double RANGE_DECIBELS = 50;
    private static final double LEFT = 26;
    private static final double TOP = 18;
    private static final double FOOT = 16;

    private SpectrumChart() {}

    static void paint(Painter painter, double width, double height, Spectrum spectrum, Color colour) {
        Palette palette = painter.palette();
        double topHz = Math.min(MOST_HZ, spectrum.binHz() * spectrum.power().length);
        double perHz = (width - LEFT - 4) / topHz;
        double plot = height - TOP - FOOT;
        float[] decibels = new float[spectrum.power().length - 1];
        double highest = -RANGE_DECIBELS;
        for (int bin = 1; bin <= decibels.length; bin++) {
            decibels[bin - 1] = (float) (10 * Math.log10(1e-9 + spectrum.power()[bin] / spectrum.binHz()));
            highest = Math.max(highest, decibels[bin - 1]);
        }
        double ceiling = 10 * Math.ceil(highest / 10);
        for (int band = 0; band < BANDS.size() && BAND_EDGES_HZ[band] < topHz; band++) {
            double from = LEFT + BAND_EDGES_HZ[band] * perHz;
            double to = LEFT + Math.min(topHz, BAND_EDGES_HZ[band + 1]) * perHz;
            painter.fill(from, TOP, to - from, plot, Palette.faint(palette.accent(), band % 2 == 0 ? 0.1 : 0.04));
            painter.text(
                    MeasureFeature.TEXT.get("band." + BANDS.get(band)),
                    (from + to) / 2,
                    TOP / 2,
                    HPos.CENTER,
                    palette.muted());
        }
        for (int down = 0; down <= RANGE_DECIBELS; down += 10) {
            double y = TOP + plot * down / RANGE_DECIBELS;
            painter.fill(LEFT, y, width - LEFT - 4, 1, palette.grid());
            painter.text(String.valueOf(Math.round(ceiling - down)), LEFT - 4, y, HPos.RIGHT, palette.muted());
        }
        for (int hertz = 0; hertz < topHz - 6; hertz += 10) {
            painter.text(
                    String.valueOf(hertz), LEFT + hertz * perHz, height - FOOT / 2 + 1, HPos.CENTER, palette.muted());
        }
        painter.text(
                MeasureFeature.TEXT.get("spectrum.x"), width - 2, height - FOOT / 2 + 1, HPos.RIGHT, palette.muted());
        painter.text(MeasureFeature.TEXT.get("spectrum.y"), width - 4, TOP / 2, HPos.RIGHT, palette.muted());
        double gain = -plot / RANGE_DECIBELS;
        painter.inBand(
                TOP,
                plot,
                band -> band.curve(
                        decibels,
                        LEFT + spectrum.binHz() * perHz,
                        spectrum.binHz() * perHz,
                        -ceiling * gain,
                        gain,
                        colour));
    }

    /** Such as "δ 12%  θ 8%  α 70%  β 10%"; empty for a selection too short to tell the bands apart. */
    static String shares(Spectrum spectrum) {
        if (spectrum.binHz() > COARSEST_BIN_HZ) {
            return "";
        }
        double total = Math.max(1e-12, spectrum.powerBetween(BAND_EDGES_HZ[0], BAND_EDGES_HZ[BANDS.size()]));
        return IntStream.range(0, BANDS.size())
                .mapToObj(band -> MeasureFeature.TEXT.get(
                        "band.share",
                        MeasureFeature.TEXT.get("band." + BANDS.get(band)),
                        100 * spectrum.powerBetween(BAND_EDGES_HZ[band], BAND_EDGES_HZ[band + 1]) / total))
                .collect(Collectors.joining("   "));
    }
}
