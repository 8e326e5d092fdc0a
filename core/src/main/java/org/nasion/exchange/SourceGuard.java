package org.nasion.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.nasion.base.ProblemException;
import org.nasion.format.Recordings;
import org.nasion.format.source.Companions;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

/**
 * Keeps exports off recordings: the study's own files under any name or link, and any other recording, even a damaged one.
 * The one exception is an earlier export from this workspace that nobody has reviewed since.
 */
@Deprecated
public final class SourceGuard {
    private static final String EXPORTED = "exported/1/";
    private static final Set<String> SIGNAL_EXTENSIONS = Set.of("edf", "bdf");

    private SourceGuard() {}

    /** Throws {@link ProblemException} if writing to the target would destroy a recording. */
    public static void check(Study study, Path target) {
        if (!Files.isRegularFile(target)) {
            return;
        }
        Companions.checkNotAmong(study.recording().info().files(), target);
        if (isRecording(target) && !isUnreviewedExport(study.workspace(), target)) {
            throw new ProblemException(
                    target, "this is a recording, and recordings are never overwritten. Choose another name");
        }
    }

    /** A FHIR Bundle has one very long line, which the reader of text recordings would complain of. */
    private static boolean isRecording(Path file) {
        if (FileNames.extension(file).equals("json")) {
            try (InputStream in = Files.newInputStream(file)) {
                if (in.read() == '{') {
                    return false;
                }
            } catch (IOException e) {
                throw new ProblemException(file, e);
            }
        }
        return Recordings.mainFile(file).isPresent();
    }

    private static boolean isUnreviewedExport(Workspace workspace, Path file) {
        return fingerprint(file)
                .filter(recording ->
                        workspace.documents().read(EXPORTED + recording).isPresent())
                .filter(recording -> !workspace.signals().isReviewed(recording))
                .isPresent();
    }

    static void noteExport(Workspace workspace, Path target) {
        if (SIGNAL_EXTENSIONS.contains(FileNames.extension(target))) {
            try {
                fingerprint(target).ifPresent(recording -> workspace.documents().write(EXPORTED + recording, ""));
            } catch (ProblemException workspaceFull) {
                // The export is whole. Unnoted, it is only protected like any other recording.
            }
        }
    }

    private static Optional<String> fingerprint(Path file) {
        try {
            return Optional.of(Recordings.fingerprint(file));
        } catch (ProblemException damaged) {
            return Optional.empty();
        }
    }
}
