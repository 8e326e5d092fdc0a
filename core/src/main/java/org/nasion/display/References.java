package org.nasion.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Electrode;
import org.nasion.signal.Derivation;
import org.nasion.signal.ElectrodeGraph;
import org.nasion.signal.Mix;

/** Turns montage rows into sums of a recording's channels. */
final class References {
    /** Takes in the 10-20 neighbours along and across the chains, and few diagonal ones. */
    private static final double NEIGHBOUR_RADIANS = 0.85;

    private static final int FEWEST_NEIGHBOURS = 2;

    private final ElectrodeGraph graph;
    private final List<Electrode> good;
    private @Nullable List<Electrode> averaged;

    References(ElectrodeGraph graph, Set<String> bad) {
        this.graph = graph;
        good = graph.electrodes().stream()
                .filter(electrode -> Electrode.TEN_TWENTY.contains(electrode) && !bad.contains(electrode.name()))
                .toList();
    }

    /** {@link Mix#ZERO} when the channels do not determine the row. */
    Mix mix(MontageRow row) {
        Electrode electrode = row.electrode();
        return switch (row.reference()) {
            case MontageRow.AVERAGE -> againstMean(electrode, averaged(), other -> 1);
            case MontageRow.LAPLACIAN -> laplacian(electrode);
            default -> between(electrode, Electrode.of(row.reference())).orElse(Mix.ZERO);
        };
    }

    /** Hjorth 1975, Electroencephalogr. Clin. Neurophysiol. 39:526, with neighbours weighted by inverse distance. */
    private Mix laplacian(Electrode electrode) {
        List<Electrode> neighbours = good.stream()
                .filter(other -> !other.equals(electrode)
                        && electrode.radiansTo(other) <= NEIGHBOUR_RADIANS
                        && between(electrode, other).isPresent())
                .toList();
        return neighbours.size() < FEWEST_NEIGHBOURS
                ? Mix.ZERO
                : againstMean(electrode, neighbours, other -> 1 / electrode.radiansTo(other));
    }

    private Mix againstMean(Electrode electrode, List<Electrode> others, ToDoubleFunction<Electrode> weight) {
        double total = others.stream().mapToDouble(weight).sum();
        Mix sum = Mix.ZERO;
        for (Electrode other : others) {
            Optional<Mix> difference = between(electrode, other);
            if (difference.isEmpty()) {
                return Mix.ZERO;
            }
            sum = sum.plus(difference.get(), weight.applyAsDouble(other) / total);
        }
        return sum;
    }

    /** The largest set of good electrodes that the channels link. In a bipolar file the midline often stands apart. */
    private List<Electrode> averaged() {
        if (averaged == null) {
            List<Electrode> largest = List.of();
            List<Electrode> left = new ArrayList<>(good);
            while (left.size() > largest.size()) {
                Electrode seed = left.get(0);
                List<Electrode> linked = left.stream()
                        .filter(other -> between(seed, other).isPresent())
                        .toList();
                left.removeAll(linked);
                largest = linked.size() > largest.size() ? linked : largest;
            }
            averaged = largest;
        }
        return averaged;
    }

    private Optional<Mix> between(Electrode first, Electrode second) {
        return graph.mix(new Derivation(first, second));
    }
}
