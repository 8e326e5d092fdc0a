package org.nasion.training;

import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;

/**
 * What people settled about one mark, with the numbers needed to learn from it when the recording is gone.
 *
 * @param recording the recording's fingerprint
 * @param finding as the reviewer left it
 * @param confirmed true when accepted, corrected or added; false when rejected, or corrected to another kind
 * @param reason why it was rejected, or empty
 */
public record Example(String recording, Finding finding, boolean confirmed, String reason, Evidence evidence) {}
