package org.nasion.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.nasion.format.label.Labels;
import org.nasion.format.label.SafeLabels;
import org.nasion.recording.Channel;
import org.nasion.recording.Lead;
import org.nasion.signal.Scalp;

/** What a de-identified export calls the channels whose labels or references are free text. */
final class StandIns {
    private final Map<String, String> byLabel = new HashMap<>();
    private final List<String> references = new ArrayList<>();

    private final boolean analysed;

    StandIns(List<Channel> channels) {
        analysed = !Scalp.of(channels, Set.of()).names().stream().allMatch(SafeLabels::isSafe);
        channels.stream().map(channel -> channel.lead().reference()).distinct().forEach(references::add);
        for (int index = 0; index < channels.size(); index++) {
            Channel channel = channels.get(index);
            if (!SafeLabels.isSafe(channel.label())) {
                byLabel.putIfAbsent(channel.label(), label(channel, index));
            }
        }
    }

    /** Whether the analyses know any channel by such a label. */
    boolean areAnalysed() {
        return analysed;
    }

    /** Empty unless the text is such a label. */
    Optional<String> of(String text) {
        return Optional.ofNullable(byLabel.get(text));
    }

    String label(Channel channel, int index) {
        return Labels.spell(lead(channel), index, "");
    }

    /** Channels that shared a reference still do. */
    Lead lead(Channel channel) {
        Lead lead = channel.lead();
        return lead.electrode() == null || SafeLabels.isSafe(lead.reference())
                ? lead
                : new Lead(lead.type(), lead.electrode(), "R" + (references.indexOf(lead.reference()) + 1));
    }
}
