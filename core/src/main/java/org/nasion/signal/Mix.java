package org.nasion.signal;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A weighted sum of channels, by index, each taken in microvolts: one row of a montage's matrix. */
@Deprecated
public record Mix(Map<Integer, Double> weights) {
    public static final Mix ZERO = new Mix(Map.of());

    public static Mix of(int channel) {
        return new Mix(Map.of(channel, 1.0));
    }

    /** This plus a multiple of another. Channels that cancel are dropped. */
    public Mix plus(Mix other, double factor) {
        Map<Integer, Double> sum = new TreeMap<>(weights);
        other.weights.forEach((channel, weight) -> sum.merge(channel, factor * weight, Double::sum));
        sum.values().removeIf(weight -> Math.abs(weight) < 1e-9);
        return new Mix(Collections.unmodifiableMap(sum));
    }
}
