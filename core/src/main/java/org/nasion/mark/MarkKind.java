package org.nasion.mark;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a mark says is there. */
public enum MarkKind {
    SPIKE,
    ARTIFACT,
    CHANGE_POINT,
    SEIZURE,
    SCHIZOPHRENIA_SCREEN,
    NOTE;

    /** The word in the events table's {@code trial_type} column. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<MarkKind> ofWord(String word) {
        return Arrays.stream(values())
                .filter(kind -> kind.word().equalsIgnoreCase(word))
                .findFirst();
    }
}
