package org.nasion.signal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nasion.base.Internal;
import org.nasion.recording.Channel;
import org.nasion.recording.Electrode;
import org.nasion.recording.array.Choice;
import org.nasion.recording.array.InferiorChain;

/**
 * The sensors that the analyses use: the 10-20 electrodes, the inferior temporal ones, any others that these leave unseen,
 * and then the EEG channels with no place. Bad electrodes are left out.
 */
public final class Scalp {

    /** A bipolar row: two indices into {@link #sensors()}. */
    public record Pair(String name, int first, int second) {
        /** Whether the row is one sensor as it is, because it has no neighbour to subtract. */
        @Internal
        public boolean isLone() {
            return first == second;
        }
    }

    private final List<Sensor> sensors;
    /** Between the placed sensors, which come first. */
    private final double[][] distances;

    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Pair> pairs;
    private final List<String> names;
    private final Map<Object, Object> derived = new ConcurrentHashMap<>();

    private Scalp(List<Sensor> sensors) {
        this.sensors = List.copyOf(sensors);
        names = sensors.stream().map(Sensor::name).toList();
        List<Electrode> places = places();
        this.distances = places.stream()
                .map(one -> places.stream().mapToDouble(one::radiansTo).toArray())
                .toArray(double[][]::new);
        for (int index = 0; index < sensors.size(); index++) {
            indices.putIfAbsent(sensors.get(index).name(), index);
        }
        this.pairs = findPairs();
    }

    /** The scalp of a recording, less the bad electrodes (modern names, or the labels of unplaced channels). */
    public static Scalp of(List<Channel> channels, Set<String> bad) {
        ElectrodeGraph graph = new ElectrodeGraph(channels);
        Choice choice = Choice.of(channels, graph.electrodes());
        List<Sensor> sensors = new ArrayList<>(placed(
                graph,
                choice.electrodes().stream()
                        .filter(electrode -> !bad.contains(electrode.name()))
                        .toList()));
        int firstGroup = sensors.size();
        sensors.removeIf(sensor -> sensor.mix().weights().isEmpty()
                || sensor.mix().weights().keySet().stream()
                        .anyMatch(channel -> channels.get(channel).rateHz() < Choice.LEAST_RATE_HZ));
        for (int index : choice.unplaced()) {
            String label = channels.get(index).label();
            if (!bad.contains(label)) {
                sensors.add(new Sensor(label, null, firstGroup + index, true, Mix.of(index)));
            }
        }
        return new Scalp(sensors);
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

    private List<Electrode> places() {
        return sensors.stream().map(Sensor::electrode).filter(Objects::nonNull).toList();
    }

    /** The longitudinal and inferior rows that exist, then a row for each sensor that they miss: to its nearest neighbour, or alone. */
    private List<Pair> findPairs() {
        List<Derivation> chains = new ArrayList<>(Derivation.LONGITUDINAL);
        for (int side : new int[] {-1, 1}) {
            chains.addAll(Derivation.chain(InferiorChain.among(places(), side).stream()
                    .map(Electrode::name)
                    .toArray(String[]::new)));
        }
        List<Pair> found = new ArrayList<>();
        BitSet paired = new BitSet();
        for (Derivation derivation : chains) {
            int first = indexOf(derivation.first().name());
            int second = indexOf(derivation.second().name());
            if (first >= 0
                    && second >= 0
                    && sensors.get(first).group() == sensors.get(second).group()) {
                found.add(new Pair(derivation.name(), first, second));
                paired.set(first);
                paired.set(second);
            }
        }
        for (int lone = paired.nextClearBit(0); lone < sensors.size(); lone = paired.nextClearBit(lone + 1)) {
            int other = neighbours(lone, Math.PI).stream().findFirst().orElse(lone);
            found.add(new Pair(
                    sensors.get(lone).name()
                            + (other == lone ? "" : "-" + sensors.get(other).name()),
                    lone,
                    other));
            paired.set(other);
        }
        return found.stream().allMatch(Pair::isLone) ? List.of() : List.copyOf(found);
    }

    public List<Sensor> sensors() {
        return sensors;
    }

    public List<String> names() {
        return names;
    }

    /** Works out something that rests on the scalp alone, and keeps it for every block and thread. It must not be changed. */
    @Internal
    @SuppressWarnings("unchecked") // a key stands for one computation
    public <T> T once(Object key, Function<Scalp, T> derive) {
        Object known = derived.get(key);
        if (known == null) {
            known = derive.apply(this);
            derived.put(key, known);
        }
        return (T) known;
    }

    /** The bipolar rows; empty when no two electrodes share a reference. */
    public List<Pair> pairs() {
        return pairs;
    }

    /** The index of the sensor with this name, or -1. */
    public int indexOf(String name) {
        return indices.getOrDefault(name, -1);
    }

    /** The sensors of the same group within the distance, nearest first. */
    public List<Integer> neighbours(int sensor, double radians) {
        return IntStream.range(0, sensor < distances.length ? distances.length : 0)
                .filter(other -> other != sensor
                        && sensors.get(other).group() == sensors.get(sensor).group()
                        && radiansBetween(sensor, other) <= radians)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> radiansBetween(sensor, other)))
                .toList();
    }

    /** Infinite when either place is unknown. */
    public double radiansBetween(int first, int second) {
        return Math.max(first, second) < distances.length ? distances[first][second] : Double.POSITIVE_INFINITY;
    }
}
