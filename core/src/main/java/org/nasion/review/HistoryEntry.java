package org.nasion.review;

import java.time.Instant;
import org.nasion.mark.Finding;

/**
 * One line of a mark's history.
 *
 * @param step whether the decision was made, undone or redone at this time
 * @param finding as the reviewer saw or left it
 * @param settles whether it settled a dispute
 */
public record HistoryEntry(
        Instant time,
        Reviewer reviewer,
        Step step,
        Verb verb,
        Finding finding,
        String reason,
        String comment,
        boolean settles) {
    public enum Step {
        MADE,
        UNDONE,
        REDONE
    }
}
