package org.nasion.analysis.pattern.detect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nasion.base.scratch.Scratch;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Ranks;

/** One cycle of a train, averaged on every derivation, and what it tells of the waves' shape and place. */
final class MeanCycle {
    /** A longer cycle is mostly pause, and is cut to this. */
    private static final int LONGEST = 3 * Band.RATE_HZ / 2;

    private static final int SPIKY_ROWS = 4;
    /** A long train's median magnitude is taken from about so many samples. */
    private static final int MAGNITUDES = 500;

    private final float[][] wide;
    private final Band sharp;
    private final Train train;
    /** Each is made when first asked for, since most trains fail on their best few rows. */
    private final float[] @Nullable [] means;

    private final float[] lead;

    MeanCycle(float[][] wide, Band sharp, Train train) {
        this.wide = wide;
        this.sharp = sharp;
        this.train = train;
        means = new float[wide.length][];
        lead = mean(train.rows()[0]);
    }

    private float[] mean(int row) {
        float[] mean = means[row];
        if (mean == null) {
            mean = meanOf(wide[row], train.anchors(), train.period());
            means[row] = mean;
        }
        return mean;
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
            sizes[row] = range(mean(row));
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
        int step = (train.last() - train.first()) / MAGNITUDES | 1;
        float[] magnitudes = new float[(train.last() - train.first()) / step];
        for (int row : train.rows()) {
            for (int i = 0; i < magnitudes.length; i++) {
                magnitudes[i] = Math.abs(sharp.rows()[row][train.first() + i * step]);
            }
            height += sharpSize(row);
            usual += Ranks.median(magnitudes, magnitudes.length);
        }
        return height / usual;
    }

    /** The share of the cycle's energy in one sine wave: near 1 for a rhythm, low where there is a pause or a spike. */
    double sineShare() {
        double sine = 0, energy = 0;
        for (int row : train.rows()) {
            sine += sineEnergy(mean(row));
            energy += Stats.dot(mean(row), mean(row));
        }
        return sine / energy;
    }

    /** The energy of the one sine wave that fills the cycle, by Goertzel's recurrence. */
    static double sineEnergy(float[] cycle) {
        double factor = 2 * Math.cos(2 * Math.PI / cycle.length), last = 0, earlier = 0;
        for (float value : cycle) {
            double next = (value - earlier) + factor * last;
            earlier = last;
            last = next;
        }
        return 2 * (last * last + earlier * earlier - factor * last * earlier) / cycle.length;
    }

    /** How far the sharpest point stands out from the signal 30 ms to either side, as a share of the height. A sine wave of 3 Hz has 0.08. */
    double spikiness() {
        float[] bends = largestBends();
        double bend = 0, height = 0;
        for (int row : Strongest.of(bends, SPIKY_ROWS)) {
            bend += bends[row];
            height += range(mean(row));
        }
        return bend / height;
    }

    /** The share of the fast activity that repeats with each cycle: high where a spike is locked to each slow wave. */
    double lockedSpikeShare() {
        int[] rows = Strongest.of(largestBends(), SPIKY_ROWS);
        float[][] fast = new float[wide.length][];
        Arrays.stream(rows)
                .forEach(row -> fast[row] = bends(
                        wide[row], Scratch.floats(wide[row].length), train.first() - LONGEST, train.last() + LONGEST));
        return repeatingShare(fast, rows, train);
    }

    private float[] largestBends() {
        float[] largest = new float[means.length];
        for (int row = 0; row < means.length; row++) {
            for (float bend : bends(mean(row), new float[lead.length], 0, lead.length)) {
                largest[row] = Math.max(largest[row], Math.abs(bend));
            }
        }
        return largest;
    }

    private static float[] bends(float[] row, float[] bends, int from, int to) {
        for (int i = Math.max(2, from); i < Math.min(row.length - 2, to); i++) {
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
        float[] cycle = new float[Math.min(LONGEST, period)];
        for (int row : rows) {
            float[] mean = meanOf(signals[row], train.anchors(), period);
            double repeating = Stats.dot(mean, mean), all = 0;
            for (int anchor : train.anchors()) {
                Arrays.fill(cycle, 0);
                Band.addPart(cycle, signals[row], anchor - before(cycle.length), 1);
                all += energyAboutLevel(cycle) / count;
            }
            shares += all > 0 ? repeating * repeating / all : 0;
            weights += repeating;
        }
        return (count * shares / weights - 1) / (count - 1);
    }

    private static double energyAboutLevel(float[] values) {
        double sum = 0, squares = 0;
        for (double value : values) {
            sum += value;
            squares += value * value;
        }
        return squares - sum * sum / values.length;
    }

    /** How much of the best derivation's waveform each electrode holds: the voltage map. Their rows are at 128 Hz. */
    float[] field(float[][] electrodes) {
        float[] field = new float[electrodes.length];
        int[] anchors = Arrays.stream(train.anchors()).map(anchor -> 2 * anchor).toArray();
        for (int row = 0; row < field.length; row++) {
            field[row] =
                    Stats.dot(lead, Band.meanAround(electrodes[row], anchors, 2 * before(lead.length), lead.length, 2));
        }
        return field;
    }
}
