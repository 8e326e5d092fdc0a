package org.nasion.base;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The hidden files in which {@link AtomicFile} gathers content. A writer locks its own before the first byte, and the
 * system frees the lock of a process that dies, so one that has content and no lock was left by a killed process.
 */
final class PartialFiles {
    private static final String OWN_PREFIX = ".nasion-" + UUID.randomUUID();
    private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();
    private static final long EMPTY_KEPT_MILLIS = 60_000;

    private PartialFiles() {}

    /** A new name beside the target. The first call for a folder clears away what killed processes left there. */
    static Path beside(Path target) {
        Path folder = target.toAbsolutePath().getParent();
        if (folder != null && SWEPT.add(folder)) {
            sweep(folder);
        }
        return target.resolveSibling(OWN_PREFIX + "-" + UUID.randomUUID() + ".part");
    }

    /** Holds until the channel is closed. */
    static void claim(FileChannel channel) {
        try {
            channel.lock();
        } catch (IOException noLocksHere) {
            // Nobody can take the lock to sweep it, either.
        }
    }

    private static void sweep(Path folder) {
        try (DirectoryStream<Path> partials = Files.newDirectoryStream(folder, ".nasion-*.part")) {
            for (Path partial : partials) {
                // Closing a second channel would free this process's own lock.
                if (!partial.getFileName().toString().startsWith(OWN_PREFIX)
                        && Files.isRegularFile(partial, LinkOption.NOFOLLOW_LINKS)) {
                    deleteIfAbandoned(partial);
                }
            }
        } catch (IOException | DirectoryIteratorException unlisted) {
            // Writing reports what is wrong with the folder.
        }
    }

    private static void deleteIfAbandoned(Path partial) {
        try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
            boolean begun = channel.size() > 0
                    || System.currentTimeMillis() - partial.toFile().lastModified() > EMPTY_KEPT_MILLIS;
            if (begun && channel.tryLock() != null) {
                Files.delete(partial);
            }
        } catch (IOException | OverlappingFileLockException notOurs) {
            // Another user's, or in use.
        }
    }
}
