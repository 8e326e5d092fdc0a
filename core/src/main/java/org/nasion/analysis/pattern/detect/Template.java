package org.nasion.analysis.pattern.detect;

import java.util.function.IntPredicate;
import org.nasion.learning.stats.Stats;

/** The mean of a few waves on the derivations that show them best, to be compared with the band at other times. */
final class Template {
    private static final int MOST_ROWS = 5;
    /** {@link #sizesFrom} fits so many neighbouring anchors in one pass, because one sum alone waits on itself. */
    private static final int LANES = 8;

    private static final int LEAST_ECHO_LAG = 4, MOST_ECHO_LAG = 14;

    private final int before;
    private final int lastAnchor;
    private final int length;
    private final int stride;
    private final int[] rows;
    /** The band on {@link #rows}. */
    private final float[][] signals;

    private final float[][] taps;
    private final float[] weights;
    private final float energy;

    private final float[] lanes = new float[LANES];
    /** The anchor whose size is the first of {@link #lanes}. */
    private int firstLane = -LANES;

    Template(Band band, int[] anchors, Search.Reach reach) {
        before = reach.before();
        length = reach.length();
        lastAnchor = band.length() - length + before;
        stride = reach.stride();
        float[][] means = new float[band.rows().length][];
        float[] strengths = new float[means.length];
        for (int row = 0; row < means.length; row++) {
            means[row] = Band.meanAround(band.rows()[row], anchors, before, (length + stride - 1) / stride, stride);
            strengths[row] = Stats.dot(means[row], means[row]) / band.noise()[row];
        }
        rows = Strongest.of(strengths, MOST_ROWS);
        signals = new float[rows.length][];
        taps = new float[rows.length][];
        weights = new float[rows.length];
        float sum = 0;
        for (int i = 0; i < rows.length; i++) {
            signals[i] = band.rows()[rows[i]];
            taps[i] = means[rows[i]];
            // A weak row mostly holds background, so it counts by its strength.
            weights[i] = (float) Math.sqrt(strengths[rows[i]] / strengths[rows[0]]) / band.noise()[rows[i]];
            sum += weights[i] * Stats.dot(taps[i], taps[i]);
        }
        energy = sum;
    }

    int[] rows() {
        return rows;
    }

    boolean fitsAt(int anchor) {
        return anchor >= before && anchor <= lastAnchor;
    }

    /** How large the wave at the anchor is, as a multiple of the template. */
    float size(int anchor) {
        float sum = 0;
        for (int i = 0; i < rows.length; i++) {
            float[] row = signals[i], wave = taps[i];
            float product = 0;
            for (int tap = 0, at = anchor - before; tap < wave.length; tap++, at += stride) {
                product += wave[tap] * row[at];
            }
            sum += weights[i] * product;
        }
        return sum / energy;
    }

    /** {@link #size} for a caller that goes on to the next anchors in that direction. */
    float sizeOnTheWay(int anchor, int direction) {
        if (anchor < firstLane || anchor >= firstLane + LANES) {
            int first = direction > 0 ? anchor : anchor - LANES + 1;
            if (!fitsAt(first) || !fitsAt(first + LANES - 1)) {
                return size(anchor);
            }
            firstLane = first;
            sizesFrom(signals, first - before, lanes, 0);
        }
        return lanes[anchor - firstLane];
    }

    private void sizesFrom(float[][] values, int start, float[] sizes, int to) {
        float a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0;
        for (int i = 0; i < taps.length; i++) {
            float[] row = values[i];
            float weight = weights[i] / energy;
            int at = start;
            for (float tap : taps[i]) {
                float factor = weight * tap;
                a += factor * row[at];
                h += factor * row[at + 7];
                b += factor * row[at + 1];
                c += factor * row[at + 2];
                d += factor * row[at + 3];
                e += factor * row[at + 4];
                f += factor * row[at + 5];
                g += factor * row[at + 6];
                at += stride;
            }
        }
        sizes[to] = a;
        sizes[to + 1] = b;
        sizes[to + 2] = c;
        sizes[to + 3] = d;
        sizes[to + 4] = e;
        sizes[to + 5] = f;
        sizes[to + 6] = g;
        sizes[to + 7] = h;
    }

    /** How well the template fits again shortly before and after the anchors: near 1 for alpha and theta, low for a lone wave. */
    float echo(int[] anchors) {
        int reach = Math.min(MOST_ECHO_LAG, 2 * Train.periodOf(anchors) / 3);
        float[] sums = summedSizes(anchors, reach);
        float most = 0;
        for (int lag = LEAST_ECHO_LAG; lag <= reach; lag++) {
            most = Math.max(most, (sums[reach + lag] + sums[reach - lag]) / (2 * anchors.length));
        }
        return most;
    }

    /** For each lag from minus the reach on, the sum of the sizes that far from the anchors. It is the size of the waves' sum. */
    private float[] summedSizes(int[] anchors, int reach) {
        float[] sums = new float[(2 * reach / LANES + 1) * LANES];
        float[][] summed = new float[rows.length][sums.length + length];
        IntPredicate inside = anchor -> fitsAt(anchor - reach) && fitsAt(anchor - reach + sums.length);
        for (int anchor : anchors) {
            for (int i = 0; i < rows.length && inside.test(anchor); i++) {
                Band.addPart(summed[i], signals[i], anchor - reach - before, 1);
            }
        }
        for (int lag = 0; lag < sums.length; lag += LANES) {
            sizesFrom(summed, lag, sums, lag);
        }
        for (int anchor : anchors) {
            for (int lag = 0; lag < sums.length && !inside.test(anchor); lag++) {
                sums[lag] += fitsAt(anchor - reach + lag) ? size(anchor - reach + lag) : 0;
            }
        }
        return sums;
    }

    double meanLikeness(int[] anchors) {
        double sum = 0;
        int count = 0;
        for (int anchor : anchors) {
            if (fitsAt(anchor)) {
                sum += likeness(anchor);
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    /** The correlation with the wave at the anchor. */
    float likeness(int anchor) {
        float shared = 0, there = 0;
        for (int i = 0; i < rows.length; i++) {
            float[] row = signals[i];
            float product = 0, sum = 0, squares = 0;
            int at = anchor - before;
            for (float tap : taps[i]) {
                product += tap * row[at];
                sum += row[at];
                squares += row[at] * row[at];
                at += stride;
            }
            shared += weights[i] * product;
            there += weights[i] * (squares - sum * sum / taps[i].length);
        }
        return shared / energy * (float) Math.sqrt(energy / there);
    }
}
