package org.nasion.analysis.artifact.reduce;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.nasion.analysis.artifact.detect.Run;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;

/**
 * Gives a sharp transient back what the muscle filter took of it. Its slow part comes through that filter and shows its
 * field. A beamformer for that field, which shuns the muscle around it, reads its fast part from the original, and the
 * channels that were filtered get that part back in the field's proportions.
 */
final class SpikeGuard {
    private static final double RAMP_SECONDS = 0.02, NEAR_SECONDS = 0.06, WIDE_SECONDS = 0.3;
    private static final double SLOW_FROM_HZ = 3, FAST_FROM_HZ = 14;
    /** The beamformer takes every channel to have this share of the mean muscle and a little more, so that a field slightly off costs little. */
    private static final double LOADING = 0.1, LEAST_LOADING = 4;
    /** A twitch may come through the filter too, but its field is too rough for a brain's. */
    private static final double MOST_ROUGHNESS = 1.5;

    private static final double LEAST_MICROVOLTS = 15;
    /** The field holds some background, which makes the beam read low. On known mixtures this makes up for it. */
    private static final float BEAM_GAIN = 1.25f;
    /** A channel gets half the correction when it lost this share of the power that it kept. */
    private static final float HALF_LOSS = 0.2f;

    private final double rateHz;
    private final float[][] rows;
    private final float[][] muscle;
    private final SharpTransients transients;

    private SpikeGuard(float[][] rows, float[][] muscle, double rateHz) {

        this.rows = rows;
        this.muscle = muscle;
        this.rateHz = rateHz;
        transients = new SharpTransients(SharpTransients.fast(less(rows, muscle), rateHz), rateHz);
    }

    /** Changes the muscle found in the rows, from one index up to another. */
    static void spare(float[][] rows, float[][] muscle, int from, int to, BrainFields brain, double rateHz) {
        SpikeGuard guard = new SpikeGuard(rows, muscle, rateHz);
        guard
                .transients
                .peaks(
                        guard.transients.around(from, NEAR_SECONDS).from(),
                        guard.transients.around(to, NEAR_SECONDS).to(),
                        LEAST_MICROVOLTS)
                .stream()
                .filter(peak -> brain.roughness(guard.transients.field(peak)) <= MOST_ROUGHNESS)
                .forEach(guard::restore);
    }

    private void restore(int peak) {
        Run near = transients.around(peak, NEAR_SECONDS), wide = transients.around(peak, WIDE_SECONDS);
        Run inner = new Run(near.from() - wide.from(), near.to() - wide.from());
        Filter fast = Filter.highPass(4, FAST_FROM_HZ, rateHz);
        float[][] original = SharpTransients.centred(part(rows, wide)),
                taken = SharpTransients.centred(part(muscle, wide));
        float[][] quick = fast.applyZeroPhase(original),
                slow = Filter.highPass(1, SLOW_FROM_HZ, rateHz).applyZeroPhase(less(original, quick)),
                left = less(quick, taken);
        float[] field = new float[rows.length], course = new float[near.length()], window = new float[near.length()];
        for (int row = 0; row < field.length; row++) {
            field[row] = slow[row][peak - wide.from()];
        }
        Rows.mix(course, part(quick, inner), beamformer(field, taken, inner));
        int ramp = (int) Math.round(RAMP_SECONDS * rateHz);
        Ramps.raise(window, ramp, window.length - ramp, ramp);
        for (int row = 0; row < field.length; row++) {
            float lost = Stats.dot(taken[row], inner.from(), taken[row], inner.from(), course.length);
            float share = lost
                    / (lost
                            + HALF_LOSS * Stats.dot(left[row], inner.from(), left[row], inner.from(), course.length)
                            + Float.MIN_NORMAL);
            for (int i = 0; i < course.length; i++) {
                muscle[row][near.from() + i] -=
                        share * window[i] * (BEAM_GAIN * field[row] * course[i] - left[row][inner.from() + i]);
            }
        }
    }

    private static float[][] less(float[][] rows, float[][] others) {
        return IntStream.range(0, rows.length)
                .mapToObj(row -> Rows.difference(rows[row], others[row]))
                .toArray(float[][]::new);
    }

    private static float[][] part(float[][] rows, Run run) {
        return Arrays.stream(rows)
                .map(row -> Arrays.copyOfRange(row, run.from(), run.to()))
                .toArray(float[][]::new);
    }

    /** Weights that pass the field, and as little as can be of the muscle before and after it. */
    private static float[] beamformer(float[] field, float[][] muscle, Run near) {
        int size = field.length;
        double[][] noise = new double[size][size];
        double weight = 1.0 / Math.max(1, muscle[0].length - near.length());
        Sources.addProducts(noise, muscle, 0, near.from(), weight);
        Sources.addProducts(noise, muscle, near.to(), muscle[0].length, weight);
        double loading = LOADING * Sources.trace(noise) / size + LEAST_LOADING;
        for (int i = 0; i < size; i++) {
            noise[i][i] += loading;
        }
        double[] solved = new CholeskyDecomposition(new Array2DRowRealMatrix(noise, false), 1, 0)
                .getSolver()
                .solve(new ArrayRealVector(
                        IntStream.range(0, size).mapToDouble(row -> field[row]).toArray(), false))
                .toArray();
        double gain = IntStream.range(0, size)
                        .mapToDouble(row -> solved[row] * field[row])
                        .sum()
                + Double.MIN_NORMAL;
        float[] weights = new float[size];
        for (int i = 0; i < size; i++) {
            weights[i] = (float) (solved[i] / gain);
        }
        return weights;
    }
}
