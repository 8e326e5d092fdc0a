package org.nasion.base.log;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Faults with their stack traces, in two rolling files of the workspace. An exception's message may quote a file name or a
 * patient's data, so no message is ever written: only types and places in the code.
 */
public final class Log {
    private static final long MOST_BYTES = 512 << 10;
    private static final int MOST_FRAMES = 60;

    private static volatile @Nullable Supplier<Path> folder;

    private Log() {}

    /** From now on the log is kept in this workspace, if it exists. The folder is looked for only when there is a fault. */
    public static void keepIn(Supplier<Path> workspaceFolder) {
        folder = workspaceFolder;
    }

    public static Path fileIn(Path workspaceFolder) {
        return workspaceFolder.resolve("nasion.log");
    }

    /**
     * Records a fault. A cancellation is none. It never throws.
     *
     * @param doing what was being done, in fixed words: never a file name or anything that a user typed
     */
    public static synchronized void fault(String doing, Throwable fault) {
        Supplier<Path> workspace = folder;
        if (workspace == null || fault instanceof CancellationException) {
            return;
        }
        try {
            Path log = fileIn(workspace.get());
            if (Files.exists(log) && Files.size(log) > MOST_BYTES) {
                Files.move(log, log.resolveSibling("nasion.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(log, entry(doing, fault), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException | RuntimeException unwritable) {
            // A full disk must not turn one fault into two.
        }
    }

    private static String entry(String doing, Throwable fault) {
        StringBuilder text = new StringBuilder("%s %s (Nasion %s, Java %s, %s)\n"
                .formatted(
                        Instant.now(),
                        doing,
                        Log.class.getPackage().getImplementationVersion(),
                        Runtime.version(),
                        System.getProperty("os.name")));
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = fault; cause != null && seen.add(cause); cause = cause.getCause()) {
            text.append(seen.size() > 1 ? "Caused by: " : "")
                    .append(cause.getClass().getName())
                    .append('\n');
            StackTraceElement[] frames = cause.getStackTrace();
            for (int i = 0; i < Math.min(frames.length, MOST_FRAMES); i++) {
                text.append("\tat ").append(frames[i]).append('\n');
            }
        }
        return text.toString();
    }
}
