package org.nasion.background.reading;

import org.jspecify.annotations.Nullable;
import org.nasion.background.Aspect;
import org.nasion.background.Statement;

/**
 * A statement as it stands.
 *
 * @param proposal what is measured now
 * @param verdict null while no reader has decided
 */
public record Entry(Statement proposal, @Nullable Verdict verdict) {
    public Aspect aspect() {
        return proposal.aspect();
    }

    /** What a report says: the reader's words, else the proposal's; empty when dropped. */
    public String words() {
        return verdict == null ? proposal.words() : verdict.words();
    }

    /** Whether {@link #words} are the reader's own. */
    public boolean isEdited() {
        return verdict != null && verdict.isEdited();
    }

    /** Whether it waits for a reader. One that only says why nothing was measured does not. */
    public boolean isOpen() {
        return verdict == null && proposal.page() != null;
    }

    /** Whether the measurement has changed since the reader decided. */
    public boolean isBehind() {
        return verdict != null && !verdict.proposed().equals(proposal.words());
    }
}
