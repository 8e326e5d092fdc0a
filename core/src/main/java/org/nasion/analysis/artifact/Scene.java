package org.nasion.analysis.artifact;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.training.LabelledRecording;

/**
 * A recording whose artifacts are known.
 *
 * @param labelled the kinds of which every artifact is in the truth, so that any other candidate of them is false
 */
record Scene(LabelledRecording recording, Set<ArtifactKind> labelled) {
    static final Set<ArtifactKind> ALL_KINDS = Set.of(ArtifactKind.values());

    /** A manifest is taken to label a kind throughout once it has an event of that kind. */
    static List<Scene> of(List<LabelledRecording> recordings) {
        Set<ArtifactKind> kinds = recordings.stream()
                .flatMap(recording -> artifactsOf(recording).stream())
                .map(ArtifactKind::of)
                .collect(Collectors.toSet());
        return recordings.stream()
                .map(recording -> new Scene(recording, recording.hasEvents() ? kinds : Set.of()))
                .toList();
    }

    private static List<Finding> artifactsOf(LabelledRecording recording) {
        return recording.events().stream()
                .filter(event -> event.kind() == MarkKind.ARTIFACT)
                .toList();
    }

    String subject() {
        return recording.subject();
    }

    List<Finding> artifacts() {
        return artifactsOf(recording);
    }

    /** The discharges, seizures and normal patterns, which must be kept. */
    List<Finding> brainEvents() {
        return recording.events().stream()
                .filter(event ->
                        event.kind() != MarkKind.ARTIFACT && event.span().durationMicros() > 0)
                .toList();
    }

    void forEachBlock(Consumer<Block> action) {
        try (Recording opened = recording.open()) {
            ScalpReader reader = new ScalpReader(opened, Set.of());
            if (!reader.scalp().sensors().isEmpty()) {
                reader.cores().forEach(core -> action.accept(reader.read(core)));
            }
        }
    }
}
