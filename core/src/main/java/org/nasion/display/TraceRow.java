package org.nasion.display;

import java.util.List;
import org.nasion.recording.ChannelType;
import org.nasion.signal.Mix;

/**
 * One row of a page, worked out for a recording.
 *
 * @param chain rows of one chain are drawn together
 * @param side -1 on the left, 1 on the right, 0 on or across the midline and off the head
 * @param places the electrodes that its label names; for an unplaced channel, the channel's label
 * @param mix empty when the recording does not determine the row; it is then left blank
 * @param inMicrovolts false for a channel that is no calibrated voltage; such a row is scaled to fit
 */
public record TraceRow(
        String label, ChannelType type, int chain, int side, List<String> places, Mix mix, boolean inMicrovolts) {
    public boolean isBlank() {
        return mix.weights().isEmpty();
    }

    /** Whether it shows a mark's channel, which may be an electrode, a derivation or a channel's label. */
    public boolean shows(String channel) {
        return label.equals(channel)
                || places.contains(channel)
                || String.join("-", places).equals(channel);
    }
}
