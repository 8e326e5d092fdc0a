package org.nasion.app;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nasion.base.ProblemException;
import org.nasion.exchange.FileNames;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.review.Workspace;
import org.nasion.study.Archive;
import org.nasion.study.Study;

/** Takes each recording among some files and folders once, and goes on past those that fail. */
final class Batch {
    /** In a folder, a file that claims by its name to be a recording and is none is a failure. Other files are passed over. */
    private static final Set<String> RECORDING_EXTENSIONS = Set.of("edf", "bdf", "rec", "vhdr", "lay", "eeg");

    enum Result {
        ANALYSED,
        SKIPPED,
        FAILED
    }

    private final Workspace workspace;
    private final OpenOptions options;
    private final PrintWriter err;

    private final List<Result> results = new ArrayList<>();
    private final List<Path> failed = new ArrayList<>();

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

    private List<Path> recordingsUnder(Path folder) {
        List<Path> found = new Archive(problem -> fail(folder, problem))
                .filesUnder(folder).stream()
                        .flatMap(file -> mainFile(file)
                                .or(() -> Optional.of(file)
                                        .filter(named -> RECORDING_EXTENSIONS.contains(FileNames.extension(named))))
                                .stream())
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
            count(file, work.apply(study));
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
        count(file, Result.FAILED);
    }

    private void count(Path file, Result result) {
        results.add(result);
        if (result == Result.FAILED) {
            failed.add(file);
        }
    }

    boolean anyFailed() {
        return !failed.isEmpty();
    }

    String summary() {
        return failed.stream()
                        .map(file -> "Failed: " + file + System.lineSeparator())
                        .collect(Collectors.joining())
                + "Summary: " + Collections.frequency(results, Result.ANALYSED) + " analysed, "
                + Collections.frequency(results, Result.SKIPPED) + " skipped as finished, " + failed.size() + " failed";
    }
}
