package org.nasion.format.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32C;
import org.nasion.base.Digests;
import org.nasion.base.ProblemException;

/**
 * A file that is only read, and that may vanish, shrink or be replaced meanwhile. No handle is kept: each visit opens
 * its own, so threads cannot disturb each other, and reading resumes as soon as the file is back.
 */
@Deprecated
public final class DataFile {
    private static final int PROBE_BYTES = 16 << 10;
    private static final int IDENTITY_PROBES = 8;
    private static final int FINGERPRINT_PROBES = 1024;
    static final long HASHED_WHOLE_BYTES = 64L << 20;

    /** A recorder keeps rewriting the count of records in an EDF header's first block, which changes no sample. */
    private static final int COUNTS_BYTES = 256;

    private final Path path;
    private final long size;
    private final long identity;
    private volatile FileTime checkedVersion;

    /** Reads bytes during a visit. */
    @FunctionalInterface
    public interface Bytes {
        /** Fills the start of the array. */
        void read(long position, byte[] into, int length) throws IOException;

        default byte[] at(long position, int length) throws IOException {
            byte[] bytes = new byte[length];
            read(position, bytes, length);
            return bytes;
        }

        /** The sum of one piece of the {@link #checksum} of a file of this size, if it has been taken in passing. */
        default OptionalInt knownSum(long size, int piece) {
            return OptionalInt.empty();
        }
    }

    /** Work on the open file. */
    @FunctionalInterface
    public interface Visit<T> {
        T apply(Bytes bytes) throws IOException;
    }

    public DataFile(Path path) {
        this.path = path;
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new ProblemException(
                        path, attributes.isDirectory() ? "this is a folder" : "this is not a plain file");
            }
            size = attributes.size();
            checkedVersion = attributes.lastModifiedTime();
            try (FileChannel channel = FileChannel.open(path)) {
                identity = identity(OnePass.over(bytesOf(channel), path, attributes), size);
            }
        } catch (ClosedByInterruptException e) {
            throw cancelled(e);
        } catch (IOException e) {
            throw new ProblemException(path, e);
        }
    }

    /** The first bytes of a file, or of a pipe. */
    public static byte[] head(Path file, int most) {
        if (Files.isDirectory(file)) {
            throw new ProblemException(file, "this is a folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw new ProblemException(file, e);
        }
    }

    public Path path() {
        return path;
    }

    /** As it was when the file was first opened. */
    public long size() {
        return size;
    }

    /** The bytes at a position; fewer at the end of the file. */
    public byte[] bytes(long position, int most) {
        return visit(bytes -> bytes.at(position, (int) Math.max(0, Math.min(most, size - position))));
    }

    /** Opens the file, makes sure that it is still the same, and does the work. An interrupt cancels this visit alone. */
    public <T> T visit(Visit<T> work) {
        try (FileChannel channel = FileChannel.open(path)) {
            BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
            Bytes bytes = OnePass.over(bytesOf(channel), path, now);
            checkUnchanged(bytes, now);
            return work.apply(bytes);
        } catch (ClosedByInterruptException e) {
            throw cancelled(e);
        } catch (NoSuchFileException e) {
            throw new ProblemException(path + ": the file is no longer there; reading resumes when it is back", e);
        } catch (IOException e) {
            throw new ProblemException(path, e);
        }
    }

    /** A hash of the size and of all bytes or, in a large file, of evenly spread stretches. */
    public String contentHash() {
        return size <= HASHED_WHOLE_BYTES ? checksum() : hash(FINGERPRINT_PROBES, PROBE_BYTES);
    }

    /** Whether {@link #contentHash} leaves parts of this file out. */
    public static boolean isOnlySampled(Path file) {
        return file.toFile().length() > HASHED_WHOLE_BYTES;
    }

    /** A hash of all bytes, however many. */
    public String checksum() {
        return hash(PieceSums.piecesOf(size), PieceSums.PIECE_BYTES);
    }

    private String hash(int pieces, int pieceBytes) {
        return visit(bytes -> {
            ByteBuffer sums =
                    ByteBuffer.allocate(Long.BYTES + pieces * Integer.BYTES).putLong(size);
            for (int sum : checksums(bytes, size, pieces, pieceBytes, 0)) {
                sums.putInt(sum);
            }
            return HexFormat.of().formatHex(Digests.sha256().digest(sums.array()));
        });
    }

    private void checkUnchanged(Bytes bytes, BasicFileAttributes now) throws IOException {
        if (now.size() < size) {
            throw new ProblemException(
                    path,
                    "the file has shrunk from " + size + " to " + now.size()
                            + " bytes since it was opened; reading resumes when it is whole again");
        }
        if (!now.lastModifiedTime().equals(checkedVersion)) {
            if (identity(bytes, size) != identity) {
                throw new ProblemException(path, "the file has changed since it was opened; open it again");
            }
            checkedVersion = now.lastModifiedTime();
        }
    }

    private static long identity(Bytes bytes, long size) throws IOException {
        return Arrays.hashCode(
                checksums(bytes, size, IDENTITY_PROBES, PROBE_BYTES, size > COUNTS_BYTES ? COUNTS_BYTES : 0));
    }

    private static int[] checksums(Bytes bytes, long size, int pieces, int pieceBytes, int skippedBytes)
            throws IOException {
        byte[] piece = new byte[(int) Math.min(size, pieceBytes)];
        int[] sums = new int[pieces];
        for (int index = 0; index < pieces; index++) {
            OptionalInt known = pieceBytes == PieceSums.PIECE_BYTES ? bytes.knownSum(size, index) : OptionalInt.empty();
            if (known.isPresent()) {
                sums[index] = known.getAsInt();
                continue;
            }
            long position = PieceSums.positionOf(index, pieces, piece.length, size);
            bytes.read(position, piece, piece.length);
            CRC32C sum = new CRC32C();
            int skipped = (int) Math.max(0, Math.min(piece.length, skippedBytes - position));
            sum.update(piece, skipped, piece.length - skipped);
            sums[index] = (int) sum.getValue();
        }
        return sums;
    }

    private static Bytes bytesOf(FileChannel channel) {
        return (position, into, length) -> {
            ByteBuffer buffer = ByteBuffer.wrap(into, 0, length);
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, position + buffer.position()) < 0) {
                    throw new EOFException("the file ends before byte " + (position + length));
                }
            }
        };
    }

    private static CancellationException cancelled(ClosedByInterruptException cause) {
        CancellationException cancelled = new CancellationException("Reading was interrupted");
        cancelled.initCause(cause);
        return cancelled;
    }
}
