package org.nasion.analysis.pattern.detect;

import java.util.Arrays;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Ranks;

/** One cycle of a train, averaged on every derivation, and what it tells of the waves' shape and place. */
final class MeanCycle {
    /** A longer cycle is mostly pause, and is cut to this. */
    private static final int LONGEST = 3 * Band.RATE_HZ / 2;

    private static final int SPIKY_ROWS = 4;

    private final float[][] wide;
    private final Band sharp;
    private final Train train;
    private final float[][] means;
    private final float[] lead;

    MeanCycle(float[][] wide, Band sharp, Train train) {
        this.wide = wide;
        this.sharp = sharp;
        this.train = train;
        means = new float[wide.length][];
        Arrays.setAll(means, row -> meanOf(wide[row], train.anchors(), train.period()));
        lead = means[train.rows()[0]];
    }

    private static float[] meanOf(float[] row, int[] anchors, int period) {
        int length = Math.min(LONGEST, period);
        return Band.meanAround(row, anchors, before(length), length);
    }

    private static int before(int length) {
        return 2 * length / 5;
    }

    private static float range(float[] values) {
        float least = values[0], most = least;
        for (float value : values) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        return most - least;
    }

    /** Peak to peak on the best derivation. */
    double microvolts() {
        return range(lead);
    }

    /** The peak-to-peak size of another row's mean cycle. */
    static double heightOf(float[] row, Train train) {
        return range(meanOf(row, train.anchors(), train.period()));
    }

    /** Each derivation's peak-to-peak µV. */
    float[] sizes() {
        float[] sizes = new float[means.length];
        for (int row = 0; row < sizes.length; row++) {
            sizes[row] = range(means[row]);
        }
        return sizes;
    }

    /** The same for the sharp part alone, which places a discharge better than its slow wave does. */
    float[] sharpSizes() {
        float[] sizes = new float[means.length];
        for (int row = 0; row < sizes.length; row++) {
            sizes[row] = sharpSize(row);
        }
        return sizes;
    }

    private float sharpSize(int row) {
        return range(Band.meanAround(sharp.rows()[row], train.anchors(), 8, 24));
    }

    /** The height of the sharp part over the median magnitude during the train: about 3 for a steady rhythm. */
    double crest() {
        double height = 0, usual = 0;
        float[] magnitudes = new float[train.last() - train.first()];
        for (int row : train.rows()) {
            for (int i = 0; i < magnitudes.length; i++) {
                magnitudes[i] = Math.abs(sharp.rows()[row][train.first() + i]);
            }
            height += sharpSize(row);
            usual += Ranks.median(magnitudes, magnitudes.length);
        }
        return height / usual;
    }

    /** The share of the cycle's energy in one sine wave: near 1 for a rhythm, low where there is a pause or a spike. */
    double sineShare() {
        double sine = 0;
        for (int row : train.rows()) {
            double real = 0, imaginary = 0;
            for (int i = 0; i < lead.length; i++) {
                real += means[row][i] * Math.cos(2 * Math.PI * i / lead.length);
                imaginary += means[row][i] * Math.sin(2 * Math.PI * i / lead.length);
            }
            sine += 2 * (real * real + imaginary * imaginary) / lead.length;
        }
        return sine
                / Arrays.stream(train.rows())
                        .mapToDouble(row -> Stats.dot(means[row], means[row]))
                        .sum();
    }

    /** How far the sharpest point stands out from the signal 30 ms to either side, as a share of the height. A sine wave of 3 Hz has 0.08. */
    double spikiness() {
        float[] bends = largestBends();
        double bend = 0, height = 0;
        for (int row : Strongest.of(bends, SPIKY_ROWS)) {
            bend += bends[row];
            height += range(means[row]);
        }
        return bend / height;
    }

    /** The share of the fast activity that repeats with each cycle: high where a spike is locked to each slow wave. */
    double lockedSpikeShare() {
        int[] rows = Strongest.of(largestBends(), SPIKY_ROWS);
        float[][] fast = new float[wide.length][];
        Arrays.stream(rows).forEach(row -> fast[row] = bends(wide[row]));
        return repeatingShare(fast, rows, train);
    }

    private float[] largestBends() {
        float[] largest = new float[means.length];
        for (int row = 0; row < means.length; row++) {
            for (float bend : bends(means[row])) {
                largest[row] = Math.max(largest[row], Math.abs(bend));
            }
        }
        return largest;
    }

    private static float[] bends(float[] row) {
        float[] bends = new float[row.length];
        for (int i = 2; i < row.length - 2; i++) {
            bends[i] = row[i] - (row[i - 2] + row[i + 2]) / 2;
        }
        return bends;
    }

    double repeatingShare() {
        return repeatingShare(wide, train.rows(), train);
    }

    /** The share of the rows' activity that repeats with each cycle, less what chance would give. Strong rows count for more. */
    static double repeatingShare(float[][] signals, int[] rows, Train train) {
        int count = train.anchors().length, period = train.period();
        double shares = 0, weights = 0;
        for (int row : rows) {
            float[] mean = meanOf(signals[row], train.anchors(), period);
            double repeating = Stats.dot(mean, mean), all = 0;
            for (int anchor : train.anchors()) {
                float[] cycle = meanOf(signals[row], new int[] {anchor}, period);
                all += Stats.dot(cycle, cycle) / count;
            }
            shares += all > 0 ? repeating * repeating / all : 0;
            weights += repeating;
        }
        return (count * shares / weights - 1) / (count - 1);
    }

    /** How much of the best derivation's waveform each electrode holds: the voltage map. Their rows are at 128 Hz. */
    float[] field(float[][] electrodes) {
        float[] field = new float[electrodes.length];
        for (int row = 0; row < field.length; row++) {
            for (int anchor : train.anchors()) {
                for (int i = 0; i < lead.length; i++) {
                    int at = Math.max(0, Math.min(electrodes[row].length - 1, 2 * (anchor - before(lead.length) + i)));
                    field[row] += lead[i] * electrodes[row][at];
                }
            }
        }
        return field;
    }
}
