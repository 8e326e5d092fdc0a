package org.nasion.analysis.spike.trace;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Electrode;
import org.nasion.signal.Rows;
import org.nasion.signal.Sensor;

/** The fields of a blink and of a glance, and three orthogonal ones that rise evenly across the head, as a distant source's does. */
public final class SourceFields {
    // Places among the cosines.
    public static final int BLINK = 0;
    public static final int GLANCE = 1;
    public static final int FIRST_GRADIENT = 2;

    private static final Electrode LEFT_EYE = new Electrode("", -0.35, 0.93, -0.1);
    private static final Electrode RIGHT_EYE = new Electrode("", 0.35, 0.93, -0.1);
    private static final Electrode LEFT_TEMPLE = Electrode.of("F9");
    private static final Electrode RIGHT_TEMPLE = Electrode.of("F10");
    private static final double EYE_RADIANS = 0.5;

    private final float[][] fields;
    private final float[] powers;

    /** {@code asSeen} changes potentials into what the signals would show of them. */
    SourceFields(List<Sensor> sensors, UnaryOperator<float[]> asSeen) {
        fields = Stream.<ToDoubleFunction<Electrode>>of(
                        place -> nearEye(place, LEFT_EYE) + nearEye(place, RIGHT_EYE),
                        place -> place.x() * Math.exp(-2 * place.radiansTo(place.x() < 0 ? LEFT_TEMPLE : RIGHT_TEMPLE)),
                        Electrode::x,
                        Electrode::y,
                        Electrode::z)
                .map(strength -> asSeen.apply(field(sensors, strength)))
                .toArray(float[][]::new);
        powers = new float[fields.length];
        for (int one = 0; one < fields.length; one++) {
            for (int earlier = FIRST_GRADIENT; earlier < one; earlier++) {
                Rows.addScaled(
                        fields[one],
                        fields[earlier],
                        -Stats.dot(fields[one], fields[earlier]) / (1e-6f + powers[earlier]));
            }
            powers[one] = Stats.dot(fields[one], fields[one]);
        }
    }

    private static double nearEye(Electrode place, Electrode eye) {
        return Math.exp(-place.radiansTo(eye) / EYE_RADIANS);
    }

    private static float[] field(List<Sensor> sensors, ToDoubleFunction<Electrode> strength) {
        float[] field = new float[sensors.size()];
        for (int sensor = 0; sensor < field.length; sensor++) {
            Electrode place = sensors.get(sensor).electrode();
            field[sensor] = place == null ? 0 : (float) strength.applyAsDouble(place);
        }
        return field;
    }

    /** Of a field with each of these. */
    public float[] cosines(float[] field) {
        float[] cosines = new float[fields.length];
        Products.of(fields, fields.length, field, cosines);
        double power = Stats.dot(field, field);
        for (int one = 0; one < cosines.length; one++) {
            cosines[one] /= (float) Math.sqrt(1e-12 + power * powers[one]);
        }
        return cosines;
    }
}
