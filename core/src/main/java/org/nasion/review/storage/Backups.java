package org.nasion.review.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.base.log.Log;

/** Copies of the decisions database: the latest few, and the last of each recent day of work. */
public final class Backups {
    static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private static final String PREFIX = "workspace-";
    private static final String NAME = PREFIX + "\\d{8}T\\d{6}\\.\\d{3}Z\\.db";
    private static final int DAY_LETTERS = PREFIX.length() + 8;
    private static final int LATEST_KEPT = 3;
    private static final int DAYS_KEPT = 7;
    private static final Duration INTERVAL = Duration.ofMinutes(15);

    /** A database up to this size is copied in a moment, so it is backed up at every close. */
    private static final long SMALL_BYTES = 32 << 20;

    private final Path folder;
    private long changesBackedUp;

    public Backups(Path workspaceFolder) {
        folder = workspaceFolder.resolve("backups");
    }

    /** The latest first. */
    public List<Path> list() {
        return files().stream()
                .filter(file -> file.getFileName().toString().matches(NAME))
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private List<Path> files() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    /** A backup that fails, as on a full disk, leaves the older ones and stops no work. */
    public synchronized void makeIfDue(Database database, boolean closing) {
        try {
            long changes = database.number("SELECT total_changes()");
            if (changes > changesBackedUp
                    && !Files.exists(StorageException.noteOf(database.file()))
                    && ((closing && Files.size(database.file()) <= SMALL_BYTES)
                            || list().stream().allMatch(Backups::isOld))) {
                make(database.file());
                changesBackedUp = changes;
                rotate();
            }
        } catch (IOException | ProblemException e) {
            Log.fault("backing up the workspace", e);
        }
    }

    private static boolean isOld(Path file) {
        return System.currentTimeMillis() - file.toFile().lastModified() > INTERVAL.toMillis();
    }

    /** Through a connection of its own, so that decisions go on meanwhile. */
    private void make(Path source) throws IOException {
        Path partial = PrivateFiles.createFolder(folder).resolve(UUID.randomUUID() + ".part");
        PrivateFiles.createFile(partial);
        try (Database database = new Database(source)) {
            database.update("VACUUM INTO ?", partial.toString());
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(
                    partial,
                    folder.resolve(PREFIX + STAMP.format(Instant.now()) + ".db"),
                    StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private void rotate() throws IOException {
        Set<String> days = new HashSet<>();
        List<Path> backups = list();
        for (int age = 0; age < backups.size(); age++) {
            boolean lastOfItsDay =
                    days.add(backups.get(age).getFileName().toString().substring(0, DAY_LETTERS));
            if (age >= LATEST_KEPT && !(lastOfItsDay && days.size() <= DAYS_KEPT)) {
                Files.deleteIfExists(backups.get(age));
            }
        }
        for (Path file : files()) {
            if (file.getFileName().toString().contains(".part") && isOld(file)) {
                Files.deleteIfExists(file);
            }
        }
    }
}
