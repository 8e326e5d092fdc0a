package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.nasion.recording.Electrode;
import org.nasion.signal.Scalp;
import org.nasion.signal.Sensor;

/** The distances between a scalp's sensors. Sensors that share no reference, or have no known place, are infinitely far apart. Threads may share it. */
public final class Layout {
    /** Takes in the diagonal neighbours of the 10-20 system. */
    public static final double NEIGHBOUR_RADIANS = 0.9;

    /** In radians from a sensor: its neighbours, the next ring, and the rest. */
    private static final double[] RING_EDGES = {0, NEIGHBOUR_RADIANS, 1.5, Math.PI};

    public static final int RINGS = RING_EDGES.length - 1;

    private record Key(List<Integer> bank, boolean averaged) {}

    private final List<Sensor> sensors;
    private final double[][] radians;
    private final int[][] neighbours;
    private final int[] firstOfGroup;
    private final int[] mirrors;
    private final int[][] averagedGroups;
    private final int[][][] rings;
    private final int[] tenTwenty;
    private final SourceFields sources;
    private final Map<Double, float[][]> bells = new ConcurrentHashMap<>();

    /** {@code averaged} tells whether the bank's signals are against each group's mean. */
    static Layout of(Scalp scalp, List<Integer> bank, boolean averaged) {
        return scalp.once(
                new Key(bank, averaged),
                unused -> new Layout(bank.stream().map(scalp.sensors()::get).toList(), averaged));
    }

    private Layout(List<Sensor> sensors, boolean averaged) {
        this.sensors = sensors;
        int count = sensors.size();
        radians = new double[count][count];
        neighbours = new int[count][];
        mirrors = IntStream.range(0, count).map(this::mirrorOf).toArray();
        firstOfGroup = IntStream.range(0, count)
                .map(sensor -> IntStream.range(0, count)
                        .filter(other -> together(sensor, other))
                        .findFirst()
                        .orElseThrow())
                .toArray();
        for (int sensor = 0; sensor < count; sensor++) {
            double[] distances = radians[sensor];
            for (int other = 0; other < count; other++) {
                distances[other] =
                        other != sensor && together(sensor, other) ? between(sensor, other) : Double.POSITIVE_INFINITY;
            }
            neighbours[sensor] = IntStream.range(0, count)
                    .filter(other -> distances[other] <= NEIGHBOUR_RADIANS)
                    .toArray();
        }
        averagedGroups = IntStream.range(0, averaged ? count : 0)
                .mapToObj(first -> IntStream.range(0, count)
                        .filter(sensor -> firstOfGroup[sensor] == first)
                        .toArray())
                .filter(group -> group.length > 1)
                .toArray(int[][]::new);
        rings = Arrays.stream(radians).map(Layout::rings).toArray(int[][][]::new);
        List<String> names = sensors.stream().map(Sensor::name).toList();
        tenTwenty = Electrode.TEN_TWENTY.stream()
                .mapToInt(electrode -> names.indexOf(electrode.name()))
                .toArray();
        sources = new SourceFields(sensors, this::asSeen);
    }

    private static int[][] rings(double[] distances) {
        return IntStream.range(0, RINGS)
                .mapToObj(ring -> IntStream.range(0, distances.length)
                        .filter(other ->
                                distances[other] > RING_EDGES[ring] && distances[other] <= RING_EDGES[ring + 1])
                        .toArray())
                .toArray(int[][]::new);
    }

    private double between(int sensor, int other) {
        Electrode one = sensors.get(sensor).electrode();
        Electrode two = sensors.get(other).electrode();
        return one == null || two == null ? Double.POSITIVE_INFINITY : one.radiansTo(two);
    }

    private int mirrorOf(int sensor) {
        Electrode place = sensors.get(sensor).electrode();
        for (int other = 0; other < sensors.size() && place != null; other++) {
            Electrode there = sensors.get(other).electrode();
            if (there != null
                    && Math.abs(there.x() + place.x())
                                    + Math.abs(there.y() - place.y())
                                    + Math.abs(there.z() - place.z())
                            < 1e-3) {
                return other;
            }
        }
        return -1;
    }

    /** The sensor at the same place on the other side, itself on the midline, or -1. */
    public int mirror(int sensor) {
        return mirrors[sensor];
    }

    /** The sensor's {@link #mirror}, or itself when it has none. */
    int opposite(int sensor) {
        return mirrors[sensor] < 0 ? sensor : mirrors[sensor];
    }

    private boolean together(int sensor, int other) {
        return sensors.get(sensor).group() == sensors.get(other).group();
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

    /** The sensors in one of the {@link #RINGS} around a sensor, from the nearest ring outwards. */
    public int[] ring(int sensor, int ring) {
        return rings[sensor][ring];
    }

    /** The sensor of an electrode, given by its place in {@link Electrode#TEN_TWENTY}, or -1. */
    public int ofTenTwenty(int place) {
        return tenTwenty[place];
    }

    public SourceFields sources() {
        return sources;
    }

    /** Each sensor's {@link #bell}. They must not be changed. */
    public float[][] bells(double halfRadians) {
        return bells.computeIfAbsent(
                halfRadians,
                unused -> IntStream.range(0, radians.length)
                        .mapToObj(sensor -> bell(sensor, halfRadians))
                        .toArray(float[][]::new));
    }

    /** The field, as the signals would show it, of a source under the sensor that is down to a half at the distance. */
    float[] bell(int sensor, double halfRadians) {
        float[] field = new float[radians.length];
        for (int other = 0; other < field.length; other++) {
            double distance = between(sensor, other) / halfRadians;
            field[other] = other == sensor ? 1 : (float) Math.exp(-Math.log(2) * distance * distance);
        }
        return asSeen(field);
    }

    /** The groups of sensors that are taken against their own mean. */
    int[][] averagedGroups() {
        return averagedGroups;
    }

    /** Changes a field of potentials into what the signals would show of it. */
    private float[] asSeen(float[] field) {
        for (int[] group : averagedGroups) {
            float sum = 0;
            for (int sensor : group) {
                sum += field[sensor];
            }
            for (int sensor : group) {
                field[sensor] -= sum / group.length;
            }
        }
        return field;
    }
}
