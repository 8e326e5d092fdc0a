package org.nasion.review.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How SQLite keeps a commit whole, which depends on the disk. */
enum Journal {
    /** Readers and a writer at once. It needs memory shared through a file, so it works only within one computer. */
    WRITE_AHEAD("PRAGMA journal_mode = WAL"),

    /** For a network drive: plain file locks, and a commit is in the database itself when it returns. */
    ROLLBACK("PRAGMA journal_mode = TRUNCATE", "PRAGMA synchronous = FULL"),

    /** For a full disk. An exclusive lock lets SQLite read its write-ahead log without making the shared file. */
    READ_ONLY("PRAGMA locking_mode = EXCLUSIVE", "PRAGMA temp_store = MEMORY");

    /** Keeps the file server itself, which sees a local disk, from switching back. A user may make it too. */
    private static final String MARKER = "on-network-drive";

    private static final Pattern NETWORK_TYPES = Pattern.compile(
            "(fuse\\.)?(nfs|cifs|smb|afs|afp|ncp|9p|v?boxsf|vmhgfs|virtiofs|sshfs|davfs|webdav|gvfs|rclone|s3fs"
                    + "|lustre|gpfs|ceph|gluster|beegfs|panfs|wekafs).*");

    @SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
    private final List<String> pragmas;

    Journal(String... pragmas) {
        this.pragmas = List.of(pragmas);
    }

    void setUp(Database database) {
        pragmas.forEach(database::execute);
    }

    static Journal forWriting(Path folder) {
        if (!Files.exists(folder.resolve(MARKER)) && isOnNetwork(folder)) {
            PrivateFiles.createFile(folder.resolve(MARKER));
        }
        return Files.exists(folder.resolve(MARKER)) ? ROLLBACK : WRITE_AHEAD;
    }

    private static boolean isOnNetwork(Path folder) {
        try {
            return isOnNetwork(
                    folder.toRealPath().toString(), Files.getFileStore(folder).type());
        } catch (IOException unknown) {
            return isOnNetwork(folder.toString(), "");
        }
    }

    /** Windows names the server's own file system as the type, so there the UNC path tells. */
    static boolean isOnNetwork(String realPath, String fileSystemType) {
        return realPath.startsWith("\\\\")
                || NETWORK_TYPES
                        .matcher(fileSystemType.toLowerCase(Locale.ROOT))
                        .matches();
    }
}
