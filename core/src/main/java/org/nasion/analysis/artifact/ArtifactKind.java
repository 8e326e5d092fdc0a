package org.nasion.analysis.artifact;

import java.util.List;
import java.util.Locale;
import org.nasion.base.Internal;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;

/** What an artifact comes from. */
public enum ArtifactKind {
    EYE,
    MUSCLE,
    ELECTRODE,
    MOVEMENT,
    OTHER;

    private final String word = name().toLowerCase(Locale.ROOT);

    /** The mark's subtype. */
    public String word() {
        return word;
    }

    /** The kind of an artifact mark; an unknown or empty subtype is {@link #OTHER}. */
    public static ArtifactKind of(Finding artifact) {
        for (ArtifactKind kind : values()) {
            if (kind.word.equalsIgnoreCase(artifact.subtype())) {
                return kind;
            }
        }
        return OTHER;
    }

    @Internal
    public Finding finding(Span span, List<String> channels) {
        return new Finding(MarkKind.ARTIFACT, word(), span, channels);
    }
}
