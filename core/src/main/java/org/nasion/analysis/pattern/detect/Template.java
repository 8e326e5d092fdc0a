package org.nasion.analysis.pattern.detect;

import java.util.Arrays;
import org.nasion.learning.stats.Stats;

/** The mean of a few waves on the derivations that show them best, to be compared with the band at other times. */
final class Template {
    private static final int MOST_ROWS = 5;

    private final Band band;
    private final int before;
    private final int length;
    private final int stride;
    private final int[] rows;
    private final float[][] taps;
    private final float[] weights;
    private final float energy;

    Template(Band band, int[] anchors, Search.Reach reach) {
        this.band = band;
        before = reach.before();
        length = reach.length();
        stride = reach.stride();
        float[][] means = new float[band.rows().length][];
        float[] strengths = new float[means.length];
        for (int row = 0; row < means.length; row++) {
            means[row] = Band.meanAround(band.rows()[row], anchors, before, (length + stride - 1) / stride, stride);
            strengths[row] = Stats.dot(means[row], means[row]) / band.noise()[row];
        }
        rows = Strongest.of(strengths, MOST_ROWS);
        taps = new float[rows.length][];
        weights = new float[rows.length];
        float sum = 0;
        for (int i = 0; i < rows.length; i++) {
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
        return anchor >= before && anchor - before + length <= band.length();
    }

    /** How large the wave at the anchor is, as a multiple of the template. */
    float size(int anchor) {
        float sum = 0;
        for (int i = 0; i < rows.length; i++) {
            float[] row = band.rows()[rows[i]], wave = taps[i];
            float product = 0;
            for (int tap = 0, at = anchor - before; tap < wave.length; tap++, at += stride) {
                product += wave[tap] * row[at];
            }
            sum += weights[i] * product;
        }
        return sum / energy;
    }

    /** How well the template fits again shortly before and after the anchors: near 1 for alpha and theta, low for a lone wave. */
    float echo(int[] anchors) {
        float most = 0;
        int reach = Math.min(14, 2 * Train.periodOf(anchors) / 3);
        for (int lag = 4; lag <= reach; lag++) {
            float sum = 0;
            for (int anchor : anchors) {
                sum += (fitsAt(anchor + lag) ? size(anchor + lag) : 0)
                        + (fitsAt(anchor - lag) ? size(anchor - lag) : 0);
            }
            most = Math.max(most, sum / (2 * anchors.length));
        }
        return most;
    }

    double meanLikeness(int[] anchors) {
        return Arrays.stream(anchors)
                .filter(this::fitsAt)
                .mapToDouble(this::likeness)
                .average()
                .orElse(0);
    }

    /** The correlation with the wave at the anchor. */
    float likeness(int anchor) {
        float there = 0;
        for (int i = 0; i < rows.length; i++) {
            float[] row = band.rows()[rows[i]];
            float sum = 0, squares = 0;
            for (int at = anchor - before; at < anchor - before + length; at += stride) {
                sum += row[at];
                squares += row[at] * row[at];
            }
            there += weights[i] * (squares - sum * sum / taps[i].length);
        }
        return size(anchor) * (float) Math.sqrt(energy / there);
    }
}
