package org.nasion.analysis.artifact.detect;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.nasion.recording.Electrode;
import org.nasion.signal.Scalp;
import org.nasion.signal.Sensor;

/**
 * The roles that a scalp's sensors play, as indices. A role falls to the nearest electrodes that exist, and is empty when
 * none can fill it.
 *
 * @param front those nearest the eyes: Fp1 and Fp2, or else the foremost frontal ones, or one or two unnamed channels
 * @param behindFront the other frontal ones
 * @param back those from the central row backwards, which the eyes hardly reach
 * @param temples the left and the right one beside the eyes, F7 and F8, or none
 * @param neighbours the nearest few of each sensor
 */
record Layout(int[] front, int[] behindFront, int[] back, int[] temples, int[][] neighbours) {
    private static final double FRONTAL_Y = 0.45;
    private static final double CENTRAL_Y = 0.1;
    private static final double SAME_ROW_Y = 0.06;
    private static final double NEIGHBOUR_RADIANS = 1.6;
    private static final int MOST_NEIGHBOURS = 4;
    /** A recording of so few unnamed channels is often made on the forehead. */
    private static final int MOST_UNPLACED = 2;

    static Layout of(Scalp scalp) {
        double foremost =
                scalp.sensors().stream().mapToDouble(Layout::forwardness).max().orElse(0);
        double frontFrom = Math.max(FRONTAL_Y, foremost - SAME_ROW_Y);
        boolean unplacedFew =
                foremost == Double.NEGATIVE_INFINITY && scalp.sensors().size() <= MOST_UNPLACED;
        int[] front = where(scalp, y -> unplacedFew || y >= frontFrom);
        int[] back = Arrays.stream(where(scalp, y -> y > -2 && y < CENTRAL_Y))
                .filter(sensor -> Arrays.stream(front).anyMatch(other -> sameGroup(scalp, sensor, other)))
                .toArray();
        int left = scalp.indexOf("F7"), right = scalp.indexOf("F8");
        return new Layout(
                front,
                where(scalp, y -> y >= FRONTAL_Y && y < frontFrom),
                back,
                left >= 0 && right >= 0 ? new int[] {left, right} : new int[0],
                IntStream.range(0, scalp.sensors().size())
                        .mapToObj(sensor -> scalp.neighbours(sensor, NEIGHBOUR_RADIANS).stream()
                                .limit(MOST_NEIGHBOURS)
                                .mapToInt(Integer::intValue)
                                .toArray())
                        .toArray(int[][]::new));
    }

    private static boolean sameGroup(Scalp scalp, int one, int other) {
        return scalp.sensors().get(one).group() == scalp.sensors().get(other).group();
    }

    private static int[] where(Scalp scalp, DoublePredicate test) {
        return IntStream.range(0, scalp.sensors().size())
                .filter(sensor -> test.test(forwardness(scalp.sensors().get(sensor))))
                .toArray();
    }

    private static double forwardness(Sensor sensor) {
        Electrode electrode = sensor.electrode();
        return electrode == null ? Double.NEGATIVE_INFINITY : electrode.y();
    }

    /** The mean of the values at some sensors; NaN for none. */
    static float meanAt(float[] values, int[] sensors) {
        float sum = 0;
        for (int sensor : sensors) {
            sum += values[sensor];
        }
        return sum / sensors.length;
    }

    /** The greatest of the values at some sensors; NaN for none. */
    static float maxAt(float[] values, int[] sensors) {
        float most = Float.NaN;
        for (int sensor : sensors) {
            most = most >= values[sensor] ? most : values[sensor];
        }
        return most;
    }

    /** The values against their mean at the back of the head; unchanged when there is no back. */
    float[] againstBack(float[] values) {
        float reference = back.length == 0 ? 0 : meanAt(values, back);
        float[] result = new float[values.length];
        for (int sensor = 0; sensor < values.length; sensor++) {
            result[sensor] = values[sensor] - reference;
        }
        return result;
    }
}
