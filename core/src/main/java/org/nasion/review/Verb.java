package org.nasion.review;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.nasion.base.Internal;

/** What a reviewer can do to a mark. */
public enum Verb {
    ACCEPT,
    REJECT,
    CORRECT,
    ADD,
    COMMENT,
    /** Describes a seizure or a clinical event, in the decision's reason. A decisions table cannot. */
    @Internal
    DESCRIBE;

    /** Whether it says that the mark is there or is not. */
    boolean isOpinion() {
        return this != COMMENT && this != DESCRIBE;
    }

    /** The word in a decisions table's {@code decision} column. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Verb> ofWord(String word) {
        return Arrays.stream(values())
                .filter(verb -> verb != DESCRIBE && verb.word().equalsIgnoreCase(word))
                .findFirst();
    }
}
