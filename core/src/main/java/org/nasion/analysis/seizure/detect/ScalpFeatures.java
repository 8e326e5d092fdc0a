package org.nasion.analysis.seizure.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.seizure.score.FeatureNames;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.analysis.seizure.score.Measure;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Ranks;
import org.nasion.signal.Scalp;
import org.nasion.signal.Spectra;

/**
 * The default method's features, one set a second. Each {@link Measure} is pooled twice, over the three strongest
 * derivations and as the median of the head, so the features do not depend on which or how many electrodes there are.
 */
public final class ScalpFeatures {
    private static final List<Measure> MEASURES = List.of(Measure.values());

    private static final int FOCALITY = 0;
    private static final int SPREAD = 1;
    private static final int ASYMMETRY = 2;
    private static final int POOLED_FROM = 3;
    private static final int LEADING_ROWS = 3;
    private static final int ENOUGH_ROWS_WITHOUT_POLES = 6;
    private static final int LEADING_POWER = FeatureNames.DEFAULT.indexOf(Measure.ICTAL_BAND.word() + ".leading");

    private ScalpFeatures() {}

    public static FeatureTrack of(Block block) {
        Spectra spectra = block.spectra();
        int[] used = usedRows(block.scalp(), spectra.names().size());
        List<RowMeasures> rows = Arrays.stream(used)
                .mapToObj(row -> new RowMeasures(
                        spectra.power()[row], block.slowBipolar().rows()[row]))
                .toList();
        int[] sides = Arrays.stream(used).map(row -> sideOf(block.scalp(), row)).toArray();
        int first = (int) Math.round(Times.seconds(block.core().startMicros() - spectra.startMicros()));
        int steps = spectra.windows() == 0 ? 0 : (int) block.core().durationSeconds();
        return new FeatureTrack(
                block.core().startMicros(),
                Times.SECOND,
                Arrays.stream(used).mapToObj(spectra.names()::get).toList(),
                IntStream.range(first, first + steps)
                        .mapToObj(window -> pooled(rows, sides, Math.max(0, Math.min(spectra.windows() - 1, window))))
                        .toList());
    }

    /** Blinks swamp the rows of the frontal poles, so those are left out where enough others remain. */
    private static int[] usedRows(Scalp scalp, int rows) {
        int[] behindPoles = IntStream.range(0, scalp.pairs().size())
                .filter(row -> !scalp.pairs().get(row).name().contains("Fp"))
                .toArray();
        return behindPoles.length >= ENOUGH_ROWS_WITHOUT_POLES
                ? behindPoles
                : IntStream.range(0, rows).toArray();
    }

    private static FeatureTrack.Window pooled(List<RowMeasures> rows, int[] sides, int window) {
        float[] strengths = new float[rows.size()];
        for (int row = 0; row < strengths.length; row++) {
            strengths[row] = rows.get(row).strength(window);
        }
        RowMeasures[] live = strongestFirst(rows, window);
        if (live.length == 0) {
            return new FeatureTrack.Window(new float[0], strengths);
        }
        int leading = Math.min(LEADING_ROWS, live.length);
        float[] features = new float[FeatureNames.DEFAULT.size()];
        float[] column = new float[live.length];
        for (int index = 0; index < MEASURES.size(); index++) {
            Measure measure = MEASURES.get(index);
            for (int row = 0; row < live.length; row++) {
                column[row] = live[row].at(measure, window);
            }
            features[POOLED_FROM + 2 * index] = RowMeasures.sum(column, 0, leading) / leading;
            features[POOLED_FROM + 2 * index + 1] = Ranks.median(column, column.length);
            if (measure == Measure.ICTAL_BAND) {
                features[SPREAD] = Ranks.nth(column, column.length, Math.min(1, column.length - 1));
            }
        }
        features[FOCALITY] = features[LEADING_POWER] - features[LEADING_POWER + 1];
        features[ASYMMETRY] = asymmetry(rows, sides, window);
        return new FeatureTrack.Window(features, strengths);
    }

    /** -1 on the left, 1 on the right, and 0 on the midline, across it, or at no known place. */
    private static int sideOf(Scalp scalp, int row) {
        if (scalp.pairs().isEmpty()) {
            return 0;
        }
        Scalp.Pair pair = scalp.pairs().get(row);
        return Integer.signum(IntStream.of(pair.first(), pair.second())
                .mapToObj(sensor -> scalp.sensors().get(sensor).electrode())
                .mapToInt(electrode -> electrode == null ? 0 : electrode.side())
                .sum());
    }

    /** How far the two sides differ in the ictal band; 0 without rows on both. */
    private static float asymmetry(List<RowMeasures> rows, int[] sides, int window) {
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
    private static RowMeasures[] strongestFirst(List<RowMeasures> rows, int window) {
        List<RowMeasures> live = new ArrayList<>(rows);
        live.removeIf(row -> row.isDead(window));
        RowMeasures[] sorted = live.toArray(RowMeasures[]::new);
        Arrays.sort(sorted, Comparator.comparingDouble(row -> -row.strength(window)));
        return sorted;
    }
}
