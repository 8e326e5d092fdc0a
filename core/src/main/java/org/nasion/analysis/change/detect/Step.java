package org.nasion.analysis.change.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.change.common.ChangeRows;

/**
 * A rise or fall of one band's level at a whole second, which may be a change point.
 *
 * @param band a narrow band of {@link BandLevels}, or its broad one
 * @param sign 1 for a rise, -1 for a fall
 * @param size the mean step, in the natural logarithm of power, of the rows that step most
 */
record Step(int border, int band, int sign, float size) {
    static final int NARROW_ROWS = 3;

    private static final float LEAST_BROAD = 0.75f;
    private static final float LEAST_NARROW = 1.6f;
    private static final int REACH = 2;

    /** Where slow, alpha and fast bands begin. Each group has its own steps, so that the alpha rhythm hides no other. */
    private static final int[] GROUPS = {0, 6, 12, BandLevels.NARROW, BandLevels.BROAD, BandLevels.BROAD + 1};

    private static final int MUSCLE_GROUP = 3;

    boolean isBroad() {
        return band == BandLevels.BROAD;
    }

    /** The steps that are large enough, and the largest of their group and sign within two seconds. */
    static List<Step> findAll(ChangeRows rows, BandLevels levels) {
        List<List<Step>> byBorder = IntStream.rangeClosed(levels.firstBorder(), levels.lastBorder())
                .mapToObj(border -> largestAt(rows, levels, border))
                .toList();
        List<Step> found = new ArrayList<>();
        for (int index = 0; index < byBorder.size(); index++) {
            List<List<Step>> near =
                    byBorder.subList(Math.max(0, index - REACH), Math.min(byBorder.size(), index + REACH + 1));
            for (int slot = 0; slot < byBorder.get(index).size(); slot++) {
                Step step = byBorder.get(index).get(slot);
                if (step.excess() >= 1 && step.leads(near, slot)) {
                    found.add(step);
                }
            }
        }
        return found;
    }

    /** The largest rise and the largest fall of each group. */
    static List<Step> largestAt(ChangeRows rows, BandLevels levels, int border) {
        float[][] rises = new float[rows.count()][BandLevels.BROAD + 1];
        for (int row = 0; row < rises.length; row++) {
            levels.rise(row, border, rises[row]);
        }
        List<Step> largest = new ArrayList<>();
        for (int sign = -1; sign <= 1; sign += 2) {
            float[] sizes = sizesOf(rises, sign);
            for (int group = 0; group < GROUPS.length - 1; group++) {
                int best = GROUPS[group];
                for (int band = best; band < GROUPS[group + 1]; band++) {
                    best = sizes[band] > sizes[best] ? band : best;
                }
                if (group != MUSCLE_GROUP) {
                    largest.add(new Step(border, best, sign, sizes[best]));
                }
            }
        }
        return largest;
    }

    /** The size as a multiple of the least that is looked at. */
    double excess() {
        return size / (isBroad() ? LEAST_BROAD : LEAST_NARROW);
    }

    private boolean leads(List<List<Step>> near, int slot) {
        for (List<Step> others : near) {
            Step other = others.get(slot);
            if (other.size > size || (other.size == size && other.border < border)) {
                return false;
            }
        }
        return true;
    }

    /**
     * For each band, the root mean fourth power of the rows' steps of one sign, scaled so that three equal steps among
     * none give their own size. It follows the few largest, and needs no sorting.
     */
    private static float[] sizesOf(float[][] rises, int sign) {
        float[] sums = new float[BandLevels.BROAD + 1];
        for (float[] rise : rises) {
            for (int band = 0; band < sums.length; band++) {
                float part = 0.5f * (sign * rise[band] + Math.abs(rise[band]));
                sums[band] += part * part * part * part;
            }
        }
        for (int band = 0; band < sums.length; band++) {
            sums[band] = (float) Math.sqrt(Math.sqrt(sums[band] / Math.min(NARROW_ROWS, rises.length)));
        }
        return sums;
    }
}
