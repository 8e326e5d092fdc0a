package org.nasion.format.label;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.nasion.recording.Channel;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;
import org.nasion.signal.ElectrodeGraph;

/** Reads the names by which tables, annotations and people tie a mark to a recording's channels. */
@Deprecated
public final class ChannelNames {
    /** For names whose recording is not at hand. */
    public static final ChannelNames STANDARD = new ChannelNames(List.of());

    private static final Set<String> USUAL_REFERENCES = Set.of(Lead.COMMON, "LE", "AVG");

    private final List<Channel> channels;
    private final Set<String> electrodes;

    public ChannelNames(List<Channel> channels) {
        this.channels = channels;
        electrodes = new ElectrodeGraph(channels)
                .electrodes().stream().map(Electrode::name).collect(Collectors.toSet());
    }

    /** The names in a list with commas or semicolons. A label may itself hold one. */
    public List<String> split(String list) {
        return labelled(list).isPresent()
                ? List.of(list.strip())
                : Arrays.stream(list.split("[,;]", -1))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
    }

    /** An electrode or derivation under its modern name, recorded or not, or the label of a channel with no place. */
    public Optional<String> resolve(String name) {
        Optional<Channel> channel = labelled(name);
        if (channel.isPresent()) {
            return placeOf(channel.get().lead()).or(() -> channel.map(Channel::label));
        }
        List<String> ends = List.of(name.strip().split(" *- *", -1));
        List<String> known = ends.stream()
                .flatMap(end -> Electrode.named(end).stream())
                .map(Electrode::name)
                .toList();
        if (ends.size() <= 2 && known.size() == ends.size()) {
            return Optional.of(String.join("-", known));
        }
        Lead lead = Labels.parse(name);
        // Electrodes between spaces, or with an unknown second part, must not pass for a derivation or for the first of
        // them.
        boolean whole = USUAL_REFERENCES.contains(lead.reference())
                || (name.contains("-") && Electrode.named(lead.reference()).isPresent());
        return whole ? placeOf(lead) : Optional.empty();
    }

    /** Whether the recording has what a resolved name stands for. */
    public boolean isRecorded(String resolved) {
        return labelled(resolved).isPresent() || electrodes.containsAll(List.of(resolved.split("-", -1)));
    }

    private static Optional<String> placeOf(Lead lead) {
        String rest = Electrode.named(lead.reference())
                .filter(Electrode::onScalp)
                .map(electrode -> "-" + electrode.name())
                .orElse("");
        return Optional.ofNullable(lead.electrode()).map(electrode -> electrode.name() + rest);
    }

    private Optional<Channel> labelled(String name) {
        return channels.stream()
                .filter(channel -> channel.label().equalsIgnoreCase(name.strip()))
                .findFirst();
    }
}
