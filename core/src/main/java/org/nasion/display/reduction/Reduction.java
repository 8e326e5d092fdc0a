package org.nasion.display.reduction;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Which artifacts are taken out of the traces, and what is shown of them. With no kinds it is off. */
public record Reduction(Set<Kind> kinds, View view) {
    public static final Reduction OFF = new Reduction(Set.of(), View.REDUCED);
    public static final Reduction ALL = new Reduction(EnumSet.allOf(Kind.class), View.REDUCED);

    private static final String AFTER_SETTINGS = "; artifacts ";

    public enum Kind {
        MUSCLE,
        EYE,
        ELECTRODE,
        ECG;

        /** Its name on the command line. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public enum View {
        REDUCED,
        /** With the original drawn faintly beneath. */
        OVER_ORIGINAL,
        /** Only what was taken out. */
        REMOVED
    }

    public Reduction {
        kinds = Collections.unmodifiableSet(kinds.isEmpty() ? EnumSet.noneOf(Kind.class) : EnumSet.copyOf(kinds));
    }

    /** From "all", or kinds with commas between them; empty when a word is neither. */
    public static Optional<Reduction> parse(String words) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        for (String word : words.split(",", -1)) {
            List<Kind> named = Arrays.stream(Kind.values())
                    .filter(kind ->
                            word.strip().equalsIgnoreCase("all") || word.strip().equalsIgnoreCase(kind.word()))
                    .toList();
            if (named.isEmpty()) {
                return Optional.empty();
            }
            kinds.addAll(named);
        }
        return Optional.of(new Reduction(kinds, View.REDUCED));
    }

    public boolean applies() {
        return !kinds.isEmpty();
    }

    /** Such as "muscle, eye, ECG". */
    public String kindsInWords() {
        return kinds.stream()
                .map(kind -> kind == Kind.ECG ? "ECG" : kind.word())
                .collect(Collectors.joining(", "));
    }

    /** Paper has no faint ink for the original. */
    public Reduction withoutOriginal() {
        return view == View.OVER_ORIGINAL ? new Reduction(kinds, View.REDUCED) : this;
    }

    /** What follows a page's other settings in a report. */
    public String afterSettings() {
        return AFTER_SETTINGS + (view == View.REMOVED ? "as removed, not the EEG (" : "reduced (") + kindsInWords()
                + ")";
    }

    /** The words that {@link #afterSettings} put at the end of a page's settings; empty for traces as recorded. */
    public static String inSettings(String settings) {
        int start = settings.lastIndexOf(AFTER_SETTINGS);
        return start < 0 || !settings.endsWith(")") ? "" : settings.substring(start);
    }

    /** What must stand on every page that shows these traces; empty when it is off. */
    public String banner() {
        if (!applies()) {
            return "";
        }
        return switch (view) {
            case REDUCED -> "Artifacts reduced (" + kindsInWords() + "): these traces are processed";
            case OVER_ORIGINAL -> "Artifacts reduced (" + kindsInWords() + "); the original is drawn faintly beneath";
            case REMOVED -> "Only what artifact reduction removes (" + kindsInWords() + "): this is not the EEG";
        };
    }
}
