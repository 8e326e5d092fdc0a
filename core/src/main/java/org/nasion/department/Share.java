package org.nasion.department;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nasion.base.AtomicFile;
import org.nasion.base.ProblemException;

/** The department folder's layout: a marker, and a folder for each workstation with a few files for each recording. */
record Share(Path root) {
    static final String WORK = ".work.nasion";
    static final String RESULTS = ".results.nasion";
    static final String PLACE = ".place.txt";

    /** An unmounted share looks like an empty folder, which must not be written to. */
    private static final String MARKER = "nasion-department.txt";

    private static final String STATIONS = "workstations-1";
    private static final long PATIENCE_SECONDS = 5;

    /** A file as it was listed. */
    record Entry(Path path, String stamp) {
        static Optional<Entry> of(Path path) {
            try {
                BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
                return Optional.of(new Entry(
                        path, now.size() + " " + now.lastModifiedTime().toMillis()));
            } catch (IOException gone) {
                return Optional.empty();
            }
        }

        /** With its workstation's folder. */
        String name() {
            return path.getName(path.getNameCount() - 2) + "/" + path.getFileName();
        }
    }

    void create() {
        if (!Files.isDirectory(root)) {
            throw new ProblemException(root, "the department folder must be a folder that exists");
        }
        if (!Files.exists(root.resolve(MARKER))) {
            AtomicFile.writeText(
                    root.resolve(MARKER),
                    "Nasion's workstations exchange their reviews in this folder. It holds patient data.\n");
        }
    }

    /** A dead network drive may not answer for minutes, so the question is put on a thread that can be left behind. */
    boolean isThere() {
        return CompletableFuture.supplyAsync(() -> Files.exists(root.resolve(MARKER)), work -> {
                    Thread thread = new Thread(work, "nasion-department-probe");
                    thread.setDaemon(true);
                    thread.start();
                })
                .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    Path folderOf(String station) {
        return root.resolve(STATIONS).resolve(station);
    }

    /** Makes the folder, but never the share itself, which may just have gone away. */
    Path created(String station) {
        for (Path folder : List.of(root.resolve(STATIONS), folderOf(station))) {
            try {
                if (!Files.isDirectory(folder) && Files.exists(root.resolve(MARKER))) {
                    Files.createDirectory(folder);
                }
            } catch (IOException e) {
                if (!Files.isDirectory(folder)) {
                    throw new ProblemException(folder, e);
                }
            }
        }
        return folderOf(station);
    }

    /** Every workstation's review files. A folder that cannot be read is reported, and hides no other. */
    List<Entry> entries(Consumer<ProblemException> problems) {
        return list(root.resolve(STATIONS), problems).stream()
                .flatMap(station -> list(station, problems).stream())
                .filter(file ->
                        file.toString().endsWith(WORK) || file.toString().endsWith(RESULTS))
                .flatMap(file -> Entry.of(file).stream())
                .toList();
    }

    private static List<Path> list(Path folder, Consumer<ProblemException> problems) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            problems.accept(new ProblemException(folder, e));
        } catch (UncheckedIOException e) {
            problems.accept(new ProblemException(folder, Objects.requireNonNull(e.getCause())));
        }
        return List.of();
    }
}
