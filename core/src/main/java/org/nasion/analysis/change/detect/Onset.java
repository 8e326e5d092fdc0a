package org.nasion.analysis.change.detect;

import org.nasion.learning.stats.Stats;
import org.nasion.signal.Block;

/**
 * The time of a step to an eighth of a second, from the level in short windows.
 *
 * @param sample the border between samples
 * @param abruptness the step within a second on each side
 * @param loudWaver the level's mean deviation on the louder side
 */
record Onset(int sample, float abruptness, float loudWaver, float quietWaver) {
    private static final int HOP = Block.SLOW_HZ / 8;
    private static final int REACH_HOPS = 28;
    private static final int SEARCH_HOPS = 14;
    private static final int NEAR_HOPS = 8;
    private static final int CLEAR_HOPS = 2;
    private static final int BROAD_WINDOW = 32;
    private static final float FLOOR_POWER = 1e-4f;

    static Onset of(Step step, float[][] rows) {
        int centre = step.border() * Block.SLOW_HZ;
        float[] levels = new float[2 * REACH_HOPS];
        for (float[] row : rows) {
            for (int hop = 0; hop < levels.length; hop++) {
                int middle = centre + (hop - REACH_HOPS) * HOP + HOP / 2;
                float power = step.isBroad()
                        ? broadPower(row, middle)
                        : Tone.at(row, step.band(), middle).power();
                levels[hop] += BandLevels.quickLog(power + FLOOR_POWER) / (float) rows.length;
            }
        }
        int split = bestSplit(levels, step.sign());
        float before = waver(levels, 0, split - CLEAR_HOPS);
        float after = waver(levels, split + CLEAR_HOPS, levels.length);
        float near =
                Stats.mean(levels, split + 1, split + NEAR_HOPS) - Stats.mean(levels, split - NEAR_HOPS, split - 1);
        return new Onset(
                centre + (split - REACH_HOPS) * HOP,
                step.sign() * near,
                step.sign() > 0 ? after : before,
                step.sign() > 0 ? before : after);
    }

    /**
     * Where the cumulative sum of the levels, about a mark between the two sides, turns. The mark lies at half the louder
     * amplitude or so, which a window passes when it is centred on the change. Clipping makes a blink count for little.
     */
    private static int bestSplit(float[] levels, int sign) {
        float first = Stats.mean(levels, 0, REACH_HOPS - NEAR_HOPS / 2);
        float last = Stats.mean(levels, REACH_HOPS + NEAR_HOPS / 2, levels.length);
        float half = Math.min(Math.abs(last - first) / 2, 1.4f);
        float mark = Math.max(first, last) - half;
        int best = REACH_HOPS - SEARCH_HOPS;
        float sum = 0;
        float greatest = 0;
        for (int hop = best; hop < REACH_HOPS + SEARCH_HOPS; hop++) {
            sum += sign * Math.max(-half, Math.min(half, mark - levels[hop]));
            if (sum > greatest) {
                greatest = sum;
                best = hop + 1;
            }
        }
        return best;
    }

    /** Of the slope, which weighs fast and slow activity more evenly than the signal does. */
    private static float broadPower(float[] row, int middle) {
        int from = Math.max(2, Math.min(row.length - BROAD_WINDOW, middle - BROAD_WINDOW / 2));
        float sum = 0;
        for (int i = from; i < from + BROAD_WINDOW; i++) {
            sum += (row[i] - row[i - 2]) * (row[i] - row[i - 2]);
        }
        return sum;
    }

    private static float waver(float[] values, int from, int to) {
        float mean = Stats.mean(values, from, to);
        float sum = 0;
        for (int i = from; i < to; i++) {
            sum += Math.abs(values[i] - mean);
        }
        return sum / (float) (to - from);
    }
}
