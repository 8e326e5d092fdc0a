package org.nasion.app;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.review.Workspace;
import org.nasion.study.Archive;
import org.nasion.study.Study;
import org.nasion.worklist.Intake;

/** Takes each recording among some files and folders once, and goes on past those that fail. */
final class Batch {

    enum Result {
        ANALYSED,
        SKIPPED,
        FAILED
    }

    private final Workspace workspace;
    private final OpenOptions options;
    private final PrintWriter err;

    private final Map<Result, List<Path>> results = new EnumMap<>(Result.class);

    Batch(Workspace workspace, OpenOptions options, PrintWriter err) {
        this.workspace = workspace;
        this.options = options;
        this.err = err;
    }

    /** The recordings among these files and folders, each once. */
    List<Path> find(List<Path> paths) {
        Set<Path> taken = new HashSet<>();
        return paths.stream()
                .flatMap(path -> (Files.isDirectory(path) ? recordingsUnder(path) : List.of(path)).stream())
                .filter(file ->
                        taken.add(mainFile(file).orElse(file).toAbsolutePath().normalize()))
                .toList();
    }

    /** A file that claims by its name to be a recording and is none is a failure. Other files are passed over. */
    private List<Path> recordingsUnder(Path folder) {
        List<Path> found = new Archive(problem -> fail(folder, problem))
                .filesUnder(folder).stream()
                        .flatMap(file -> Intake.recordingOf(file).stream())
                        .toList();
        if (found.isEmpty()) {
            fail(folder, new ProblemException(folder, "this folder holds no recording"));
        }
        return found;
    }

    private static Optional<Path> mainFile(Path file) {
        try {
            return Recordings.mainFile(file);
        } catch (ProblemException unreadable) {
            return Optional.empty();
        }
    }

    void run(Path file, Function<Study, Result> work) {
        try (Study study = Workspaces.study(workspace, file, options, err)) {
            files(work.apply(study)).add(file);
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(file, e);
        }
    }

    private void fail(Path file, Throwable cause) {
        String message = NasionCommand.inWords(cause);
        err.println("nasion: " + (message.contains(file.toString()) ? message : file + ": " + message));
        if (System.getenv("NASION_DEBUG") != null) {
            cause.printStackTrace(err);
        }
        files(Result.FAILED).add(file);
    }

    private List<Path> files(Result result) {
        return results.computeIfAbsent(result, none -> new ArrayList<>());
    }

    boolean anyFailed() {
        return !files(Result.FAILED).isEmpty();
    }

    String summary() {
        StringBuilder text = new StringBuilder();
        files(Result.FAILED).forEach(file -> text.append("Failed: " + file + System.lineSeparator()));
        return text + "Summary: " + files(Result.ANALYSED).size() + " analysed, "
                + files(Result.SKIPPED).size() + " skipped as finished, "
                + files(Result.FAILED).size() + " failed";
    }
}
