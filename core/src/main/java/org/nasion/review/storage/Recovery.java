package org.nasion.review.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nasion.base.ProblemException;

/** Checks a workspace before it is opened. A damaged database is set aside, never deleted. */
final class Recovery {
    /** A larger database is not read through at each start. Damage there is noted when work or a backup meets it. */
    private static final long CHECKED_BYTES = 32 << 20;

    private static final List<String> COMPANIONS = List.of("-wal", "-shm", "-journal", "");

    private enum Health {
        SOUND,
        EMPTY,
        DAMAGED
    }

    private final Path folder;
    private final Path aside;
    private final LogTable.Parser<?> actions;

    /** @param actions tells a legible action from a damaged one */
    Recovery(Path folder, LogTable.Parser<?> actions) {
        this.actions = actions;
        this.folder = folder;
        aside = folder.resolve("damaged").resolve(Backups.STAMP.format(Instant.now()));
    }

    /** Returns a notice for each repair. */
    List<String> checkAndRepair() {
        Path decisions = Schema.DECISIONS.fileIn(folder);
        Path results = Schema.RESULTS.fileIn(folder);
        Health ofDecisions = health(decisions, decisions.toFile().length() <= CHECKED_BYTES);
        Health ofResults = health(results, results.toFile().length() <= CHECKED_BYTES);
        List<String> notices = new ArrayList<>();
        try {
            if (ofDecisions == Health.DAMAGED
                    || (ofDecisions == Health.EMPTY
                            && !new Backups(folder).list().isEmpty())) {
                notices.add(restore(decisions));
            }
            if (ofResults == Health.DAMAGED) {
                setAside(results);
                notices.add("The stored analysis results were damaged and have been set aside in " + aside
                        + ". No decision depends on them; recordings will be analysed again.");
            }
        } catch (IOException e) {
            throw new ProblemException(folder, e);
        }
        return List.copyOf(notices);
    }

    private static Health health(Path file, boolean readThrough) {
        if (file.toFile().length() == 0) {
            return Health.EMPTY;
        }
        try (Database database = new Database(file)) {
            long version = Schema.versionOf(database);
            if (Files.exists(StorageException.noteOf(file))
                    || (readThrough
                            && !database.query("PRAGMA quick_check(1)", row -> row.getString(1))
                                    .equals(List.of("ok")))) {
                return Health.DAMAGED;
            }
            return version == 0 ? Health.EMPTY : Health.SOUND;
        } catch (StorageException e) {
            if (e.isDamage()) {
                return Health.DAMAGED;
            }
            throw e;
        }
    }

    private String restore(Path file) throws IOException {
        Path copy = file.resolveSibling("restoring.db");
        Optional<Path> backup = copyOfSoundBackup(copy);
        setAside(file);
        if (backup.isPresent()) {
            Files.move(copy, file, StandardCopyOption.ATOMIC_MOVE);
        }
        int rescued;
        try (Database restored = Schema.DECISIONS.open(folder, Journal.forWriting(folder))) {
            rescued = Salvage.copy(aside.resolve(file.getFileName()), restored, actions);
        }
        return "The workspace was damaged and has been set aside in " + aside + ". "
                + backup.map(used -> "It was restored from the backup " + used.getFileName() + ".")
                        .orElse("There was no sound backup, so a new one was begun.")
                + (rescued > 0 ? " " + rescued + " later actions were rescued from the damaged file." : "")
                + " Check your latest decisions.";
    }

    private Optional<Path> copyOfSoundBackup(Path copy) throws IOException {
        for (Path backup : new Backups(folder).list()) {
            Files.copy(backup, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            boolean sound = health(copy, true) == Health.SOUND && isLegible(copy);
            Files.deleteIfExists(StorageException.noteOf(copy));
            if (sound) {
                return Optional.of(backup);
            }
            Files.delete(copy);
        }
        return Optional.empty();
    }

    /** SQLite checks its own structure, but not what the rows say. */
    private boolean isLegible(Path file) {
        try (Database database = new Database(file)) {
            database.query("SELECT json FROM action", row -> actions.parse(row) != null);
            return true;
        } catch (StorageException e) {
            if (e.isDamage()) {
                return false;
            }
            throw e;
        }
    }

    private void setAside(Path file) throws IOException {
        PrivateFiles.createFolder(folder.resolve("damaged"));
        PrivateFiles.createFolder(aside);
        for (String suffix : COMPANIONS) {
            Path part = file.resolveSibling(file.getFileName() + suffix);
            if (Files.exists(part)) {
                Files.move(part, aside.resolve(part.getFileName()));
            }
        }
        Files.deleteIfExists(StorageException.noteOf(file));
    }
}
