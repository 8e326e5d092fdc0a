package org.nasion.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Internal;
import org.nasion.mark.Finding;
import org.nasion.mark.seizure.SeizureDescription;

/**
 * What a reviewer asks to be done to one mark. See {@link Review#decide(List)}.
 *
 * @param markId empty for a mark to be added
 * @param finding for a correction or an addition, else null
 */
public record Change(Verb verb, String markId, @Nullable Finding finding, String reason, String comment) {
    /** The usual reasons to reject a spike. Any other text will do as well. */
    public static final List<String> REJECT_REASONS = List.of(
            "wicket spike",
            "small sharp spike",
            "vertex wave",
            "K-complex",
            "POSTS",
            "lambda",
            "mu",
            "breach rhythm",
            "spindle",
            "sharp alpha",
            "blink",
            "eye movement",
            "muscle",
            "ECG",
            "electrode pop",
            "movement",
            "other");

    public Change {
        if ((finding != null) != (verb == Verb.CORRECT || verb == Verb.ADD)) {
            throw new IllegalArgumentException("Corrections and additions, and only they, take a finding");
        }
    }

    public static Change accept(String markId) {
        return new Change(Verb.ACCEPT, markId, null, "", "");
    }

    /** The reason may be empty. */
    public static Change reject(String markId, String reason) {
        return new Change(Verb.REJECT, markId, null, reason, "");
    }

    public static Change correct(String markId, Finding finding) {
        return new Change(Verb.CORRECT, markId, finding, "", "");
    }

    public static Change add(Finding finding) {
        return new Change(Verb.ADD, "", finding, "", "");
    }

    /** Replaces the mark's comment and decides nothing. Empty text clears it. */
    public static Change comment(String markId, String text) {
        return new Change(Verb.COMMENT, markId, null, "", text);
    }

    /** Replaces the description of a seizure or a clinical event, and decides nothing. */
    @Internal
    public static Change describe(String markId, SeizureDescription description) {
        return new Change(Verb.DESCRIBE, markId, null, description.stored(), "");
    }

    public Change withComment(String text) {
        return new Change(verb, markId, finding, reason, text);
    }
}
