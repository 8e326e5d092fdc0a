package org.nasion.review.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.nasion.base.AtomicFile;
import org.nasion.base.ProblemException;
import org.nasion.base.log.Log;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Keeps SQLite's native library in the workspace. The driver would unpack it into the temporary folder at each start, which
 * fails when that disk is full or mounted {@code noexec}.
 */
final class SqliteLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.lib.path";

    private static boolean tried;

    private SqliteLibrary() {}

    /** If this fails, as in a workspace that is itself {@code noexec}, the driver goes its usual way. */
    static synchronized void loadFrom(Path workspaceFolder) {
        if (tried || System.getProperty(FOLDER_PROPERTY) != null) {
            return;
        }
        tried = true;
        String name = LibraryLoaderUtil.getNativeLibName();
        try (InputStream in =
                SQLiteJDBCLoader.class.getResourceAsStream(LibraryLoaderUtil.getNativeLibResourcePath() + "/" + name)) {
            // Windows has no noexec, and would not let the folder be moved while the library is loaded.
            if (in == null || name.endsWith(".dll")) {
                return;
            }
            byte[] bytes = in.readAllBytes();
            Path file = workspaceFolder.resolve("native").resolve(name);
            if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), bytes)) {
                PrivateFiles.createFolder(workspaceFolder.resolve("native"));
                AtomicFile.write(file, out -> out.write(bytes));
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
            }
            // Only the driver may load it: a second copy beside one that the calling program has loaded would crash
            // Java.
            if (Files.isExecutable(file)) {
                System.setProperty(FOLDER_PROPERTY, String.valueOf(file.getParent()));
            }
        } catch (IOException | ProblemException unusable) {
            Log.fault("unpacking SQLite into the workspace", unusable);
        }
    }
}
