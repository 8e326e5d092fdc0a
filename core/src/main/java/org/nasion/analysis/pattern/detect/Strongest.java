package org.nasion.analysis.pattern.detect;

/** Ranks rows by a number. */
final class Strongest {
    private Strongest() {}

    /** The indices of the largest magnitudes, largest first. */
    static int[] of(float[] values, int most) {
        int[] chosen = new int[Math.min(most, values.length)];
        boolean[] taken = new boolean[values.length];
        for (int place = 0; place < chosen.length; place++) {
            int best = -1;
            for (int i = 0; i < values.length; i++) {
                if (!taken[i] && (best < 0 || Math.abs(values[i]) > Math.abs(values[best]))) {
                    best = i;
                }
            }
            chosen[place] = best;
            taken[best] = true;
        }
        return chosen;
    }
}
