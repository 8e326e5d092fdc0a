package org.nasion.analysis.artifact.reduce;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Electrode;

/** What the skull makes of any brain source: a field that changes smoothly from electrode to electrode. */
final class BrainFields {
    private static final double NARROW_CHORD = 0.87, WIDE_CHORD = 1.36;
    /** The variance that an electrode has to itself, and that of a place which is no known electrode, against 1 for the field. */
    private static final double OWN = 0.02, UNKNOWN_PLACE = 0.5;
    /** Keeps the covariance regular where bipolar channels form a loop. */
    private static final double CHANNEL_NOISE = 0.002;
    /** The larger, the more of a narrow field counts as rough. */
    private static final double SMOOTHING = 0.1;

    private static final int LEAST_CHANNELS_FOR_FIELD = 12;

    private final double[][] covariance;
    private final float[][] roughFilters;

    BrainFields(ChannelGroup group) {
        Map<String, Optional<Electrode>> electrodes = new HashMap<>();
        covariance = group.covariance((one, other) -> between(
                electrodes.computeIfAbsent(one, Electrode::named),
                electrodes.computeIfAbsent(other, Electrode::named),
                one.equals(other)));
        for (int i = 0; i < group.size(); i++) {
            covariance[i][i] += CHANNEL_NOISE;
        }
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(group.size());
        double[][] rough = MatrixUtils.inverse(
                        MatrixUtils.createRealMatrix(covariance).add(identity.scalarMultiply(SMOOTHING)))
                .getData();
        roughFilters = new float[group.size()][group.size()];
        for (int i = 0; i < group.size(); i++) {
            for (int j = 0; j < group.size(); j++) {
                roughFilters[i][j] = (float) (rough[i][j] / rough[i][i]);
            }
        }
    }

    private static double between(Optional<Electrode> one, Optional<Electrode> other, boolean same) {
        if (one.isEmpty() || other.isEmpty()) {
            return same ? UNKNOWN_PLACE : 0;
        }
        double chord = 2 * StrictMath.sin(one.get().radiansTo(other.get()) / 2);
        return (bell(chord / NARROW_CHORD) + bell(chord / WIDE_CHORD)) / 2 + (same ? OWN : 0);
    }

    /** Falls to a half at 1. It is taken of the chord, which keeps the covariance positive on a sphere. */
    private static double bell(double distance) {
        return StrictMath.pow(0.5, distance * distance);
    }

    /** Of the channels. It is shared, so nobody changes it. */
    double[][] covariance() {
        return covariance;
    }

    /** The share of a field's power that its channels do not predict of each other; 0 when they are too few to tell. */
    double roughness(float[] field) {
        double rough = Arrays.stream(roughFilters)
                .mapToDouble(filter -> Math.pow(Stats.dot(filter, field), 2))
                .sum();
        return field.length < LEAST_CHANNELS_FOR_FIELD ? 0 : rough / Stats.dot(field, field);
    }

    /** By channel, the weights that give it less what a smooth field through the others predicts. */
    float[][] roughFilters() {
        return roughFilters;
    }
}
