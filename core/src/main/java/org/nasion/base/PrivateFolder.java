package org.nasion.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Folders that only their owner can enter. */
@Deprecated
public final class PrivateFolder {
    private PrivateFolder() {}

    /** Creates the folder and its missing parents. Off POSIX systems the user's data folder is private already. */
    public static void create(Path folder) {
        try {
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new ProblemException(folder, e);
        }
    }
}
