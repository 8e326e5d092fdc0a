package org.nasion.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Internal;
import org.nasion.mark.MarkKind;

/** The background analyses, each after those it depends on. */
public enum AnalysisKind {
    ARTIFACTS(MarkKind.ARTIFACT),
    SPIKES(MarkKind.SPIKE),
    CHANGES(MarkKind.CHANGE_POINT),
    SEIZURES(MarkKind.SEIZURE),
    SCHIZOPHRENIA(MarkKind.SCHIZOPHRENIA_SCREEN),
    /** The overview's curves. It has no model and makes no marks. */
    TRENDS(null);

    /** The five that have models and make marks. */
    public static final List<AnalysisKind> DETECTORS = List.of(SPIKES, ARTIFACTS, CHANGES, SEIZURES, SCHIZOPHRENIA);

    private final @Nullable MarkKind markKind;

    AnalysisKind(@Nullable MarkKind markKind) {
        this.markKind = markKind;
    }

    /** The name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<AnalysisKind> ofWord(String word) {
        return DETECTORS.stream()
                .filter(kind -> kind.word().equalsIgnoreCase(word))
                .findFirst();
    }

    public boolean makes(MarkKind kind) {
        return kind == markKind;
    }

    /** The analyses whose results this one uses. */
    @Internal
    public List<AnalysisKind> dependencies() {
        return needsArtifacts() ? List.of(ARTIFACTS) : List.of();
    }

    public boolean needsArtifacts() {
        return this == SPIKES || this == SCHIZOPHRENIA;
    }
}
