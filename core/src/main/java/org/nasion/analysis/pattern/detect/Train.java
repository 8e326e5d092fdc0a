package org.nasion.analysis.pattern.detect;

import java.util.Arrays;
import org.nasion.signal.Ranks;

/**
 * Like waves that follow one another within one block.
 *
 * @param anchors the same point of each wave, in samples of a {@link Band}
 * @param period the median interval in samples
 * @param rows the derivations that show them best
 * @param likeness the mean correlation of the waves with their mean
 * @param echo see {@link Template#echo}
 */
record Train(int[] anchors, int period, int[] rows, double likeness, double echo) {
    /** ACNS calls intervals regular when they differ by under a half from one cycle to the next. */
    static final double REGULAR_RATIO = 1.5;

    private static final int SAME_TIME_SAMPLES = 2;

    Train(int[] anchors, int[] rows, double likeness, double echo) {
        this(anchors, periodOf(anchors), rows, likeness, echo);
    }

    int first() {
        return anchors[0];
    }

    int last() {
        return anchors[anchors.length - 1];
    }

    static int periodOf(int[] anchors) {
        float[] intervals = new float[anchors.length - 1];
        for (int i = 0; i < intervals.length; i++) {
            intervals[i] = anchors[i + 1] - anchors[i];
        }
        return Math.round(Ranks.median(intervals, intervals.length));
    }

    double frequencyHz() {
        int count = 0, samples = 0;
        for (int i = 1; i < anchors.length; i++) {
            if (within(interval(i), period, REGULAR_RATIO)) {
                count++;
                samples += interval(i);
            }
        }
        return Band.RATE_HZ / (count == 0 ? period : (double) samples / count);
    }

    /** The share of the intervals that are near the median one. A rhythm may miss a wave and still be steady. */
    double steadiness() {
        int count = 0;
        for (int i = 1; i < anchors.length; i++) {
            count += within(interval(i), period, REGULAR_RATIO) ? 1 : 0;
        }
        return count / (anchors.length - 1.0);
    }

    /** The samples from the wave before that one. */
    private int interval(int wave) {
        return anchors[wave] - anchors[wave - 1];
    }

    /** The share of neighbouring intervals that differ by no more than the ratio. */
    double regularity(double ratio) {
        return regularityOf(anchors, ratio);
    }

    static double regularityOf(int[] anchors, double ratio) {
        int count = 0;
        for (int i = 2; i < anchors.length; i++) {
            count += within(anchors[i] - anchors[i - 1], anchors[i - 1] - anchors[i - 2], ratio) ? 1 : 0;
        }
        return count / (anchors.length - 2.0);
    }

    /** Whether the others are successive waves of this train, seen at another point of their cycle. */
    boolean keepsTimeWith(int[] others) {
        int found = Arrays.binarySearch(anchors, others[0] - period / 2);
        int wave = found >= 0 ? found : -found - 1;
        if (wave + others.length > anchors.length || Math.abs(others[0] - anchors[wave]) > period / 2) {
            return false;
        }
        for (int i = 1; i < others.length; i++) {
            if (Math.abs((others[i] - others[0]) - (anchors[wave + i] - anchors[wave])) > SAME_TIME_SAMPLES) {
                return false;
            }
        }
        return true;
    }

    static boolean within(double one, double other, double ratio) {
        return one <= ratio * other && other <= ratio * one;
    }
}
