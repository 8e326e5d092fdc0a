package org.nasion.retraining;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.ProblemException;
import org.nasion.format.Recordings;
import org.nasion.recording.Recording;
import org.nasion.review.Workspace;
import org.nasion.review.storage.Origin;
import org.nasion.study.StoredOptions;
import org.nasion.study.Study;
import org.nasion.training.Example;

/**
 * A recording that the workspace knows, with its decisions for one analysis.
 *
 * @param name the name of its file, for the user
 * @param file empty when it is no longer where it was last opened
 * @param patient the same for recordings that name the same patient
 */
public record Source(
        String fingerprint,
        String name,
        Optional<Path> file,
        String patient,
        boolean simulated,
        List<Example> examples) {
    /** The recordings that can teach the analysis, by name. It opens each file, so it belongs off the window's thread. */
    public static List<Source> all(Workspace workspace, AnalysisKind kind) {
        return workspace.examples(kind).stream().collect(Collectors.groupingBy(Example::recording)).entrySet().stream()
                .map(entry -> of(workspace, entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(Source::name).thenComparing(Source::fingerprint))
                .toList();
    }

    /** Only the demo is reviewed without ever having been a file. */
    static Source of(Workspace workspace, String fingerprint, List<Example> examples) {
        Optional<Path> path = workspace.catalogue().pathOf(fingerprint);
        Optional<Origin> present = path.flatMap(file -> originAt(workspace, file, fingerprint));
        Origin origin =
                present.or(() -> workspace.catalogue().originOf(fingerprint)).orElse(new Origin(path.isEmpty(), ""));
        return new Source(
                fingerprint,
                path.map(file -> String.valueOf(file.getFileName())).orElse("Simulated demo"),
                path.filter(file -> present.isPresent()),
                origin.patient().isEmpty() ? fingerprint : origin.patient(),
                origin.simulated(),
                examples);
    }

    private static Optional<Origin> originAt(Workspace workspace, Path file, String fingerprint) {
        try {
            if (!Study.reviewOf(workspace, file).fingerprint().equals(fingerprint)) {
                return Optional.empty();
            }
            try (Recording recording = Recordings.open(file, StoredOptions.of(workspace, file))) {
                return Optional.of(Origin.of(recording.info()));
            }
        } catch (ProblemException gone) {
            return Optional.empty();
        }
    }

    /** A file that is to serve as background, whether or not the workspace has seen it. */
    public static Source ofFile(Workspace workspace, Path file) {
        String fingerprint = Study.reviewOf(workspace, file).fingerprint();
        return new Source(
                fingerprint, String.valueOf(file.getFileName()), Optional.of(file), fingerprint, false, List.of());
    }

    public long confirmed() {
        return examples.stream().filter(Example::confirmed).count();
    }

    public long rejected() {
        return examples.size() - confirmed();
    }

    public static List<Example> examplesOf(List<Source> sources) {
        return sources.stream().flatMap(source -> source.examples().stream()).toList();
    }
}
