package org.nasion.analysis.seizure.describe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.seizure.rhythm.Ridge;
import org.nasion.analysis.seizure.score.Joining;
import org.nasion.analysis.seizure.score.Numbers;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Spectra;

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

    /**
     * The seconds in which the rhythm is clear.
     *
     * @param usual by row and bin
     */
    static List<Second> of(float[][][] power, float[][] usual, int from) {
        List<Ridge> ridges = IntStream.range(0, power.length)
                .mapToObj(row -> new Ridge(power[row], usual[row], END_BIN * Spectra.BIN_HZ))
                .toList();
        int count = power[0].length - from;
        int[][] leads = new int[count][END_BIN];
        float[][] clarity = new float[count][END_BIN];
        for (int i = 0; i < count; i++) {
            float[] best = new float[END_BIN];
            Arrays.fill(best, Float.NEGATIVE_INFINITY);
            for (int row = 0; row < power.length; row++) {
                float[] bins = power[row][from + i];
                float total = Stats.mean(bins, FIRST_BIN - 1, END_BIN + 1) * (END_BIN - FIRST_BIN + 2);
                for (int bin = FIRST_BIN; bin < END_BIN; bin++) {
                    float ofShare = SHARE_WORTH
                            * Numbers.log10(0.01f + 9 * Stats.mean(bins, bin - 1, bin + 2) / (1e-6f + total));
                    float lasting = ridges.get(row).strength(from + i, bin) + ofShare / 2;
                    if (lasting > best[bin]) {
                        best[bin] = lasting;
                        leads[i][bin] = row;
                        clarity[i][bin] = ridges.get(row).contrast(from + i, bin) + ofShare;
                    }
                }
            }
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
                        ridges.get(leads[i][path[i]]).hertz(from + i, path[i]),
                        excess(power, usual, from + i, path[i])))
                .toList();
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
    static float[] excess(float[][][] power, float[][] usual, int window, int bin) {
        float[] excess = new float[power.length];
        for (int row = 0; row < power.length; row++) {
            float[] bins = power[row][window];
            float flank = (bins[bin - 2] + bins[bin + 2]) / 2;
            for (int near = bin - 1; near <= bin + 1; near++) {
                excess[row] += bins[near] - Math.max(flank, usual[row][near]);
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
