package org.nasion.format.edf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.format.label.Labels;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Lead;

/** Labels for an export that, when read again, give each channel the wiring that it was reviewed with. */
final class WiringLabels {
    static final int WIDTH = 16;

    private WiringLabels() {}

    /** A label stays as it is wherever it already says the truth. */
    static List<String> of(List<Channel> channels) {
        List<String> labels = new ArrayList<>(channels.stream()
                .map(channel -> Fields.fitted(channel.label(), WIDTH).strip())
                .toList());
        untrue(channels, labels)
                .forEach(index ->
                        labels.set(index, Labels.spell(channels.get(index).lead(), index, labels.get(index))));
        if (!untrue(channels, labels).isEmpty()) {
            // An electrode that was placed by hand is taken for a contact as long as its bank stands beside it.
            IntStream.range(0, labels.size())
                    .filter(index -> channels.get(index).lead().electrode() == null
                            && channels.get(index).lead().type() == ChannelType.EEG)
                    .forEach(index ->
                            labels.set(index, Labels.spell(channels.get(index).lead(), index, labels.get(index))));
        }
        return labels.stream().map(label -> Fields.fitted(label, WIDTH).strip()).toList();
    }

    private static List<Integer> untrue(List<Channel> channels, List<String> labels) {
        List<Lead> read = Labels.resolve(labels);
        return IntStream.range(0, labels.size())
                .filter(index -> !says(read.get(index), channels.get(index)))
                .boxed()
                .toList();
    }

    /** A channel with no place that is no voltage is of the type OTHER by its unit, whatever its label. */
    private static boolean says(Lead read, Channel channel) {
        Lead lead = channel.lead();
        if (lead.electrode() != null || read.electrode() != null) {
            return read.equals(lead);
        }
        return read.type() == lead.type()
                || (read.type() == ChannelType.EEG && lead.type() == ChannelType.OTHER && !channel.isVoltage());
    }
}
