package org.nasion.signal.coverage;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.array.Choice;
import org.nasion.signal.Scalp;
import org.nasion.signal.Sensor;

/** The EEG channels that no analysis reads. Electrodes that a person has set aside as bad are not among them. */
public final class Coverage {
    private static final int MOST_NAMED = 48;

    /** Why a channel is left out. */
    public enum Reason {
        UNCALIBRATED("such a channel is no calibrated voltage"),
        SLOW("the analyses need 50 samples a second"),
        UNPLACED(
                "a label that names no electrode may be a spare input. Map it to EEG or to its electrode (--map) to have it analysed"),
        BETWEEN("the analyses read the 10-20 and inferior temporal electrodes, not those between them"),
        REFERENCE("ears, mastoids and nose serve as references only");

        private final String words;

        Reason(String words) {
            this.words = words;
        }
    }

    private Coverage() {}

    /** By channel index, for those that are left out. */
    public static SortedMap<Integer, Reason> leftOut(List<Channel> channels) {
        Set<String> placed = new HashSet<>();
        Set<Integer> unplaced = new HashSet<>();
        for (Sensor sensor : Scalp.of(channels, Set.of()).sensors()) {
            if (sensor.electrode() == null) {
                unplaced.addAll(sensor.mix().weights().keySet());
            } else {
                placed.add(sensor.name());
            }
        }
        SortedMap<Integer, Reason> reasons = new TreeMap<>();
        for (int index = 0; index < channels.size(); index++) {
            Channel channel = channels.get(index);
            Electrode electrode = channel.lead().electrode();
            if (channel.lead().type() != ChannelType.EEG || !channel.usable() || unplaced.contains(index)) {
                continue;
            }
            if (!channel.isVoltage()) {
                reasons.put(index, Reason.UNCALIBRATED);
            } else if (channel.rateHz() < Choice.LEAST_RATE_HZ) {
                reasons.put(index, Reason.SLOW);
            } else if (electrode == null) {
                reasons.put(index, Reason.UNPLACED);
            } else if (!placed.contains(electrode.name())) {
                reasons.put(index, electrode.onScalp() ? Reason.BETWEEN : Reason.REFERENCE);
            }
        }
        return reasons;
    }

    /** A sentence for each reason that applies; none when every EEG channel is analysed. */
    public static List<String> notices(List<Channel> channels) {
        return notices(channels, EnumSet.allOf(Reason.class));
    }

    public static List<String> notices(List<Channel> channels, Set<Reason> wanted) {
        Map<Reason, List<String>> labels = new EnumMap<>(Reason.class);
        leftOut(channels)
                .forEach((index, reason) -> labels.computeIfAbsent(reason, none -> new ArrayList<>())
                        .add(channels.get(index).label()));
        labels.keySet().retainAll(wanted);
        return labels.entrySet().stream()
                .map(entry -> "Not analysed: " + named(entry.getValue()) + "; " + entry.getKey().words + ".")
                .toList();
    }

    private static String named(List<String> labels) {
        return String.join(", ", labels.subList(0, Math.min(MOST_NAMED, labels.size())))
                + (labels.size() > MOST_NAMED ? " and " + (labels.size() - MOST_NAMED) + " more" : "");
    }
}
