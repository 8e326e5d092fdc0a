package org.nasion.app;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.nasion.base.ProblemException;
import org.nasion.exchange.EventsTable;
import org.nasion.exchange.FileNames;
import org.nasion.format.OpenOptions;
import org.nasion.review.Workspace;
import org.nasion.study.Archive;
import org.nasion.study.Study;

/** Takes each recording among some files and folders once, and goes on past those that fail. */
final class Batch {
    /** In a folder, a file with one of these extensions that does not open is a failure. */
    private static final Set<String> RECORDINGS = Set.of("edf", "bdf", "rec", "vhdr", "lay", "eeg");

    /** These may be recordings or anything else, so those that do not open are passed over. */
    private static final Set<String> TEXTS = Set.of("txt", "csv", "tsv", "asc", "eea");

    /** The data file of a BrainVision set has this extension too; its header speaks for it. */
    private static final String SHARED_EXTENSION = "eeg";

    enum Result {
        ANALYSED,
        SKIPPED,
        FAILED
    }

    private final Workspace workspace;
    private final OpenOptions options;
    private final PrintWriter err;
    private final Set<Path> taken = new HashSet<>();
    private final Map<Result, Integer> counts = new EnumMap<>(Result.class);
    private final List<Path> failed = new ArrayList<>();
    private int textsPassedOver;

    Batch(Workspace workspace, OpenOptions options, PrintWriter err) {
        this.workspace = workspace;
        this.options = options;
        this.err = err;
    }

    void run(List<Path> paths, BiFunction<Path, Study, Result> work) {
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                runFolder(path, work);
            } else {
                runFile(path, false, work);
            }
        }
    }

    private void runFolder(Path folder, BiFunction<Path, Study, Result> work) {
        boolean any = false;
        for (Path file : new Archive(problem -> fail(folder, problem)).filesUnder(folder)) {
            String extension = FileNames.extension(file);
            boolean companion = extension.equals(SHARED_EXTENSION)
                    && Files.exists(file.resolveSibling(FileNames.stem(file) + ".vhdr"));
            if (!companion && (RECORDINGS.contains(extension) || TEXTS.contains(extension))) {
                any |= runFile(file, TEXTS.contains(extension), work);
            }
        }
        if (!any) {
            fail(
                    folder,
                    new ProblemException(
                            folder,
                            "this folder holds no recording"
                                    + (textsPassedOver > 0 ? "; recordings in text files may need --rate" : "")));
        }
    }

    /** False when the file proves to be no recording and need not be one. */
    private boolean runFile(Path file, boolean optional, BiFunction<Path, Study, Result> work) {
        if (!taken.add(file.toAbsolutePath().normalize())) {
            return true;
        }
        if (optional && EventsTable.isAtStartOf(file)) {
            return false;
        }
        boolean opened = false;
        try (Study study = Study.open(workspace, file, options)) {
            opened = true;
            study.recording()
                    .info()
                    .files()
                    .forEach(part -> taken.add(part.toAbsolutePath().normalize()));
            count(file, work.apply(file, study));
        } catch (RuntimeException | OutOfMemoryError e) {
            if (optional && !opened) {
                textsPassedOver++;
                if (options.rateHz() != null) {
                    err.println("Passed over " + e.getMessage());
                }
                return false;
            }
            fail(file, e);
        }
        return true;
    }

    private void fail(Path file, Throwable cause) {
        String message = cause instanceof ProblemException
                ? String.valueOf(cause.getMessage())
                : "an internal error stopped the work (" + cause + ")";
        err.println("nasion: " + (message.contains(file.toString()) ? message : file + ": " + message));
        count(file, Result.FAILED);
    }

    private void count(Path file, Result result) {
        counts.merge(result, 1, Integer::sum);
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
                + "Summary: " + counts.getOrDefault(Result.ANALYSED, 0) + " analysed, "
                + counts.getOrDefault(Result.SKIPPED, 0) + " skipped as finished, " + failed.size() + " failed"
                + (textsPassedOver > 0 ? "; " + textsPassedOver + " text files did not open as recordings" : "");
    }
}
