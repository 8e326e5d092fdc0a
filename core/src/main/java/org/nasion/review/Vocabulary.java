package org.nasion.review;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.nasion.mark.MarkKind;
import org.nasion.mark.seizure.SeizureDescription;

/** The fixed words of a review. Anything else that a person enters is free text. */
@Deprecated
public final class Vocabulary {
    private Vocabulary() {}

    /** A subtype as it is written in a sentence. */
    public static String inWords(String subtype) {
        return switch (subtype) {
            case "sharp-wave" -> "sharp wave";
            case "spike_wave" -> "spike-and-wave run";
            case "lpd", "gpd", "lrda", "grda" -> subtype.toUpperCase(Locale.ROOT);
            default -> subtype.replace('_', ' ');
        };
    }

    /** The subtypes of a kind. A spike may also have the name of a user's own template, and a note anything. */
    public static List<String> subtypes(MarkKind kind) {
        return kind.subtypes().known();
    }

    /** Whether a text is empty or one of the fixed words, and so can identify nobody. */
    public static boolean isKnown(String text) {
        return text.isEmpty()
                || text.equals(SeizureDescription.CLINICAL_EVENT)
                || Change.REJECT_REASONS.contains(text)
                || Arrays.stream(MarkKind.values())
                        .anyMatch(kind -> subtypes(kind).contains(text));
    }
}
