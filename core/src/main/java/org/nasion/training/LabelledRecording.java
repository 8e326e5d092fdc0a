package org.nasion.training;

import java.util.List;
import java.util.function.Supplier;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;

/**
 * One row of a manifest.
 *
 * @param label what is true of the whole recording (normal, seizure, schizophrenia or spike); empty when it has events
 * @param events the true events, of any kind; empty when it has a label
 * @param opener opens the recording anew; the caller closes it
 */
public record LabelledRecording(
        String name, String subject, String label, List<Finding> events, Supplier<Recording> opener) {
    public Recording open() {
        return opener.get();
    }

    public boolean hasEvents() {
        return label.isEmpty();
    }
}
