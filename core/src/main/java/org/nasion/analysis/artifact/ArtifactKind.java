package org.nasion.analysis.artifact;

import java.util.Arrays;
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

    /** The mark's subtype. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The kind of an artifact mark; an unknown or empty subtype is {@link #OTHER}. */
    public static ArtifactKind of(Finding artifact) {
        return Arrays.stream(values())
                .filter(kind -> kind.word().equalsIgnoreCase(artifact.subtype()))
                .findFirst()
                .orElse(OTHER);
    }

    @Internal
    public Finding finding(Span span, List<String> channels) {
        return new Finding(MarkKind.ARTIFACT, word(), span, channels);
    }
}
