package org.nasion.analysis.trend;

import java.util.List;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Series;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Spectra;

/** The overview's curves, as series of one step every two seconds. A side with no derivation gets NaN. */
public final class TrendAnalysis implements Analysis {
    /** Decibels over 1 µV²/Hz: {@link #BANDS} columns for the left side, from 1 Hz up, then as many for the right. */
    public static final String SPECTROGRAM = "spectrogram";
    /** Amplitude-integrated EEG in µV peak to peak: left lower and upper margin, then right lower and upper. */
    public static final String AMPLITUDE = "amplitude";
    /** (right - left) / (right + left) of the 1-20 Hz amplitude over mirrored derivations, -1 to 1. */
    public static final String ASYMMETRY = "asymmetry";
    /** The spectrogram's bands, each 1 Hz wide. */
    public static final int BANDS = 24;

    static final int STEP_SECONDS = 2;

    private static final float FLOOR_POWER = 1e-3f;
    private static final double ASYMMETRY_TO_HZ = 20;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.TRENDS;
    }

    @Override
    public String version() {
        return "trends-1";
    }

    @Override
    public BlockResult analyze(Block block) {
        Spectra spectra = block.spectra();
        int firstWindow = (int) Math.round(Times.seconds(block.core().startMicros() - spectra.startMicros()));
        int steps = Math.min(
                (int) Math.round(block.core().durationSeconds() / STEP_SECONDS),
                (spectra.windows() - firstWindow + 1) / STEP_SECONDS);
        if (steps <= 0) {
            return BlockResult.EMPTY;
        }
        Sides sides = Sides.of(block.scalp());
        float[] spectrogram = new float[steps * 2 * BANDS];
        float[] asymmetry = new float[steps];
        for (int step = 0; step < steps; step++) {
            int window = firstWindow + step * STEP_SECONDS;
            decibels(spectra, sides.left(), window, spectrogram, step * 2 * BANDS);
            decibels(spectra, sides.right(), window, spectrogram, step * 2 * BANDS + BANDS);
            asymmetry[step] = asymmetry(spectra, sides, window);
        }
        return new BlockResult(
                List.of(),
                List.of(
                        series(SPECTROGRAM, block, 2 * BANDS, spectrogram),
                        series(
                                AMPLITUDE,
                                block,
                                IntegratedAmplitude.COLUMNS,
                                IntegratedAmplitude.margins(block, sides, steps)),
                        series(ASYMMETRY, block, 1, asymmetry)));
    }

    private static Series series(String name, Block block, int width, float[] values) {
        return new Series(name, block.core().startMicros(), STEP_SECONDS * Times.SECOND, width, values);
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

    private static float asymmetry(Spectra spectra, Sides sides, int window) {
        double left = 0;
        double right = 0;
        for (int[] pair : sides.mirrored()) {
            left += Math.sqrt(spectra.band(pair[0], window, 1, ASYMMETRY_TO_HZ));
            right += Math.sqrt(spectra.band(pair[1], window, 1, ASYMMETRY_TO_HZ));
        }
        return (float) ((right - left) / (right + left));
    }
}
