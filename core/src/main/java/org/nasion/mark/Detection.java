package org.nasion.mark;

import org.nasion.base.Digests;

/**
 * What a model proposed. It never changes; a person's decision is kept apart from it.
 *
 * @param confidence 0 to 1; at the default sensitivity, marks from {@link #SHOWN_FROM} up are shown
 * @param model the model version's id
 * @param description one line for a reader, or empty
 */
public record Detection(Finding finding, double confidence, String model, String description, Evidence evidence) {
    public static final double SHOWN_FROM = 0.5;

    /** The same for the same recording, model and finding. */
    public String id(String fingerprint) {
        return "m"
                + Digests.hex(
                        String.join(
                                "|",
                                fingerprint,
                                model,
                                finding.kind().word(),
                                finding.subtype(),
                                Long.toString(finding.span().startMicros()),
                                Long.toString(finding.span().endMicros()),
                                String.join(",", finding.channels())),
                        15);
    }

    /** Whether the default sensitivity shows it. The screen's one verdict is always shown. */
    public boolean shownByDefault() {
        return confidence >= SHOWN_FROM || finding.kind().isWholeRecording();
    }

    public Detection withConfidence(double other) {
        return new Detection(finding, other, model, description, evidence);
    }
}
