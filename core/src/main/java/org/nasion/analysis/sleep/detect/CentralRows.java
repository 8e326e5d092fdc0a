package org.nasion.analysis.sleep.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.recording.Electrode;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.Scalp;
import org.nasion.signal.Signals;

/** The derivations that sleep is read from: for each side, as near as the recording allows to C3-A2 and C4-A1. */
public final class CentralRows {
    /** Below this, a partner shares most of the central electrode's sleep waves, and the recording's own reference is better. */
    private static final double FAR_RADIANS = 1.0;

    /** A partner further forward would bring in the eyes, and one further back the occipital rhythms. */
    private static final double MOST_FORWARD = 0.3;

    private static final double MOST_BACKWARD = -0.8;

    private CentralRows() {}

    /** One or two rows at 128 Hz. */
    public static Signals of(Block block) {
        Scalp scalp = block.scalp();
        Signals signals = block.slowReferential();
        List<Scalp.Pair> pairs = scalp.once(CentralRows.class, CentralRows::pairsOf);
        float[][] rows = new float[pairs.size()][];
        List<String> names = new ArrayList<>();
        for (Scalp.Pair pair : pairs) {
            float[] own = signals.rows()[pair.first()];
            rows[names.size()] = pair.isLone() ? own : Rows.lentDifference(own, signals.rows()[pair.second()]);
            names.add(pair.name());
        }
        return new Signals(names, rows, signals.rateHz(), signals.startMicros());
    }

    private static List<Scalp.Pair> pairsOf(Scalp scalp) {
        List<Integer> central = Stream.of("C3", "C4")
                .flatMap(name -> nearest(scalp, Electrode.of(name)).stream())
                .distinct()
                .toList();
        List<Integer> chosen = central.isEmpty()
                ? IntStream.range(0, Math.min(2, scalp.sensors().size()))
                        .boxed()
                        .toList()
                : central;
        return chosen.stream()
                .map(sensor -> new Scalp.Pair(
                        scalp.names().get(sensor),
                        sensor,
                        partner(scalp, sensor).orElse(sensor)))
                .toList();
    }

    private static Optional<Integer> nearest(Scalp scalp, Electrode place) {
        return IntStream.range(0, scalp.sensors().size())
                .boxed()
                .filter(sensor -> scalp.sensors().get(sensor).electrode() != null)
                .min(Comparator.comparingDouble(sensor -> placeOf(scalp, sensor).radiansTo(place)));
    }

    private static Optional<Integer> partner(Scalp scalp, int sensor) {
        return scalp.neighbours(sensor, Math.PI).stream()
                .filter(other -> placeOf(scalp, other).y() < MOST_FORWARD
                        && placeOf(scalp, other).y() > MOST_BACKWARD)
                .reduce((nearer, further) -> further)
                .filter(other -> scalp.radiansBetween(sensor, other) >= FAR_RADIANS
                        || !scalp.sensors().get(sensor).referential());
    }

    private static Electrode placeOf(Scalp scalp, int sensor) {
        return Objects.requireNonNull(scalp.sensors().get(sensor).electrode());
    }
}
