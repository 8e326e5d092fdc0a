package org.nasion.analysis.artifact;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.nasion.mark.Evidence;

/** The transients that the default method looks for. Each has a finder that proposes and a network that judges. */
enum Pattern {
    BLINK(ArtifactKind.EYE, "Blink", BlinkFinder.FEATURES),
    /** A blink in a montage with nothing behind the forehead, where its field says little. */
    FOREHEAD_BLINK(ArtifactKind.EYE, "Blink", BlinkFinder.FEATURES),
    GAZE(ArtifactKind.EYE, "Sideways eye movement", GazeFinder.FEATURES),
    BURST(ArtifactKind.MUSCLE, "Muscle burst", BurstFinder.FEATURES),
    POP(ArtifactKind.ELECTRODE, "Electrode pop", PopFinder.FEATURES),
    SWING(ArtifactKind.MOVEMENT, "Movement", SwingFinder.FEATURES);

    /** Every pattern's features begin with the logarithms of its size in microvolts and against the background. */
    static final int LOG_MICROVOLTS = 0;

    static final int LOG_TIMES_BACKGROUND = 1;

    private final ArtifactKind kind;
    private final String title;
    private final int features;

    Pattern(ArtifactKind kind, String title, int features) {
        this.kind = kind;
        this.title = title;
        this.features = features;
    }

    ArtifactKind kind() {
        return kind;
    }

    String title() {
        return title;
    }

    int features() {
        return features;
    }

    /** The name of its features in a mark's evidence, and of its network in a model. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its features in a mark's evidence, when they are there. */
    Optional<float[]> featuresIn(Evidence evidence) {
        return Optional.of(evidence.get(word())).filter(values -> values.length == features);
    }

    static List<Candidate> findAll(Frames frames) {
        return Stream.of(
                        BlinkFinder.find(frames),
                        GazeFinder.find(frames),
                        BurstFinder.find(frames),
                        PopFinder.find(frames),
                        SwingFinder.find(frames))
                .flatMap(List::stream)
                .toList();
    }
}
