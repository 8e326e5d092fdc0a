package org.nasion.base;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file whole or not at all. */
@Deprecated
public final class AtomicFile {
    private AtomicFile() {}

    /** Produces the content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Replaces the target once the content is on the disk. A failure leaves the target as it was. */
    public static void write(Path target, Content content) {
        if (Files.isDirectory(target)) {
            throw new ProblemException(target, "this is a folder");
        }
        Path partial = PartialFiles.beside(target);
        // For Ctrl+C, which runs no finally block.
        partial.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                PartialFiles.claim(channel);
                OutputStream out =
                        new java.io.BufferedOutputStream(java.nio.channels.Channels.newOutputStream(channel), 1 << 16) {
                            @Override
                            public void close() throws IOException {
                                flush();
                            }
                        };
                content.writeTo(out);
                out.flush();
                channel.force(true);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new ProblemException(target, e);
        } finally {
            partial.toFile().delete();
        }
    }

    public static void writeText(Path target, String text) {
        write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
