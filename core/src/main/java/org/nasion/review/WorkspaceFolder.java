package org.nasion.review;

import dev.dirs.BaseDirectories;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;

/** Where the workspace lies. Nothing here loads the database. */
public final class WorkspaceFolder {
    private WorkspaceFolder() {}

    /**
     * The system property {@code nasion.home}, else the variable {@code NASION_HOME}, else {@code nasion} in the
     * platform's data folder. It may not exist yet.
     */
    public static Path locate() {
        String chosen = System.getProperty("nasion.home", System.getenv("NASION_HOME"));
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen).toAbsolutePath();
        }
        String home = System.getenv("HOME");
        if (System.getProperty("os.name", "").equals("Linux")
                && home != null
                && System.getenv("XDG_DATA_HOME") == null) {
            // Java takes its home folder from the password file, which clusters and containers often lack.
            return Path.of(home, ".local", "share", "nasion").toAbsolutePath();
        }
        return Path.of(BaseDirectories.get().dataLocalDir, "nasion").toAbsolutePath();
    }

    /** Makes the folder if need be. One that is new or empty is closed to other users. */
    public static Path create(Path folder) {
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
    static void createPrivateFile(Path file) {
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
