package org.nasion.review;

import java.util.Locale;

/** A technician screens; a neurologist confirms, and alone can settle a dispute. */
public enum Role {
    TECHNICIAN,
    NEUROLOGIST;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Role ofWord(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }
}
