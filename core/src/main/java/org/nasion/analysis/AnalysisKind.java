package org.nasion.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Internal;
import org.nasion.mark.MarkKind;

/** The background analyses, each after those it depends on. */
public enum AnalysisKind {
    ARTIFACTS("Artifacts", MarkKind.ARTIFACT, Basis.PAPER),
    SPIKES("Spikes", MarkKind.SPIKE, Basis.PAPER, ARTIFACTS),
    CHANGES("Change points", MarkKind.CHANGE_POINT, Basis.PAPER),
    SEIZURES("Seizures", MarkKind.SEIZURE, Basis.PAPER),
    SCHIZOPHRENIA("Schizophrenia research screen", MarkKind.SCHIZOPHRENIA_SCREEN, Basis.PAPER, ARTIFACTS),
    /** The overview's curves. It has no model and makes no marks. */
    TRENDS("Trends", null, Basis.RULES),
    PATTERNS("Patterns", MarkKind.PATTERN, Basis.RULES),
    SLEEP("Sleep", MarkKind.SLEEP_STAGE, Basis.MODEL);

    private enum Basis {
        /** A model, with a published method beside the default. */
        PAPER,
        MODEL,
        RULES
    }

    /** Those that make marks, in the order of the kinds of marks. */
    @Internal
    public static final List<AnalysisKind> MARKING = Arrays.stream(MarkKind.values())
            .flatMap(mark -> Arrays.stream(values()).filter(kind -> kind.makes(mark)))
            .toList();

    /** Those that have models and make marks. */
    public static final List<AnalysisKind> DETECTORS =
            MARKING.stream().filter(AnalysisKind::learns).toList();

    private final String title;
    private final @Nullable MarkKind markKind;
    private final Basis basis;

    @SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
    private final List<AnalysisKind> dependencies;

    AnalysisKind(String title, @Nullable MarkKind markKind, Basis basis, AnalysisKind... dependencies) {
        this.title = title;
        this.markKind = markKind;
        this.basis = basis;
        this.dependencies = List.of(dependencies);
    }

    /** Its name in the window. */
    @Internal
    public String title() {
        return title;
    }

    /** Whether it runs a model, which can be trained. One that follows fixed rules needs no learner and no model file. */
    @Internal
    public boolean learns() {
        return basis != Basis.RULES;
    }

    @Internal
    public boolean hasPaper() {
        return basis == Basis.PAPER;
    }

    /** Whether the window runs it only when a reader asks for it. */
    @Internal
    public boolean isOnRequest() {
        return this == SCHIZOPHRENIA;
    }

    @Internal
    public boolean makesMarks() {
        return markKind != null;
    }

    /** The name on the command line. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<AnalysisKind> ofWord(String word) {
        return MARKING.stream()
                .filter(kind -> kind.word().equalsIgnoreCase(word))
                .findFirst();
    }

    public boolean makes(MarkKind kind) {
        return kind == markKind;
    }

    /** The analyses whose results this one uses. */
    @Internal
    public List<AnalysisKind> dependencies() {
        return dependencies;
    }

    public boolean needsArtifacts() {
        return dependencies.contains(ARTIFACTS);
    }
}
