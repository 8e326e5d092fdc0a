package org.nasion.review.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.nasion.base.ProblemException;

/** Lets one thread of one process at a time make or repair a workspace. The system frees the lock of a process that dies. */
final class FolderLock {
    private FolderLock() {}

    static synchronized <T> T holding(Path folder, Supplier<T> work) {
        Path file = folder.resolve("workspace.lock");
        PrivateFiles.createFile(file);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.lock();
            return work.get();
        } catch (IOException e) {
            throw new ProblemException(file, e);
        }
    }
}
