package org.nasion.review.storage;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;

/** Folders and files that other users cannot read. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** Makes the folder if need be. One that is new or empty is closed to other users. */
    public static Path createFolder(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new ProblemException(folder, "the workspace must be a folder, and this is a file");
        }
        try {
            Files.createDirectories(folder);
            try (Stream<Path> content = Files.list(folder)) {
                if (isPosix(folder) && content.findAny().isEmpty() && Files.isWritable(folder)) {
                    closeToOthers(folder);
                }
            }
            return folder;
        } catch (IOException e) {
            throw new ProblemException(folder, e);
        }
    }

    private static void closeToOthers(Path folder) throws IOException {
        try {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        } catch (FileSystemException notOurs) {
            // A folder that an administrator made keeps its permissions; the files in it are private all the same.
        }
    }

    /** Makes an empty file that only the user can read, unless it is there. SQLite gives its journals the same permissions. */
    static void createFile(Path file) {
        FileAttribute<?>[] attributes = isPosix(file)
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
                }
                : new FileAttribute<?>[0];
        try {
            Files.createFile(file, attributes);
        } catch (FileAlreadyExistsException there) {
            // As wanted.
        } catch (IOException e) {
            throw new ProblemException(file, e);
        }
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
