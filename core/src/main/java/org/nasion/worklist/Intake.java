package org.nasion.worklist;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.Outcome;
import org.nasion.base.ProblemException;
import org.nasion.base.log.Log;
import org.nasion.format.Recordings;
import org.nasion.review.Documents;
import org.nasion.review.Workspace;
import org.nasion.study.Archive;
import org.nasion.study.Study;

/** The files that wait to be analysed and the folders that are watched. Both are stored, so they survive a restart. */
public final class Intake {
    /** By path: empty while it waits, else why it failed. */
    private static final String QUEUE = "worklist/1/queue/";

    private static final String WATCHED = "worklist/1/watched/";

    /** Each file of a watched folder as it was when last seen, so one that was taken off the list is not added again. */
    private static final String SEEN = "worklist/1/seen/";

    private final Workspace workspace;
    private final Documents documents;

    Intake(Workspace workspace) {
        this.workspace = workspace;
        documents = workspace.documents();
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** Queues files, and the recordings in folders at any depth. A file that failed is tried again. Gives what was queued. */
    public List<Path> add(List<Path> paths, Consumer<ProblemException> problems) {
        List<Path> files = paths.stream()
                .flatMap(path -> found(path, problems).stream())
                .map(Intake::whole)
                .distinct()
                .toList();
        workspace.atOnce(() -> files.forEach(file -> documents.write(QUEUE + file, "")));
        return files;
    }

    private static List<Path> found(Path path, Consumer<ProblemException> problems) {
        if (!Files.isDirectory(path)) {
            return List.of(recordingOf(path).orElse(path));
        }
        List<Path> found = new Archive(problems)
                .filesUnder(path).stream()
                        .flatMap(file -> recordingOf(file).stream())
                        .toList();
        if (found.isEmpty()) {
            problems.accept(new ProblemException(path, "this folder holds no recording"));
        }
        return found;
    }

    /** The main file of the file's set. One that claims by its name to be a recording counts, so that it fails in sight. */
    public static Optional<Path> recordingOf(Path file) {
        Optional<Path> named = Optional.of(file).filter(Recordings::isNamedAsRecording);
        try {
            return Recordings.mainFile(file).or(() -> named);
        } catch (ProblemException unreadable) {
            return named;
        }
    }

    Map<Path, String> entries() {
        return documents.readAll(QUEUE).entrySet().stream()
                .collect(Collectors.toMap(entry -> Path.of(entry.getKey()), Map.Entry::getValue, (one, same) -> one));
    }

    /** In the order in which they were added. */
    public List<Path> waiting() {
        Map<String, String> all = documents.readAll(QUEUE);
        return documents.names(QUEUE).stream()
                .map(name -> name.substring(QUEUE.length()))
                .filter(path -> "".equals(all.get(path)))
                .map(Path::of)
                .toList();
    }

    void remove(Path file) {
        documents.delete(QUEUE + file);
    }

    /**
     * Analyses a queued file and takes it off the queue, or notes why that failed and gives the reason.
     *
     * @throws CancellationException from the analysis; the file then goes on waiting
     */
    public Optional<String> process(Path file, Function<Study, List<Outcome>> analysis) {
        String failure;
        try (Study study = Study.open(workspace, file)) {
            failure = study.reader().cores().isEmpty()
                            || study.recording().info().channels().isEmpty()
                    ? file + ": the file holds no signals"
                    : analysis.apply(study).stream()
                            .flatMap(outcome -> outcome instanceof Outcome.Failed failed
                                    ? Stream.of(file + ": " + failed.kind().word() + " failed: " + failed.reason())
                                    : Stream.empty())
                            .collect(Collectors.joining("; "));
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            Log.fault("analysing a file of the worklist", e);
            failure = inWords(e);
        }
        if (failure.isEmpty()) {
            remove(file);
            return Optional.empty();
        }
        documents.write(QUEUE + file, failure);
        return Optional.of(failure);
    }

    static String inWords(Throwable failure) {
        return failure instanceof ProblemException
                ? String.valueOf(failure.getMessage())
                : "An internal error (" + failure + ")";
    }

    public List<Path> watched() {
        return documents.readAll(WATCHED).keySet().stream()
                .sorted()
                .map(Path::of)
                .toList();
    }

    public void watch(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new ProblemException(folder, "only a folder that exists can be watched");
        }
        documents.write(WATCHED + whole(folder), "");
    }

    public void stopWatching(Path folder) {
        if (documents.read(WATCHED + whole(folder)).isEmpty()) {
            throw new ProblemException(folder, "this folder is not watched");
        }
        documents.delete(WATCHED + whole(folder));
    }

    /** Queues what is new or has changed in the watched folders. */
    public void scan(Consumer<ProblemException> problems) {
        for (Path folder : watched()) {
            Map<String, String> seen = documents.readAll(SEEN);
            Map<Path, String> changed = new LinkedHashMap<>();
            for (Path file : new Archive(problems).filesUnder(folder)) {
                String stamp = file.toFile().length() + " " + file.toFile().lastModified();
                if (!stamp.equals(seen.get(file.toString()))) {
                    changed.put(file, stamp);
                }
            }
            List<Path> recordings = changed.keySet().stream()
                    .flatMap(file -> recordingOf(file).stream())
                    .toList();
            if (!changed.isEmpty()) {
                workspace.atOnce(() -> {
                    recordings.forEach(file -> documents.write(QUEUE + whole(file), ""));
                    changed.forEach((file, stamp) -> documents.write(SEEN + file, stamp));
                });
            }
        }
    }
}
