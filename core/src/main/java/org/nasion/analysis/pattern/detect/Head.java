package org.nasion.analysis.pattern.detect;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Electrode;
import org.nasion.signal.Scalp;
import org.nasion.signal.Signals;

/** The electrodes of known place and the derivations between them, by side and by nearness to the eyes. */
final class Head {
    /** Reaches the nearest neighbours of the 10-20 system. */
    private static final double NEIGHBOUR_RADIANS = 0.8;

    private final Scalp scalp;
    private final int[] sensors;
    private final int[] pairs;

    Head(Scalp scalp) {
        this.scalp = scalp;
        sensors = IntStream.range(0, scalp.sensors().size())
                .filter(this::isPlaced)
                .toArray();
        pairs = IntStream.range(0, scalp.pairs().size())
                .filter(row -> {
                    Scalp.Pair pair = scalp.pairs().get(row);
                    return pair.first() != pair.second() && isPlaced(pair.first()) && isPlaced(pair.second());
                })
                .toArray();
    }

    private boolean isPlaced(int sensor) {
        return scalp.sensors().get(sensor).electrode() != null;
    }

    private Electrode placeOf(int sensor) {
        return Objects.requireNonNull(scalp.sensors().get(sensor).electrode());
    }

    int electrodes() {
        return sensors.length;
    }

    /** The place of one of {@link #electrodes}. */
    Electrode electrode(int index) {
        return placeOf(sensors[index]);
    }

    float[][] derivationRows(Signals bipolar) {
        return Arrays.stream(pairs).mapToObj(row -> bipolar.rows()[row]).toArray(float[][]::new);
    }

    float[][] electrodeRows(Signals referential) {
        return Arrays.stream(sensors).mapToObj(row -> referential.rows()[row]).toArray(float[][]::new);
    }

    private int sideOf(int derivation) {
        Scalp.Pair pair = scalp.pairs().get(pairs[derivation]);
        return Integer.signum(
                placeOf(pair.first()).side() + placeOf(pair.second()).side());
    }

    boolean hasBothSides() {
        return IntStream.range(0, pairs.length)
                        .map(this::sideOf)
                        .filter(side -> side != 0)
                        .distinct()
                        .count()
                == 2;
    }

    /** The logarithm of the right side's size over the left's, from a size for each derivation. */
    double asymmetry(float[] sizes) {
        return Math.log(meanSize(sizes, row -> sideOf(row) > 0) / meanSize(sizes, row -> sideOf(row) < 0));
    }

    /** How large the waves are away from the eyes, as a share of their size next to them. */
    double backShare(float[] sizes) {
        return meanSize(sizes, row -> sideOf(row) != 0 && !byTheEyes(row)) / meanSize(sizes, this::byTheEyes);
    }

    /** From the forehead, or from F7, F8 and their like. */
    private boolean byTheEyes(int derivation) {
        Scalp.Pair pair = scalp.pairs().get(pairs[derivation]);
        return Stream.of(placeOf(pair.first()), placeOf(pair.second()))
                .anyMatch(place -> place.y() > 0.8 || (place.y() > 0.45 && Math.abs(place.x()) > 0.7));
    }

    /** The root of the mean square, and never quite zero. */
    private static double meanSize(float[] sizes, IntPredicate chosen) {
        return Math.sqrt(1e-6
                + IntStream.range(0, sizes.length)
                        .filter(chosen)
                        .mapToDouble(row -> sizes[row] * sizes[row])
                        .average()
                        .orElse(0));
    }

    /** How closely a voltage map follows the axis from ear to ear, 0 to 1. */
    double lopsidedness(float[] field) {
        double[] across = IntStream.range(0, field.length)
                .mapToDouble(i -> electrode(i).x())
                .toArray();
        return Math.abs(new PearsonsCorrelation()
                .correlation(
                        across,
                        IntStream.range(0, field.length)
                                .mapToDouble(i -> field[i])
                                .toArray()));
    }

    /** The share of a voltage map's variance that neighbours do not predict: under 0.8 for the brain, over 1 for one electrode. */
    double roughness(float[] field) {
        float level = Stats.mean(field, 0, field.length);
        double unpredicted = 0, all = 0;
        for (int one = 0; one < field.length; one++) {
            double sum = 0;
            int count = 0;
            for (int other = 0; other < field.length; other++) {
                if (other != one && scalp.radiansBetween(sensors[one], sensors[other]) <= NEIGHBOUR_RADIANS) {
                    sum += field[other];
                    count++;
                }
            }
            unpredicted += count == 0 ? 0 : Math.pow(field[one] - sum / count, 2);
            all += Math.pow(field[one] - level, 2);
        }
        return unpredicted / all;
    }
}
