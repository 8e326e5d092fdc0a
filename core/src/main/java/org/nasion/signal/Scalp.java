package org.nasion.signal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;

/**
 * The sensors that the analyses use: the 10-20 electrodes; with fewer than eight of those, any scalp electrodes; with
 * none, the EEG channels as recorded. Bad electrodes are left out.
 */
public final class Scalp {
    private static final int ENOUGH_TEN_TWENTY = 8;
    private static final int MOST_SENSORS = 32;
    private static final double LEAST_RATE_HZ = 50;

    /** A bipolar row: two indices into {@link #sensors()}. */
    public record Pair(String name, int first, int second) {}

    private final List<Sensor> sensors;
    private final double[][] distances;
    private final List<Pair> pairs;

    private Scalp(List<Sensor> sensors) {
        this.sensors = List.copyOf(sensors);
        this.distances = sensors.stream()
                .map(one -> sensors.stream()
                        .mapToDouble(other -> distance(one.electrode(), other.electrode()))
                        .toArray())
                .toArray(double[][]::new);
        this.pairs = findPairs();
    }

    /** The scalp of a recording, less the bad electrodes (modern names, or the labels of unplaced channels). */
    public static Scalp of(List<Channel> channels, Set<String> bad) {
        ElectrodeGraph graph = new ElectrodeGraph(channels);
        List<Electrode> present =
                graph.electrodes().stream().filter(Electrode::onScalp).toList();
        if (present.isEmpty()) {
            return new Scalp(unplaced(channels, bad));
        }
        List<Electrode> chosen = new ArrayList<>(
                Electrode.TEN_TWENTY.stream().filter(present::contains).toList());
        if (chosen.size() < ENOUGH_TEN_TWENTY) {
            present.stream()
                    .filter(other -> !Electrode.TEN_TWENTY.contains(other))
                    .limit(MOST_SENSORS - ENOUGH_TEN_TWENTY)
                    .forEach(chosen::add);
        }
        chosen.removeIf(electrode -> bad.contains(electrode.name()));
        return new Scalp(placed(graph, chosen).stream()
                .filter(sensor -> !sensor.mix().weights().isEmpty()
                        && sensor.mix().weights().keySet().stream()
                                .allMatch(channel -> channels.get(channel).rateHz() >= LEAST_RATE_HZ))
                .toList());
    }

    private static List<Sensor> placed(ElectrodeGraph graph, List<Electrode> chosen) {
        Map<Electrode, Sensor> sensors = new HashMap<>();
        int group = 0;
        for (Electrode seed : chosen) {
            if (sensors.containsKey(seed)) {
                continue;
            }
            Optional<String> reference = graph.referenceOf(seed);
            Map<String, Mix> potentials = graph.potentialsAgainst(reference.orElse(seed.name()));
            List<Electrode> members = chosen.stream()
                    .filter(electrode -> potentials.containsKey(electrode.name()))
                    .toList();
            Mix mean = Mix.ZERO;
            if (reference.isEmpty()) {
                for (Electrode member : members) {
                    mean = mean.plus(potentials.getOrDefault(member.name(), Mix.ZERO), 1.0 / members.size());
                }
            }
            for (Electrode member : members) {
                Mix mix = potentials.getOrDefault(member.name(), Mix.ZERO).plus(mean, -1);
                sensors.put(member, new Sensor(member.name(), member, group, reference.isPresent(), mix));
            }
            group++;
        }
        return chosen.stream()
                .map(electrode -> Objects.requireNonNull(sensors.get(electrode)))
                .toList();
    }

    private static List<Sensor> unplaced(List<Channel> channels, Set<String> bad) {
        List<Sensor> sensors = new ArrayList<>();
        for (int index = 0; index < channels.size() && sensors.size() < MOST_SENSORS; index++) {
            Channel channel = channels.get(index);
            if (channel.lead().type() == ChannelType.EEG
                    && channel.isVoltage()
                    && channel.rateHz() >= LEAST_RATE_HZ
                    && !bad.contains(channel.label())) {
                sensors.add(new Sensor(channel.label(), null, index, true, Mix.of(index)));
            }
        }
        return sensors;
    }

    /** The longitudinal rows that exist, then a row to its nearest neighbour for each sensor that they miss. */
    private List<Pair> findPairs() {
        List<Pair> found = new ArrayList<>();
        for (Derivation derivation : Derivation.LONGITUDINAL) {
            int first = indexOf(derivation.first().name());
            int second = indexOf(derivation.second().name());
            if (first >= 0
                    && second >= 0
                    && sensors.get(first).group() == sensors.get(second).group()) {
                found.add(new Pair(derivation.name(), first, second));
            }
        }
        for (int index = 0; index < sensors.size(); index++) {
            int lone = index;
            if (found.stream().noneMatch(pair -> pair.first() == lone || pair.second() == lone)) {
                neighbours(lone, Math.PI).stream()
                        .findFirst()
                        .ifPresent(other -> found.add(new Pair(
                                sensors.get(lone).name() + "-"
                                        + sensors.get(other).name(),
                                lone,
                                other)));
            }
        }
        return List.copyOf(found);
    }

    public List<Sensor> sensors() {
        return sensors;
    }

    public List<String> names() {
        return sensors.stream().map(Sensor::name).toList();
    }

    /** The bipolar rows; empty when no electrode is known. */
    public List<Pair> pairs() {
        return pairs;
    }

    /** The index of the sensor with this name, or -1. */
    public int indexOf(String name) {
        for (int index = 0; index < sensors.size(); index++) {
            if (sensors.get(index).name().equals(name)) {
                return index;
            }
        }
        return -1;
    }

    /** The sensors of the same group within the distance, nearest first. */
    public List<Integer> neighbours(int sensor, double radians) {
        return IntStream.range(0, sensors.size())
                .filter(other -> other != sensor
                        && sensors.get(other).group() == sensors.get(sensor).group()
                        && radiansBetween(sensor, other) <= radians)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> radiansBetween(sensor, other)))
                .toList();
    }

    /** Infinite when either place is unknown. */
    public double radiansBetween(int first, int second) {
        return distances[first][second];
    }

    private static double distance(@Nullable Electrode one, @Nullable Electrode other) {
        return one == null || other == null ? Double.POSITIVE_INFINITY : one.radiansTo(other);
    }
}
