package org.nasion.review;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a reviewer can do to a mark. */
public enum Verb {
    ACCEPT,
    REJECT,
    CORRECT,
    ADD,
    COMMENT;

    /** The word in a decisions table's {@code decision} column. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Verb> ofWord(String word) {
        return Arrays.stream(values())
                .filter(verb -> verb.word().equalsIgnoreCase(word))
                .findFirst();
    }
}
