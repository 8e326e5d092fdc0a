package org.nasion.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.format.label.Labels;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Signal;
import org.nasion.format.source.Source;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;

/** Applies a user's mapping to the leads that the labels give. */
public final class ChannelMapping {
    private ChannelMapping() {}

    /** The key in {@link OpenOptions#mapping()} for a channel's index. */
    public static String keyOf(int channel) {
        return "#" + (channel + 1);
    }

    /** What a value of {@link OpenOptions#mapping()} means; empty if it means nothing. */
    public static Optional<Lead> leadOf(String target) {
        for (ChannelType type : ChannelType.values()) {
            if (type.name().equalsIgnoreCase(target.strip())) {
                return Optional.of(Lead.unplaced(type));
            }
        }
        return Optional.of(Labels.parse(target))
                .filter(lead -> lead.electrode() != null || lead.type() != ChannelType.EEG);
    }

    /** A lead in the words of a mapping: Fp1, Fp1-F7, Fp1-LE, ECG. */
    public static String describe(Lead lead) {
        Electrode electrode = lead.electrode();
        if (electrode == null) {
            return lead.type().name();
        }
        return lead.reference().equals(Lead.COMMON) ? electrode.name() : electrode.name() + "-" + lead.reference();
    }

    /** What the user has mapped a channel to, by its number or else by its label. */
    public static Optional<String> targetOf(Map<String, String> mapping, int channel, String label) {
        return Optional.ofNullable(mapping.get(keyOf(channel)))
                .or(() -> mapping.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(label))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    static List<Lead> leads(Source source, Map<String, String> mapping, List<String> notices) {
        List<Signal> signals = source.signals();
        Path file = source.files().get(0);
        List<Lead> leads = new ArrayList<>(
                Labels.resolve(signals.stream().map(ChannelMapping::wiring).toList()));
        for (int index = 0; index < signals.size(); index++) {
            ChannelType stated = signals.get(index).type();
            if (stated != null && stated != ChannelType.EEG) {
                leads.set(index, Lead.unplaced(stated));
            }
        }
        for (String key : mapping.keySet()) {
            if (IntStream.range(0, signals.size())
                    .noneMatch(index -> key.equals(keyOf(index))
                            || key.equalsIgnoreCase(signals.get(index).label()))) {
                throw new ProblemException(
                        file, "the mapping names the channel " + Numbers.quoted(key) + ", which it does not have");
            }
        }
        List<String> unplaced = IntStream.range(0, signals.size())
                .filter(index -> leads.get(index).equals(Lead.unplaced(ChannelType.EEG))
                        && Labels.parse(signals.get(index).label()).electrode() != null)
                .filter(index ->
                        targetOf(mapping, index, signals.get(index).label()).isEmpty())
                .mapToObj(index -> signals.get(index).label())
                .toList();
        if (!unplaced.isEmpty()) {
            notices.add("The labels number inputs or contacts, so " + FileRecording.listed(unplaced)
                    + " are not taken as 10-20 electrodes. A mapping (--map) can place them.");
        }
        List<String> mapped = new ArrayList<>();
        for (int index = 0; index < signals.size(); index++) {
            String label = signals.get(index).label();
            String target = targetOf(mapping, index, label).orElse(null);
            if (target != null) {
                String cause = "the mapping makes " + Numbers.quoted(label) + " " + Numbers.quoted(target)
                        + ", which is no electrode, derivation or channel type";
                Lead lead = leadOf(target).orElseThrow(() -> new ProblemException(file, cause));
                leads.set(index, lead.equals(Lead.unplaced(ChannelType.EEG)) ? Lead.CONTACT : lead);
                mapped.add(label + " as " + target);
            }
        }
        if (!mapped.isEmpty()) {
            notices.add("Mapped by hand: " + FileRecording.listed(mapped) + ".");
        }
        noteRepeats(leads, signals, notices);
        noteNearMisses(leads, signals, notices);
        return leads;
    }

    private static void noteRepeats(List<Lead> leads, List<Signal> signals, List<String> notices) {
        Map<Lead, Integer> first = new HashMap<>();
        List<String> repeats = new ArrayList<>();
        for (int index = 0; index < leads.size(); index++) {
            if (leads.get(index).electrode() != null && signals.get(index).state() == Signal.State.CALIBRATED) {
                Integer earlier = first.putIfAbsent(leads.get(index), index);
                if (earlier != null) {
                    repeats.add(
                            signals.get(earlier).label() + " (channels " + (earlier + 1) + " and " + (index + 1) + ")");
                }
            }
        }
        if (!repeats.isEmpty()) {
            notices.add("Recorded twice: " + FileRecording.listed(repeats)
                    + ". Both are kept; montages and analyses use the first.");
        }
    }

    private static void noteNearMisses(List<Lead> leads, List<Signal> signals, List<String> notices) {
        Set<Electrode> recorded =
                leads.stream().map(Lead::electrode).filter(Objects::nonNull).collect(Collectors.toSet());
        List<String> doubts = IntStream.range(0, recorded.size() < 2 ? 0 : leads.size())
                .filter(index -> leads.get(index).equals(Lead.unplaced(ChannelType.EEG)))
                .mapToObj(index -> signals.get(index).label())
                .filter(label -> Labels.parse(label).electrode() == null)
                .flatMap(
                        label -> Labels.nearMiss(label, recorded)
                                .map(electrode -> Numbers.quoted(label) + " (" + electrode + "?)")
                                .stream())
                .toList();
        if (!doubts.isEmpty()) {
            notices.add("Not placed, because the label is not quite an electrode's name: "
                    + FileRecording.listed(doubts) + ". A mapping (--map) can place it.");
        }
    }

    private static String wiring(Signal signal) {
        boolean ownReference = !Labels.parse(signal.label()).reference().equals(Lead.COMMON);
        return signal.reference().isEmpty() || ownReference
                ? signal.label()
                : signal.label() + "-" + signal.reference();
    }

    /** The same mapping with every channel given by its number. */
    @Internal
    public static Map<String, String> byNumber(Map<String, String> mapping, List<Channel> channels) {
        Map<String, String> numbered = new HashMap<>();
        IntStream.range(0, channels.size())
                .forEach(index -> targetOf(mapping, index, channels.get(index).label())
                        .ifPresent(target -> numbered.put(keyOf(index), target)));
        return numbered;
    }
}
