package org.nasion.review.storage;

import java.util.Locale;
import org.nasion.base.Digests;
import org.nasion.recording.Patient;
import org.nasion.recording.RecordingInfo;

/**
 * What retraining must know of a recording when its file is gone. It stays in the workspace.
 *
 * @param patient a digest of the patient's id, or else of the name and date of birth; empty when the file names nobody
 */
public record Origin(boolean simulated, String patient) {
    public static Origin of(RecordingInfo info) {
        Patient patient = info.patient();
        String who = patient.id().isBlank() && !patient.name().isBlank()
                ? patient.name() + "|" + patient.birthDate()
                : patient.id();
        return new Origin(
                info.simulated(), who.isBlank() ? "" : Digests.hex(who.strip().toLowerCase(Locale.ROOT), 16));
    }

    /** The format's version is part of the name. */
    public static String documentName(String fingerprint) {
        return "origin/1/" + fingerprint;
    }

    public String toText() {
        return (simulated ? "simulated " : "recorded ") + patient;
    }

    public static Origin parse(String text) {
        return new Origin(text.startsWith("simulated"), text.substring(text.indexOf(' ') + 1));
    }
}
