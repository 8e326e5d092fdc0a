package org.nasion.recording;

import org.jspecify.annotations.Nullable;
import org.nasion.base.Internal;

/**
 * What a channel was wired to: it records {@code electrode} minus {@code reference}.
 *
 * @param electrode null when the label names none
 * @param reference an electrode's modern name, or the name of a reference that channels share ({@link #COMMON}, LE, AVG)
 */
public record Lead(ChannelType type, @Nullable Electrode electrode, String reference) {
    public static final String COMMON = "REF";

    /** EEG with no place that a person has vouched for, so that it is never taken for a spare input. */
    @Internal
    public static final Lead CONTACT = new Lead(ChannelType.EEG, null, "contact");

    public static Lead referential(Electrode electrode) {
        return new Lead(ChannelType.EEG, electrode, COMMON);
    }

    public static Lead unplaced(ChannelType type) {
        return new Lead(type, null, COMMON);
    }
}
