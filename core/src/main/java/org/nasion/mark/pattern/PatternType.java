package org.nasion.mark.pattern;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The subtypes of a pattern, in the terms of ACNS 2021. */
public enum PatternType {
    LPD("Lateralised periodic discharges"),
    GPD("Generalised periodic discharges"),
    LRDA("Lateralised rhythmic delta activity"),
    GRDA("Generalised rhythmic delta activity"),
    SPIKE_WAVE("Run of spike-and-wave");

    private final String inFull;

    PatternType(String inFull) {
        this.inFull = inFull;
    }

    public static Optional<PatternType> ofWord(String subtype) {
        return Arrays.stream(values())
                .filter(type -> type.word().equals(subtype))
                .findFirst();
    }

    /** The word in the events table's {@code subtype} column. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String inFull() {
        return inFull;
    }

    public boolean isGeneralised() {
        return this == GPD || this == GRDA;
    }

    /** Whether it is slow waves, and so no discharges. */
    public boolean isRhythmicDelta() {
        return this == LRDA || this == GRDA;
    }
}
