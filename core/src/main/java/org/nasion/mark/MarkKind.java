package org.nasion.mark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nasion.base.Internal;
import org.nasion.mark.trait.Attention;
import org.nasion.mark.trait.Extent;
import org.nasion.mark.trait.Look;
import org.nasion.mark.trait.SameEventRule;
import org.nasion.mark.trait.Subtypes;
import org.nasion.mark.trait.Term;

/** What a mark says is there. Each kind carries all that the shared code needs to store, match, draw and name it. */
public enum MarkKind {
    SPIKE(
            Extent.SPAN,
            Attention.FINDING,
            Subtypes.anyBesides("spike", "sharp-wave", "spike-and-wave", "polyspike"),
            SameEventRule.SAME_PEAK,
            new Look("Spike", "Spikes", "discharge", 0xD97100, 0xF5A524)),
    ARTIFACT(
            Extent.SPAN,
            Attention.CONTEXT,
            Subtypes.only("eye", "muscle", "electrode", "movement", "other").byDefault("other"),
            SameEventRule.MOSTLY_SEEN_THERE,
            new Look("Artifact", "Artifacts", "artifact", 0x6E7781, 0x8B949E)),
    CHANGE_POINT(
            Extent.INSTANT,
            Attention.CONTEXT,
            Subtypes.only("amplitude", "frequency", "both"),
            SameEventRule.NEARBY,
            new Look("Change", "Changes", "change point", 0x0B8A84, 0x39C5BB)),
    SEIZURE(
            Extent.SPAN,
            Attention.FINDING,
            Subtypes.anyBesides(),
            SameEventRule.MOSTLY_SEEN,
            new Look("Seizure", "Seizures", "seizure", 0xC4267D, 0xF778BA)),
    SCHIZOPHRENIA_SCREEN(
            Extent.WHOLE_RECORDING,
            Attention.CONTEXT,
            Subtypes.only("normal", "schizophrenia", "indeterminate").byDefault("indeterminate"),
            SameEventRule.ALWAYS,
            new Look("Schizophrenia research screen", "Research screens", "research screen", 0x7548CF, 0xB392F0)),
    NOTE(
            Extent.SPAN,
            Attention.FINDING,
            Subtypes.anyBesides(Arrays.stream(Term.values()).map(Term::subtype).toArray(String[]::new)),
            SameEventRule.NEVER,
            new Look("Note", "Notes", "note", 0x0969DA, 0x58A6FF)),
    /** Periodic or rhythmic activity. The discharges within it are reviewed and counted with it. */
    PATTERN(
            Extent.SPAN,
            Attention.FINDING,
            Subtypes.only("lpd", "gpd", "lrda", "grda", "spike_wave"),
            SameEventRule.MOSTLY_SEEN_THERE,
            new Look("Pattern", "Patterns", "pattern", 0x4D7C0F, 0xA3E635)),
    SLEEP_STAGE(
            Extent.STATE,
            Attention.CONTEXT,
            Subtypes.only("wake", "sleep", "N1", "N2", "N3", "REM").byDefault("sleep"),
            SameEventRule.NEVER,
            new Look("Sleep stage", "Sleep", "sleep stage", 0x4F46E5, 0xA5B4FC));

    /** The kinds that lists show, the findings first. */
    @Internal
    public static final List<MarkKind> IN_READING_ORDER = Arrays.stream(values())
            .filter(kind -> kind.extent != Extent.STATE)
            .sorted(Comparator.comparing(MarkKind::attention))
            .toList();

    /** Those of {@link #IN_READING_ORDER} that have a place on a page. */
    @Internal
    public static final List<MarkKind> ON_PAGES =
            IN_READING_ORDER.stream().filter(MarkKind::isOnPages).toList();

    private final Extent extent;
    private final Attention attention;

    @SuppressWarnings("ImmutableEnumChecker") // its list is unmodifiable
    private final Subtypes subtypes;

    private final SameEventRule sameEvent;

    @SuppressWarnings("ImmutableEnumChecker") // a record of strings and numbers
    private final Look look;

    MarkKind(Extent extent, Attention attention, Subtypes subtypes, SameEventRule sameEvent, Look look) {
        this.extent = extent;
        this.attention = attention;
        this.subtypes = subtypes;
        this.sameEvent = sameEvent;
        this.look = look;
    }

    @Internal
    public boolean isInstant() {
        return extent == Extent.INSTANT;
    }

    @Internal
    public boolean isWholeRecording() {
        return extent == Extent.WHOLE_RECORDING;
    }

    /** Whether it is an event that a page of traces shows. */
    @Internal
    public boolean isOnPages() {
        return extent == Extent.INSTANT || extent == Extent.SPAN;
    }

    @Internal
    public Attention attention() {
        return attention;
    }

    @Internal
    public Subtypes subtypes() {
        return subtypes;
    }

    @Internal
    public SameEventRule sameEvent() {
        return sameEvent;
    }

    @Internal
    public Look look() {
        return look;
    }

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
