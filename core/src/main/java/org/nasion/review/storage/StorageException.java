package org.nasion.review.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.nasion.base.ProblemException;

/** A failure of the workspace's files, in plain words. */
final class StorageException extends ProblemException {
    private static final long serialVersionUID = 1L;
    private static final int PRIMARY_CODE = 0xff;
    private static final int BUSY = 5;
    private static final int READ_ONLY = 8;
    private static final int IO_ERROR = 10;
    private static final int CORRUPT = 11;
    private static final int FULL = 13;
    private static final int CANNOT_OPEN = 14;
    private static final int NOT_A_DATABASE = 26;

    private final boolean damage;

    private StorageException(Path file, String words, Exception cause, boolean damage) {
        super(file + ": " + words, cause);
        this.damage = damage;
    }

    static StorageException of(Path file, SQLException cause) {
        int code = cause.getErrorCode() & PRIMARY_CODE;
        if (code == CORRUPT || code == NOT_A_DATABASE) {
            return damage(file, cause);
        }
        if (cause.getCause() instanceof org.sqlite.NativeLibraryNotFoundException) {
            return new StorageException(
                    file,
                    "SQLite could not be unpacked into " + System.getProperty("java.io.tmpdir")
                            + " or the workspace; those disks may be full, or may not allow programs to run",
                    cause,
                    false);
        }
        String words =
                switch (code) {
                    case FULL -> "the disk is full, so nothing was saved";
                    case IO_ERROR -> "the disk is full or failing, so nothing was saved";
                    case BUSY -> "another program has held the workspace for too long, so nothing was saved";
                    case READ_ONLY, CANNOT_OPEN ->
                        "the workspace cannot be written; check its permissions and the free space";
                    default -> "the workspace cannot be used (" + cause.getMessage() + ")";
                };
        return new StorageException(file, words, cause, false);
    }

    /** Also leaves a note beside the file, so that the next start repairs it. */
    static StorageException damage(Path file, Exception cause) {
        try {
            Files.write(noteOf(file), new byte[0]);
        } catch (IOException e) {
            cause.addSuppressed(e);
        }
        return new StorageException(file, "the workspace is damaged. Start Nasion again to repair it", cause, true);
    }

    static Path noteOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".needs-repair");
    }

    boolean isLackOfRoom() {
        return getCause() instanceof SQLException cause
                && List.of(FULL, IO_ERROR).contains(cause.getErrorCode() & PRIMARY_CODE);
    }

    boolean isDamage() {
        return damage;
    }
}
