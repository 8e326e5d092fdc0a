package org.nasion.analysis.seizure.detect;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.seizure.rhythm.SteadyLines;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.analysis.seizure.score.Measure;
import org.nasion.base.scratch.Scratch;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Spectra;

/**
 * The default method's features, one set a second. Each {@link Measure} is pooled twice, over the three strongest
 * derivations and as the median of the head, so the features do not depend on which or how many electrodes there are.
 */
public final class ScalpFeatures {

    private static final long BACKGROUND_MICROS = 112 * Times.SECOND;
    private static final int ENOUGH_ROWS_WITHOUT_POLES = 6;

    private ScalpFeatures() {}

    public static FeatureTrack of(Block block) {
        return Scratch.scoped(() -> measured(withBackground(block)));
    }

    private static FeatureTrack measured(Block block) {
        Spectra spectra = block.spectra();
        long startMicros = block.core().startMicros();
        if (spectra.windows() == 0) {
            return new FeatureTrack(startMicros, Times.SECOND, List.of());
        }
        float[][][] power = SteadyLines.removedFrom(spectra.power());
        List<RowPlace> places = block.scalp().once(RowPlace.class, RowPlace::of);
        int first = (int) Math.round(Times.seconds(startMicros - spectra.startMicros()));
        int[] windows = new int[(int) block.core().durationSeconds()];
        Arrays.setAll(windows, second -> Math.max(0, Math.min(spectra.windows() - 1, first + second)));
        float[][] seconds =
                Scratch.scoped(() -> pooled(power, block.slowBipolar().rows(), places, windows));
        RhythmFeatures.addTo(seconds, Pooling.FEATURES, windows, power, places);
        return new FeatureTrack(startMicros, Times.SECOND, List.of(seconds));
    }

    /** For each of the windows, room for all features with the pooled ones filled in; empty where no row holds EEG. */
    private static float[][] pooled(float[][][] power, float[][] microvolts, List<RowPlace> places, int[] windows) {
        int[] used = usedRows(places);
        float[][][] usedPower = new float[used.length][][];
        float[][] usedMicrovolts = new float[used.length][];
        int[] sides = new int[used.length];
        for (int index = 0; index < used.length; index++) {
            usedPower[index] = power[used[index]];
            usedMicrovolts[index] = microvolts[used[index]];
            sides[index] = places.get(used[index]).side();
        }
        Pooling pooling = new Pooling(new RowMeasures(usedPower, usedMicrovolts), sides);
        float[][] seconds = new float[windows.length][];
        Arrays.setAll(seconds, second -> pooling.at(windows[second]));
        return seconds;
    }

    /** The short last block of a segment borrows its background from the time before it. */
    private static Block withBackground(Block block) {
        long lacking = BACKGROUND_MICROS - block.core().durationMicros();
        return lacking > 0 && block.recorded().startMicros() < block.core().startMicros()
                ? block.withMargin(Times.SECOND * (lacking / Times.SECOND) + ScalpReader.MARGIN_MICROS)
                : block;
    }

    /** Blinks swamp the band powers at the frontal poles, so those rows are left out where enough others remain. */
    private static int[] usedRows(List<RowPlace> places) {
        int[] behindPoles = IntStream.range(0, places.size())
                .filter(row -> !places.get(row).polar())
                .toArray();
        return behindPoles.length >= ENOUGH_ROWS_WITHOUT_POLES
                ? behindPoles
                : IntStream.range(0, places.size()).toArray();
    }
}
