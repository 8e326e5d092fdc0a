package org.nasion.analysis.artifact.detect;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.mark.Evidence;

/** The transients that the default method looks for. Each has a finder that proposes and a network that judges. */
public enum Transient {
    BLINK(ArtifactKind.EYE, "Blink", BlinkFinder.FEATURES),
    /** A blink in a montage with nothing behind the forehead, where its field says little. */
    FOREHEAD_BLINK(ArtifactKind.EYE, "Blink", BlinkFinder.FEATURES),
    GAZE(ArtifactKind.EYE, "Sideways eye movement", GazeFinder.FEATURES),
    BURST(ArtifactKind.MUSCLE, "Muscle burst", BurstFinder.FEATURES),
    POP(ArtifactKind.ELECTRODE, "Electrode pop", PopFinder.FEATURES),
    SWING(ArtifactKind.MOVEMENT, "Movement", SwingFinder.FEATURES);

    /** Every pattern's features begin with the logarithms of its size in microvolts and against the background. */
    static final int LOG_MICROVOLTS = 0;

    private static final String PAPER = ".paper";

    private final ArtifactKind kind;
    private final String title;
    private final int features;

    Transient(ArtifactKind kind, String title, int features) {
        this.kind = kind;
        this.title = title;
        this.features = features;
    }

    public ArtifactKind kind() {
        return kind;
    }

    public boolean isFast() {
        return this == BURST || this == POP;
    }

    String title() {
        return title;
    }

    /** How many its finder measures. The ratio of {@link EyeRule} follows them. */
    public int features() {
        return features;
    }

    /** The name of its features in a mark's evidence, and of its network in a model. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its features in a mark's evidence, when they are there. */
    public Optional<float[]> featuresIn(Evidence evidence) {
        float[] measured = evidence.get(word()), paper = evidence.get(word() + PAPER);
        if (measured.length != features) {
            return Optional.empty();
        }
        float[] all = Arrays.copyOf(measured, features + 1);
        all[features] = paper.length == 1 ? paper[0] : Float.NaN;
        return Optional.of(all);
    }

    /** The paper's measure has a name of its own, because marks of release 0.1.0 lack it. */
    public Evidence addTo(Evidence evidence, float[] all) {
        Evidence measured = evidence.with(word(), Arrays.copyOf(all, features));
        return Float.isNaN(all[features]) ? measured : measured.with(word() + PAPER, all[features]);
    }
}
