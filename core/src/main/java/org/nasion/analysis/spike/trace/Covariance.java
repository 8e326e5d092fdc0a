package org.nasion.analysis.spike.trace;

import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Ranks;

/** A sample of the background's fields, from which their covariance is taken under any weights. */
final class Covariance {
    static final int SAMPLE_STRIDE = 11;

    /** A sample counts for less once its power is this many times the usual, so artifacts do not rule the estimate. */
    private static final float MOST_POWER = 3;

    /** By sensor. The sharp and the broad scale take turns, since alpha and slow activity have fields of their own. */
    private final float[][] fields;

    private final float[] damping;

    Covariance(float[][] rows) {
        int count = (rows[0].length + SAMPLE_STRIDE - 1) / SAMPLE_STRIDE;
        fields = Scratch.dirtyRows(rows.length, count);
        damping = Scratch.floats(count);
        for (int sensor = 0; sensor < rows.length; sensor++) {
            sample(rows[sensor], fields[sensor], damping);
        }
        float most = MOST_POWER * (1e-9f + Ranks.median(Scratch.copyOf(damping), count));
        for (int i = 0; i < count; i++) {
            float root = Math.max(1, damping[i] / most);
            damping[i] = 1 / (root * root);
        }
    }

    private static void sample(float[] row, float[] field, float[] power) {
        for (int i = 0; i < field.length; i++) {
            field[i] = Traces.prominence(row, i * SAMPLE_STRIDE, i % 2 == 0 ? Traces.SHARP_LAG : Traces.BROAD_LAG);
            power[i] += field[i] * field[i];
        }
    }

    /** {@code weights} tells how much each sample of the rows counts as background. Only one in each stride is read. */
    double[][] under(float[] weights) {
        float[] shares = Scratch.dirtyFloats(damping.length);
        double total = 1e-9;
        for (int i = 0; i < shares.length; i++) {
            total += weights[i * SAMPLE_STRIDE];
            shares[i] = weights[i * SAMPLE_STRIDE] * damping[i];
        }
        double[][] covariance = new double[fields.length][fields.length];
        float[] weighted = Scratch.dirtyFloats(shares.length);
        float[] products = new float[fields.length];
        for (int one = 0; one < fields.length; one++) {
            multiply(fields[one], shares, weighted);
            Products.of(fields, one + 1, weighted, products);
            for (int other = 0; other <= one; other++) {
                covariance[one][other] = products[other] / total;
                covariance[other][one] = covariance[one][other];
            }
        }
        return covariance;
    }

    private static void multiply(float[] first, float[] second, float[] product) {
        for (int i = 0; i < product.length; i++) {
            product[i] = first[i] * second[i];
        }
    }
}
