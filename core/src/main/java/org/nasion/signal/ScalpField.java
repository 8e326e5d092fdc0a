package org.nasion.signal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.nasion.recording.Electrode;

/**
 * Values by electrode, spread over a flat head seen from above: the voltage map. It passes through every electrode's value, by
 * multiquadric interpolation with a constant term (Hardy 1971, J. Geophys. Res. 76:1905).
 */
public final class ScalpField {
    /** In head radii; about half the distance between 10-20 neighbours. Larger is smoother and overshoots more. */
    private static final double SMOOTHING = 0.2;

    /** In head radii. Nothing is claimed about places farther than this from every electrode. */
    private static final double REACH = 0.45;

    private static final int[] NEGATIVE_TO_POSITIVE = {0x1B4F9C, 0x6BAED6, 0xF7F7F7, 0xF29469, 0xB2182B};

    /** A place on the flat head, whose outline is the unit circle: x to the right ear, y to the nose. */
    public record Point(double x, double y) {
        double squaredDistanceTo(double otherX, double otherY) {
            return (x - otherX) * (x - otherX) + (y - otherY) * (y - otherY);
        }
    }

    private final List<Electrode> electrodes;
    private final Point[] points;
    private final double[] weights;
    private final double largestMagnitude;

    private ScalpField(List<Electrode> electrodes, double[] values) {
        this.electrodes = electrodes;
        points = electrodes.stream().map(ScalpField::project).toArray(Point[]::new);
        weights = points.length == 0 ? new double[1] : solve(points, values);
        largestMagnitude = Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** From values by electrode name. Names that are no electrodes, and values that are not finite, are left out. */
    public static ScalpField of(List<String> names, float[] values) {
        Map<Electrode, Float> known = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            float value = values[i];
            if (Float.isFinite(value)) {
                Electrode.named(names.get(i)).ifPresent(electrode -> known.putIfAbsent(electrode, value));
            }
        }
        return new ScalpField(
                List.copyOf(known.keySet()),
                known.values().stream().mapToDouble(Float::doubleValue).toArray());
    }

    /** Keeps distances from the vertex true. The outline runs through nasion and inion; the ears lie just outside. */
    public static Point project(Electrode electrode) {
        double radius = Math.acos(Math.max(-1, Math.min(1, electrode.z()))) / (Math.PI / 2);
        double azimuth = Math.atan2(electrode.x(), electrode.y());
        return new Point(radius * Math.sin(azimuth), radius * Math.cos(azimuth));
    }

    /** The opaque ARGB colour of a share of full scale: blue at -1, near white at 0, red at 1. NaN is transparent. */
    public static int colour(double share) {
        if (Double.isNaN(share)) {
            return 0;
        }
        int last = NEGATIVE_TO_POSITIVE.length - 1;
        double position = (Math.max(-1, Math.min(1, share)) + 1) / 2 * last;
        int below = Math.min(last - 1, (int) position);
        int argb = 0xFF000000;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (NEGATIVE_TO_POSITIVE[below] >> shift) & 0xFF;
            int to = (NEGATIVE_TO_POSITIVE[below + 1] >> shift) & 0xFF;
            argb |= (int) Math.round(from + (to - from) * (position - below)) << shift;
        }
        return argb;
    }

    /** The electrodes that gave a value; empty when there is nothing to map. */
    public List<Electrode> electrodes() {
        return electrodes;
    }

    /** The largest absolute value at an electrode: the usual full scale. */
    public double largestMagnitude() {
        return largestMagnitude;
    }

    /** The value at a place; NaN where no electrode is near. */
    public double valueAt(double x, double y) {
        double sum = weights[points.length];
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.length; i++) {
            double squared = points[i].squaredDistanceTo(x, y);
            nearest = Math.min(nearest, squared);
            sum += weights[i] * multiquadric(squared);
        }
        return nearest <= REACH * REACH ? sum : Double.NaN;
    }

    /** The square that the outline fills, row by row from the nose's side; NaN outside the outline. */
    public float[] grid(int size) {
        float[] values = new float[size * size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                double x = (2.0 * column + 1) / size - 1;
                double y = 1 - (2.0 * row + 1) / size;
                values[row * size + column] = x * x + y * y <= 1 ? (float) valueAt(x, y) : Float.NaN;
            }
        }
        return values;
    }

    /** The {@link #grid} as {@link #colour}s, fully saturated at plus and minus {@code fullScale}. */
    public int[] argb(int size, double fullScale) {
        float[] values = grid(size);
        int[] pixels = new int[values.length];
        Arrays.setAll(pixels, i -> colour(values[i] / Math.max(fullScale, Double.MIN_NORMAL)));
        return pixels;
    }

    /** A weight for each point, which sum to zero, and last the constant. */
    private static double[] solve(Point[] points, double[] values) {
        int count = points.length;
        double[][] system = new double[count + 1][count + 1];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                system[i][j] = multiquadric(points[i].squaredDistanceTo(points[j].x(), points[j].y()));
            }
            system[i][count] = 1;
            system[count][i] = 1;
        }
        return new LUDecomposition(MatrixUtils.createRealMatrix(system))
                .getSolver()
                .solve(new ArrayRealVector(Arrays.copyOf(values, count + 1)))
                .toArray();
    }

    private static double multiquadric(double squaredDistance) {
        return Math.sqrt(squaredDistance + SMOOTHING * SMOOTHING);
    }
}
