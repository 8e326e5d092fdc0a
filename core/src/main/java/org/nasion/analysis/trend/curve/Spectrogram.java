package org.nasion.analysis.trend.curve;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.nasion.signal.Spectra;

/** Each side's power in decibels over 1 µV²/Hz, in bands of 1 Hz from 1 Hz up: the left side's, then the right's. */
public final class Spectrogram implements Trend {
    public static final String NAME = "spectrogram";
    public static final int BANDS = 24;

    private static final float FLOOR_POWER = 1e-3f;
    private static final double LEAST_DECIBELS = -14;
    private static final double MOST_DECIBELS = 22;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int columns() {
        return 2 * BANDS;
    }

    @Override
    public float[] measure(Steps steps) {
        float[] values = new float[steps.count() * 2 * BANDS];
        Spectra spectra = steps.block().spectra();
        for (int step = 0; step < steps.count(); step++) {
            decibels(spectra, steps.sides().left(), steps.window(step), values, step * 2 * BANDS);
            decibels(spectra, steps.sides().right(), steps.window(step), values, step * 2 * BANDS + BANDS);
        }
        return values;
    }

    private static void decibels(Spectra spectra, int[] rows, int window, float[] into, int offset) {
        for (int row : rows) {
            float[] bins = spectra.power()[row][window];
            for (int band = 0; band < BANDS; band++) {
                into[offset + band] += bins[2 * band + 2] + bins[2 * band + 3];
            }
        }
        for (int i = offset; i < offset + BANDS; i++) {
            into[i] = (float) (10 * Math.log10(FLOOR_POWER + into[i] / rows.length));
        }
    }

    @Override
    public List<Strip> strips() {
        DoubleUnaryOperator scale = decibels -> (decibels - LEAST_DECIBELS) / (MOST_DECIBELS - LEAST_DECIBELS);
        return List.of(
                new Strip("L 1–25 Hz", -1, Style.PICTURE, 0, BANDS, scale),
                new Strip("R 1–25 Hz", 1, Style.PICTURE, BANDS, BANDS, scale));
    }
}
