package org.nasion.analysis.change;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.nasion.base.Internal;

/** What changed. */
public enum ChangeType {
    AMPLITUDE,
    FREQUENCY,
    BOTH;

    /** The mark's subtype. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<ChangeType> ofWord(String word) {
        return Arrays.stream(values()).filter(type -> type.word().equals(word)).findFirst();
    }

    @Internal
    public static ChangeType of(boolean amplitude, boolean frequency) {
        return !frequency ? AMPLITUDE : amplitude ? BOTH : FREQUENCY;
    }
}
