package org.nasion.analysis.change.detect;

import java.util.ArrayList;
import java.util.List;
import org.nasion.base.scratch.Scratch;

/**
 * The largest rise and the largest fall of each group of bands, at every border. A band's size is the root mean fourth power
 * of the rows' steps of one sign, scaled so that three equal steps among none give their own size. It follows the few
 * largest, and needs no sorting.
 */
final class Steps {
    private static final int REACH = 2;
    /** The slow, alpha, fast and broad bands. Each group has its own steps, so that the alpha rhythm hides no other. */
    private static final int[] GROUP_STARTS = {0, 6, 12, BandLevels.BROAD},
            GROUP_ENDS = {6, 12, BandLevels.NARROW, BandLevels.BANDS};

    private static final int SLOTS = 2 * GROUP_STARTS.length;

    private final int firstBorder;
    /** By border, then sign and group. */
    private final Step[] largest;

    Steps(BandLevels levels) {
        firstBorder = levels.firstBorder();
        float[] ups = Scratch.floats(levels.borders() * BandLevels.BANDS), downs = Scratch.floats(ups.length);
        levels.forEachRises(rises -> {
            addFourthPowers(downs, rises, -1);
            addFourthPowers(ups, rises, 1);
        });
        largest = new Step[levels.borders() * SLOTS];
        int rows = Math.min(Step.NARROW_ROWS, levels.rows());
        for (int index = 0; index < largest.length; index++) {
            boolean falls = index % SLOTS < GROUP_STARTS.length;
            largest[index] =
                    largest(falls ? downs : ups, index / SLOTS, index % GROUP_STARTS.length, falls ? -1 : 1, rows);
        }
    }

    List<Step> at(int border) {
        return List.of(largest).subList((border - firstBorder) * SLOTS, (border - firstBorder + 1) * SLOTS);
    }

    /** The steps that are large enough, and the largest of their group and sign within two seconds. */
    List<Step> leading() {
        List<Step> found = new ArrayList<>();
        for (int index = 0; index < largest.length; index++) {
            if (largest[index].excess() >= 1 && leads(index)) {
                found.add(largest[index]);
            }
        }
        return found;
    }

    private boolean leads(int index) {
        float size = largest[index].size();
        for (int near = index - REACH * SLOTS; near <= index + REACH * SLOTS && near < largest.length; near += SLOTS) {
            if (near >= 0 && (largest[near].size() > size || (largest[near].size() == size && near < index))) {
                return false;
            }
        }
        return true;
    }

    private Step largest(float[] sums, int border, int group, int sign, int rows) {
        int from = border * BandLevels.BANDS;
        int best = GROUP_STARTS[group];
        for (int band = best + 1; band < GROUP_ENDS[group]; band++) {
            best = sums[from + band] > sums[from + best] ? band : best;
        }
        return new Step(firstBorder + border, best, sign, (float) Math.sqrt(Math.sqrt(sums[from + best] / rows)));
    }

    private static void addFourthPowers(float[] sums, float[] rises, float sign) {
        for (int i = 0; i < sums.length; i++) {
            float part = 0.5f * (sign * rises[i] + Math.abs(rises[i]));
            float square = part * part;
            sums[i] += square * square;
        }
    }
}
