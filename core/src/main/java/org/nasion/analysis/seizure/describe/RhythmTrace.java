package org.nasion.analysis.seizure.describe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.seizure.rhythm.HeadSpectra;
import org.nasion.analysis.seizure.rhythm.Ridges;
import org.nasion.analysis.seizure.rhythm.UsualSpectrum;
import org.nasion.analysis.seizure.score.Joining;
import org.nasion.analysis.seizure.score.Numbers;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Spectra;
import org.nasion.signal.lanes.QuickLog;

/** Follows one rhythm from a seizure's start to its end, by the best path through the head's spectral peaks. */
final class RhythmTrace {
    private static final int FIRST_BIN = 4, END_BIN = 52;
    /** The mean clarity of five seconds in which a reader would see a rhythm. */
    private static final float CLEAR = 0.42f;

    private static final int CLEAR_REACH = 2;
    private static final int SHORTEST_RUN_SECONDS = 4;
    /** Chance peaks stay below this clarity, and must not draw the path. */
    private static final float CHANCE = 0.2f;
    /** A peak's clarity is its contrast, raised by this for each factor of ten in its share of the row's power, from a third. */
    private static final float SHARE_WORTH = 0.55f;
    /** In clarity, for a change of the frequency by a factor of e from one second to the next. */
    private static final double GLIDE_COST = 2.2;

    private RhythmTrace() {}

    /** @param excess by row, the µV² of the rhythm beyond the usual */
    record Second(int window, int bin, double hertz, float[] excess) {}

    /** The seconds from a window on in which the rhythm is clear. */
    static List<Second> of(HeadSpectra power, UsualSpectrum usual, int from) {
        Ridges ridges = new Ridges(power, usual, END_BIN * Spectra.BIN_HZ);
        int count = power.windows() - from;
        int[][] leads = new int[count][END_BIN];
        float[][] clarity = new float[count][END_BIN];
        for (int i = 0; i < count; i++) {
            findLeads(power, ridges, from + i, leads[i], clarity[i]);
        }
        int[] path = bestPath(clarity);
        float[] along = new float[count];
        IntStream.range(0, count).forEach(i -> along[i] = clarity[i][path[i]]);
        return Joining.runs(Numbers.smoothed(along, CLEAR_REACH), CLEAR).stream()
                .filter(run -> run.steps() >= SHORTEST_RUN_SECONDS)
                .flatMapToInt(run -> IntStream.range(run.from(), run.to()))
                .filter(i -> along[i] > CHANCE)
                .mapToObj(i -> new Second(
                        from + i,
                        path[i],
                        ridges.hertz(leads[i][path[i]], from + i, path[i]),
                        excess(power, usual, from + i, path[i])))
                .toList();
    }

    /** Fills in, by bin, the row with the most lasting peak and that peak's clarity. */
    private static void findLeads(HeadSpectra power, Ridges ridges, int window, int[] leads, float[] clarity) {
        float[] best = new float[END_BIN];
        Arrays.fill(best, Float.NEGATIVE_INFINITY);
        for (int row = 0; row < power.rows(); row++) {
            offerRow(power, ridges, row, window, best, leads, clarity);
        }
    }

    private static void offerRow(
            HeadSpectra power, Ridges ridges, int row, int window, float[] best, int[] leads, float[] clarity) {
        float[] bins = power.byRow()[row][window];
        float total = 1e-6f + Numbers.sum(bins, FIRST_BIN - 1, END_BIN + 1);
        for (int bin = FIRST_BIN; bin < END_BIN; bin++) {
            float ofShare =
                    SHARE_WORTH * QuickLog.log10(0.01f + 3 * (bins[bin - 1] + bins[bin] + bins[bin + 1]) / total);
            float lasting = ridges.strength(row, window, bin) + ofShare / 2;
            if (lasting > best[bin]) {
                best[bin] = lasting;
                leads[bin] = row;
                clarity[bin] = ridges.contrast(row, window, bin) + ofShare;
            }
        }
    }

    /** Viterbi's algorithm. */
    private static int[] bestPath(float[][] clarity) {
        double[] logs = IntStream.range(0, END_BIN)
                .mapToDouble(bin -> GLIDE_COST * Math.log(bin + 2))
                .toArray();
        int[][] cameFrom = new int[clarity.length][END_BIN];
        double[] sums = new double[END_BIN];
        for (int i = 0; i < clarity.length; i++) {
            double[] next = new double[END_BIN];
            for (int bin = FIRST_BIN; bin < END_BIN; bin++) {
                next[bin] = Double.NEGATIVE_INFINITY;
                cameFrom[i][bin] = bin;
                for (int before = FIRST_BIN; before < END_BIN; before++) {
                    double sum = Math.max(CHANCE, clarity[i][bin]) + sums[before] - Math.abs(logs[bin] - logs[before]);
                    if (sum > next[bin]) {
                        next[bin] = sum;
                        cameFrom[i][bin] = before;
                    }
                }
            }
            sums = next;
        }
        int bin = FIRST_BIN;
        for (int last = FIRST_BIN; last < END_BIN; last++) {
            bin = sums[last] > sums[bin] ? last : bin;
        }
        int[] path = new int[clarity.length];
        for (int i = clarity.length - 1; i >= 0; i--) {
            path[i] = bin;
            bin = cameFrom[i][bin];
        }
        return path;
    }

    /** By row, the power of a peak beyond the usual and beyond its flanks, which muscle and blinks raise. */
    static float[] excess(HeadSpectra power, UsualSpectrum usual, int window, int bin) {
        float[] excess = new float[power.rows()];
        for (int row = 0; row < excess.length; row++) {
            float flank = (power.at(row, window, bin - 2) + power.at(row, window, bin + 2)) / 2;
            for (int near = bin - 1; near <= bin + 1; near++) {
                excess[row] += power.at(row, window, near) - Math.max(flank, usual.at(row, near));
            }
            excess[row] = Math.max(0, excess[row]);
        }
        return excess;
    }

    /** By row, the median excess of the seconds. */
    static double[] typical(List<float[]> excesses) {
        return IntStream.range(0, excesses.get(0).length)
                .mapToDouble(row -> Stats.median(
                        excesses.stream().mapToDouble(excess -> excess[row]).toArray()))
                .toArray();
    }
}
