package org.nasion.analysis.pattern.detect;

import java.util.stream.IntStream;
import org.nasion.signal.Ranks;

/**
 * Like waves that follow one another within one block.
 *
 * @param anchors the same point of each wave, in samples of a {@link Band}
 * @param rows the derivations that show them best
 * @param likeness the mean correlation of the waves with their mean
 * @param echo see {@link Template#echo}
 */
record Train(int[] anchors, int[] rows, double likeness, double echo) {
    /** ACNS calls intervals regular when they differ by under a half from one cycle to the next. */
    static final double REGULAR_RATIO = 1.5;

    int first() {
        return anchors[0];
    }

    int last() {
        return anchors[anchors.length - 1];
    }

    /** The median interval in samples. */
    int period() {
        return periodOf(anchors);
    }

    static int periodOf(int[] anchors) {
        float[] intervals = new float[anchors.length - 1];
        for (int i = 0; i < intervals.length; i++) {
            intervals[i] = anchors[i + 1] - anchors[i];
        }
        return Math.round(Ranks.median(intervals, intervals.length));
    }

    double frequencyHz() {
        int period = period();
        return Band.RATE_HZ
                / intervals()
                        .filter(interval -> within(interval, period, REGULAR_RATIO))
                        .average()
                        .orElse(period);
    }

    /** The share of the intervals that are near the median one. A rhythm may miss a wave and still be steady. */
    double steadiness() {
        int period = period();
        return intervals()
                        .filter(interval -> within(interval, period, REGULAR_RATIO))
                        .count()
                / (anchors.length - 1.0);
    }

    private IntStream intervals() {
        return IntStream.range(1, anchors.length).map(i -> anchors[i] - anchors[i - 1]);
    }

    /** The share of neighbouring intervals that differ by no more than the ratio. */
    double regularity(double ratio) {
        return IntStream.range(2, anchors.length)
                        .filter(i -> within(anchors[i] - anchors[i - 1], anchors[i - 1] - anchors[i - 2], ratio))
                        .count()
                / (anchors.length - 2.0);
    }

    static boolean within(double one, double other, double ratio) {
        return one <= ratio * other && other <= ratio * one;
    }
}
