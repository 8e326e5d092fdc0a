package org.nasion.analysis.spike.trace;

import java.util.stream.IntStream;
import org.nasion.signal.Scalp;

/** The distances between a scalp's sensors. Sensors that share no reference, or have no known place, are infinitely far apart. */
public final class Layout {
    /** Takes in the diagonal neighbours of the 10-20 system. */
    public static final double NEIGHBOUR_RADIANS = 0.9;

    private final Scalp scalp;
    private final boolean averaged;
    private final double[][] radians;
    private final int[][] neighbours;
    private final int[] firstOfGroup;

    /** {@code averaged} tells whether the signals are against each group's mean. */
    Layout(Scalp scalp, boolean averaged) {
        this.scalp = scalp;
        this.averaged = averaged;
        int count = scalp.sensors().size();
        radians = new double[count][count];
        neighbours = new int[count][];
        firstOfGroup = IntStream.range(0, count)
                .map(sensor -> IntStream.range(0, count)
                        .filter(other -> together(sensor, other))
                        .findFirst()
                        .orElseThrow())
                .toArray();
        for (int sensor = 0; sensor < count; sensor++) {
            double[] distances = radians[sensor];
            for (int other = 0; other < count; other++) {
                distances[other] = other != sensor && together(sensor, other)
                        ? scalp.radiansBetween(sensor, other)
                        : Double.POSITIVE_INFINITY;
            }
            neighbours[sensor] = IntStream.range(0, count)
                    .filter(other -> distances[other] <= NEIGHBOUR_RADIANS)
                    .toArray();
        }
    }

    private boolean together(int sensor, int other) {
        return scalp.sensors().get(sensor).group() == scalp.sensors().get(other).group();
    }

    /** Infinite for a sensor and itself too. */
    public double radians(int sensor, int other) {
        return radians[sensor][other];
    }

    /** The share of all sensors that have this one's reference: less than half in a longitudinal bipolar file. */
    public double groupShare(int sensor) {
        int members = 0;
        for (int first : firstOfGroup) {
            members += first == firstOfGroup[sensor] ? 1 : 0;
        }
        return (double) members / firstOfGroup.length;
    }

    public int[] neighbours(int sensor) {
        return neighbours[sensor];
    }

    /** The field, as the signals would show it, of a source under the sensor that is down to a half at the distance. */
    public float[] bell(int sensor, double halfRadians) {
        float[] field = new float[radians.length];
        for (int other = 0; other < field.length; other++) {
            double distance = scalp.radiansBetween(sensor, other) / halfRadians;
            field[other] = other == sensor ? 1 : (float) Math.exp(-Math.log(2) * distance * distance);
        }
        return averaged ? lessGroupMeans(field) : field;
    }

    private float[] lessGroupMeans(float[] field) {
        float[] sums = new float[field.length];
        int[] members = new int[field.length];
        for (int sensor = 0; sensor < field.length; sensor++) {
            sums[firstOfGroup[sensor]] += field[sensor];
            members[firstOfGroup[sensor]]++;
        }
        for (int sensor = 0; sensor < field.length; sensor++) {
            int group = firstOfGroup[sensor];
            field[sensor] -= members[group] > 1 ? sums[group] / members[group] : 0;
        }
        return field;
    }
}
