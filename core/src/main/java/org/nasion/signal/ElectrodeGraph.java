package org.nasion.signal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;

/**
 * Which voltages a recording's channels determine. Each channel links an electrode to its reference, and the voltage
 * between two places is the sum along the shortest path, so referential and bipolar files are treated alike.
 */
@Deprecated
public final class ElectrodeGraph {
    private record Link(String to, int channel, double sign) {}

    private final Map<String, List<Link>> links = new LinkedHashMap<>();

    public ElectrodeGraph(List<Channel> channels) {
        for (int index = 0; index < channels.size(); index++) {
            Lead lead = channels.get(index).lead();
            Electrode electrode = lead.electrode();
            if (electrode != null
                    && lead.type() == ChannelType.EEG
                    && channels.get(index).isVoltage()) {
                links.computeIfAbsent(electrode.name(), name -> new ArrayList<>())
                        .add(new Link(lead.reference(), index, -1));
                links.computeIfAbsent(lead.reference(), name -> new ArrayList<>())
                        .add(new Link(electrode.name(), index, 1));
            }
        }
    }

    /** Every electrode that takes part in a channel, on either side. */
    public List<Electrode> electrodes() {
        return links.keySet().stream()
                .flatMap(name -> Electrode.named(name).stream())
                .toList();
    }

    /** The derivation as a sum of channels, or empty when the channels do not determine it. */
    public Optional<Mix> mix(Derivation derivation) {
        return Optional.ofNullable(potentialsAgainst(derivation.second().name())
                .get(derivation.first().name()));
    }

    /** Every place linked to the origin, with its voltage against it. */
    Map<String, Mix> potentialsAgainst(String origin) {
        Map<String, Mix> potentials = new LinkedHashMap<>();
        potentials.put(origin, Mix.ZERO);
        Deque<String> open = new ArrayDeque<>(List.of(origin));
        while (!open.isEmpty()) {
            String place = open.remove();
            Mix here = Objects.requireNonNull(potentials.get(place));
            for (Link link : links.getOrDefault(place, List.of())) {
                if (!potentials.containsKey(link.to())) {
                    potentials.put(link.to(), here.plus(Mix.of(link.channel()), link.sign()));
                    open.add(link.to());
                }
            }
        }
        return potentials;
    }

    /** The reference, off the scalp, against which the electrode was recorded directly. */
    Optional<String> referenceOf(Electrode electrode) {
        return links.getOrDefault(electrode.name(), List.of()).stream()
                .map(Link::to)
                .filter(name ->
                        Electrode.named(name).map(other -> !other.onScalp()).orElse(true))
                .findFirst();
    }
}
