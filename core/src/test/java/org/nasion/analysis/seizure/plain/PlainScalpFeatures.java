package org.nasion.analysis.seizure.plain;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.seizure.detect.RowPlace;
import org.nasion.analysis.seizure.rhythm.SteadyLines;
import org.nasion.analysis.seizure.score.FeatureNames;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.analysis.seizure.score.Measure;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Ranks;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Spectra;

/**
 * The default method's features, one set a second. Each {@link Measure} is pooled twice, over the three strongest
 * derivations and as the median of the head, so the features do not depend on which or how many electrodes there are.
 */
public final class PlainScalpFeatures {
    private static final List<Measure> MEASURES = List.of(Measure.values());

    private static final long BACKGROUND_MICROS = 112 * Times.SECOND;
    private static final int FOCALITY = 0;
    private static final int SPREAD = 1;
    private static final int ASYMMETRY = 2;
    private static final int POOLED_FROM = 3;
    private static final int LEADING_ROWS = 3;
    private static final int ENOUGH_ROWS_WITHOUT_POLES = 6;
    private static final int LEADING_POWER = FeatureNames.DEFAULT.indexOf(Measure.ICTAL_BAND.word() + ".leading");

    private PlainScalpFeatures() {}

    public static FeatureTrack of(Block given) {
        Block block = withBackground(given);
        Spectra spectra = block.spectra();
        long startMicros = block.core().startMicros();
        if (spectra.windows() == 0) {
            return new FeatureTrack(startMicros, Times.SECOND, List.of());
        }
        float[][][] power = SteadyLines.removedFrom(spectra.power());
        List<RowPlace> places = RowPlace.of(block.scalp());
        int[] used = usedRows(places);
        List<PlainRowMeasures> rows = Arrays.stream(used)
                .mapToObj(row ->
                        new PlainRowMeasures(power[row], block.slowBipolar().rows()[row]))
                .toList();
        int[] sides = Arrays.stream(used).map(row -> places.get(row).side()).toArray();
        List<PlainRhythmFeatures> rhythms =
                List.of(PlainRhythmFeatures.novel(power, places), PlainRhythmFeatures.slow(power, places));
        int first = (int) Math.round(Times.seconds(startMicros - spectra.startMicros()));
        return new FeatureTrack(
                startMicros,
                Times.SECOND,
                IntStream.range(first, first + (int) block.core().durationSeconds())
                        .mapToObj(window ->
                                pooled(rows, sides, rhythms, Math.max(0, Math.min(spectra.windows() - 1, window))))
                        .toList());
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

    private static float[] pooled(
            List<PlainRowMeasures> rows, int[] sides, List<PlainRhythmFeatures> rhythms, int window) {
        PlainRowMeasures[] live = strongestFirst(rows, window);
        if (live.length == 0) {
            return new float[0];
        }
        int leading = Math.min(LEADING_ROWS, live.length);
        float[] features = new float[FeatureNames.DEFAULT.size()];
        float[] column = new float[live.length];
        for (int index = 0; index < MEASURES.size(); index++) {
            Measure measure = MEASURES.get(index);
            for (int row = 0; row < live.length; row++) {
                column[row] = live[row].at(measure, window);
            }
            features[POOLED_FROM + 2 * index] = PlainRowMeasures.sum(column, 0, leading) / leading;
            features[POOLED_FROM + 2 * index + 1] = Ranks.median(column, column.length);
            if (measure == Measure.ICTAL_BAND) {
                features[SPREAD] = Ranks.nth(column, column.length, Math.min(1, column.length - 1));
            }
        }
        features[FOCALITY] = features[LEADING_POWER] - features[LEADING_POWER + 1];
        features[ASYMMETRY] = asymmetry(rows, sides, window);
        FloatBuffer rest = FloatBuffer.wrap(features).position(POOLED_FROM + 2 * MEASURES.size());
        rhythms.forEach(rhythm -> rest.put(rhythm.at(window)));
        rest.put(rhythms.get(0).eyes(window));
        return features;
    }

    /** How far the two sides differ in the ictal band; 0 without rows on both. */
    private static float asymmetry(List<PlainRowMeasures> rows, int[] sides, int window) {
        float[] sums = new float[3];
        int[] counts = new int[3];
        for (int row = 0; row < sides.length; row++) {
            if (!rows.get(row).isDead(window)) {
                sums[sides[row] + 1] += rows.get(row).at(Measure.ICTAL_BAND, window);
                counts[sides[row] + 1]++;
            }
        }
        return counts[0] == 0 || counts[2] == 0 ? 0 : Math.abs(sums[0] / counts[0] - sums[2] / counts[2]);
    }

    /** Without the dead rows. */
    private static PlainRowMeasures[] strongestFirst(List<PlainRowMeasures> rows, int window) {
        List<PlainRowMeasures> live = new ArrayList<>(rows);
        live.removeIf(row -> row.isDead(window));
        PlainRowMeasures[] sorted = live.toArray(PlainRowMeasures[]::new);
        Arrays.sort(sorted, Comparator.comparingDouble(row -> -row.strength(window)));
        return sorted;
    }
}
