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
import java.util.function.BiFunction;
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
    private final BiFunction<Path, Study, Result> work;
    private final Set<Path> taken = new HashSet<>();
    private final List<Result> results = new ArrayList<>();
    private final List<Path> failed = new ArrayList<>();

    Batch(Workspace workspace, OpenOptions options, PrintWriter err, BiFunction<Path, Study, Result> work) {
        this.workspace = workspace;
        this.options = options;
        this.err = err;
        this.work = work;
    }

    void run(Path path) {
        if (!Files.isDirectory(path)) {
            runFile(path);
            return;
        }
        boolean any = false;
        for (Path file : new Archive(problem -> fail(path, problem)).filesUnder(path)) {
            Optional<Path> main = mainFile(file)
                    .or(() -> Optional.of(file)
                            .filter(named -> RECORDING_EXTENSIONS.contains(FileNames.extension(named))));
            main.ifPresent(this::runFile);
            any |= main.isPresent();
        }
        if (!any) {
            fail(path, new ProblemException(path, "this folder holds no recording"));
        }
    }

    private static Optional<Path> mainFile(Path file) {
        try {
            return Recordings.mainFile(file);
        } catch (ProblemException unreadable) {
            return Optional.empty();
        }
    }

    private void runFile(Path file) {
        if (!taken.add(mainFile(file).orElse(file).toAbsolutePath().normalize())) {
            return;
        }
        try (Study study = Study.open(workspace, file, options)) {
            count(file, work.apply(file, study));
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(file, e);
        }
    }

    private void fail(Path file, Throwable cause) {
        String message = cause instanceof ProblemException
                ? String.valueOf(cause.getMessage())
                : "an internal error stopped the work (" + cause + ")";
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
