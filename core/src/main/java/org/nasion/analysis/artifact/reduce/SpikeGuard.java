package org.nasion.analysis.artifact.reduce;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.nasion.analysis.artifact.detect.Run;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Rows;

/**
 * Gives a sharp transient back what the muscle filter took of it. Its slower part comes through that filter and shows its
 * field. A beamformer for that field, which shuns the muscle around it, reads its whole time course from the original, and
 * whatever follows that course is then left in every channel.
 */
final class SpikeGuard {
    private static final double RAMP_SECONDS = 0.025,
            NEAR_SECONDS = SharpTransients.REACH_SECONDS + RAMP_SECONDS,
            WIDE_SECONDS = 0.3;
    /** The beamformer takes every channel to have this share of the mean muscle and a little more, so that a field slightly off costs little. */
    private static final double LOADING = 0.04, LEAST_LOADING = 4;
    /** A twitch may come through the filter too. It does not stand out in the beam, or its field is too rough for a brain's. */
    private static final double LEAST_TIMES_AROUND = 1.7, MOST_ROUGHNESS = 0.55;

    private static final double LEAST_MICROVOLTS = 15;
    private static final int LEAST_CHANNELS_FOR_FIELD = 12;

    private final BrainFields brain;
    private final int ramp;
    private final float[][] original;
    private final float[][] muscle;
    private final SharpTransients transients;

    private SpikeGuard(float[][] rows, float[][] muscle, BrainFields brain, double rateHz) {
        this.brain = brain;
        this.muscle = muscle;
        ramp = (int) Math.round(RAMP_SECONDS * rateHz);
        original = SharpTransients.fast(rows, rateHz);
        transients = new SharpTransients(
                IntStream.range(0, rows.length)
                        .mapToObj(row -> Rows.difference(original[row], muscle[row]))
                        .toArray(float[][]::new),
                rateHz);
    }

    /** Changes the muscle found in the rows, from one index up to another. */
    static void spare(float[][] rows, float[][] muscle, int from, int to, BrainFields brain, double rateHz) {
        SpikeGuard guard = new SpikeGuard(rows, muscle, brain, rateHz);
        guard.transients
                .peaks(
                        guard.transients.around(from, NEAR_SECONDS).from(),
                        guard.transients.around(to, NEAR_SECONDS).to(),
                        LEAST_MICROVOLTS)
                .forEach(guard::restore);
    }

    private void restore(int peak) {
        Run near = transients.around(peak, NEAR_SECONDS), wide = transients.around(peak, WIDE_SECONDS);
        float[] field = transients.field(peak), beam = new float[wide.length()];
        Rows.mix(
                beam,
                Arrays.stream(original)
                        .map(row -> Arrays.copyOfRange(row, wide.from(), wide.to()))
                        .toArray(float[][]::new),
                beamformer(field, near, wide));
        float[] course = Arrays.copyOfRange(beam, near.from() - wide.from(), near.to() - wide.from()),
                window = new float[course.length];
        double around = (Stats.dot(beam, beam) - Stats.dot(course, course)) / Math.max(1, beam.length - course.length);
        Ramps.raise(window, ramp, window.length - ramp, ramp);
        for (int i = 0; i < course.length; i++) {
            course[i] *= window[i];
        }
        float energy = Stats.dot(course, course) + Float.MIN_NORMAL;
        if (energy / course.length < LEAST_TIMES_AROUND * around || isRough(field)) {
            return;
        }
        for (float[] row : muscle) {
            float share = Stats.dot(row, near.from(), course, 0, course.length) / energy;
            for (int i = 0; i < course.length; i++) {
                row[near.from() + i] -= share * course[i];
            }
        }
    }

    private boolean isRough(float[] field) {
        double rough = Arrays.stream(brain.roughFilters())
                .mapToDouble(filter -> Math.pow(Stats.dot(filter, field), 2))
                .sum();
        return field.length >= LEAST_CHANNELS_FOR_FIELD && rough > MOST_ROUGHNESS * Stats.dot(field, field);
    }

    /** Weights that pass the field, and as little as can be of the muscle before and after it. */
    private float[] beamformer(float[] field, Run near, Run wide) {
        int size = field.length;
        double[][] noise = new double[size][size];
        double weight = 1.0 / Math.max(1, wide.length() - near.length());
        Sources.addProducts(noise, muscle, wide.from(), near.from(), weight);
        Sources.addProducts(noise, muscle, near.to(), wide.to(), weight);
        double loading = LOADING * Sources.trace(noise) / size + LEAST_LOADING;
        for (int i = 0; i < size; i++) {
            noise[i][i] += loading;
        }
        double[] solved = new CholeskyDecomposition(new Array2DRowRealMatrix(noise, false), 1, 0)
                .getSolver()
                .solve(new ArrayRealVector(
                        IntStream.range(0, size).mapToDouble(row -> field[row]).toArray(), false))
                .toArray();
        double mean = size > 2 ? Arrays.stream(solved).average().orElse(0) : 0;
        float[] weights = new float[size];
        for (int i = 0; i < size; i++) {
            weights[i] = (float) (solved[i] - mean);
        }
        return weights;
    }
}
