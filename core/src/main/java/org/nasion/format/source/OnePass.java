package org.nasion.format.source;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets all who read a file at about the same place share one fetch: a block, its neighbours' margins and the checksums. It
 * holds the latest pages, or all of a file that is small enough to be hashed whole for its fingerprint.
 *
 * <p>Only threads that are {@link #sharing} or {@link #sweeping} see it, so the window's pages never wait for its lock.
 */
public final class OnePass {
    private static final int PAGE_BYTES = 128 << 10;

    /** Room for a small file and its companions. */
    private static final long OPENING_BYTES = DataFile.HASHED_WHOLE_BYTES + (1 << 20);

    private static final long LEAST_BYTES = 8 << 20;

    private record Use(OnePass pass, boolean sweeps) {}

    private static final ThreadLocal<Use> OF_THREAD = new ThreadLocal<>();

    private final Map<Path, Version> files = new HashMap<>();
    private final Set<Page> oldestFirst = new LinkedHashSet<>();
    private long heldBytes;
    private long mostBytes = OPENING_BYTES;

    /** Does work that only probes a large file. */
    public <T> T sharing(Supplier<T> work) {
        return using(new Use(this, false), work);
    }

    /** Does work that goes through the files. */
    public void sweeping(Runnable work) {
        using(new Use(this, true), () -> {
            work.run();
            return true;
        });
    }

    /** Says how much of the files is being worked on at one time. What is held already keeps its room. */
    public synchronized void expect(long bytes) {
        mostBytes = Math.max(
                heldBytes + LEAST_BYTES, Math.min(bytes, Runtime.getRuntime().maxMemory() / 6));
    }

    private static <T> T using(Use use, Supplier<T> work) {
        Use before = OF_THREAD.get();
        OF_THREAD.set(use);
        try {
            return work.get();
        } finally {
            OF_THREAD.set(before);
        }
    }

    /** The file's bytes as this thread should read them. A file that has changed in any way is read afresh. */
    static DataFile.Bytes over(DataFile.Bytes disk, Path path, BasicFileAttributes now) {
        Use use = OF_THREAD.get();
        if (use == null) {
            return disk;
        }
        OnePass pass = use.pass();
        Version file = pass.versionOf(path, now);
        boolean keeps = use.sweeps() || now.size() <= DataFile.HASHED_WHOLE_BYTES;
        return new DataFile.Bytes() {
            @Override
            public void read(long position, byte[] into, int length) throws IOException {
                if (position < 0
                        || position + length > now.size()
                        || !pass.copy(file, position, into, length, keeps ? disk : null)) {
                    disk.read(position, into, length);
                }
            }

            @Override
            public OptionalInt knownSum(long size, int piece) {
                synchronized (pass) {
                    return size == now.size() ? file.sums.known(piece) : OptionalInt.empty();
                }
            }
        };
    }

    private synchronized Version versionOf(Path path, BasicFileAttributes now) {
        Version known = files.get(path.toAbsolutePath().normalize());
        if (known == null || !known.isStill(now)) {
            if (known != null) {
                oldestFirst.removeAll(known.pages.values());
                known.pages.values().forEach(page -> heldBytes -= page.bytes.length);
                known.pages.clear();
            }
            known = new Version(now);
            files.put(path.toAbsolutePath().normalize(), known);
        }
        return known;
    }

    /** False when a page is missing and there is no disk to fetch it from. */
    private synchronized boolean copy(
            Version file, long position, byte[] into, int length, DataFile.@Nullable Bytes disk) throws IOException {
        for (int done = 0; done < length; ) {
            long number = (position + done) / PAGE_BYTES;
            Page page = file.pages.get(number);
            if (page == null) {
                if (disk == null) {
                    return false;
                }
                page = fetch(file, number, disk);
            }
            int from = (int) ((position + done) % PAGE_BYTES);
            int count = Math.min(length - done, PAGE_BYTES - from);
            System.arraycopy(page.bytes, from, into, done, count);
            done += count;
        }
        return true;
    }

    private Page fetch(Version file, long number, DataFile.Bytes disk) throws IOException {
        long position = number * PAGE_BYTES;
        byte[] bytes = room((int) Math.min(PAGE_BYTES, file.attributes.size() - position));
        disk.read(position, bytes, bytes.length);
        Page page = new Page(file, number, bytes);
        file.pages.put(number, page);
        oldestFirst.add(page);
        heldBytes += bytes.length;
        if (file.attributes.size() > DataFile.HASHED_WHOLE_BYTES) {
            file.sums.take(position, PAGE_BYTES, at -> {
                Page held = file.pages.get(at);
                return held == null ? null : held.bytes;
            });
        }
        return page;
    }

    private byte[] room(int length) {
        byte[] freed = null;
        for (Iterator<Page> pages = oldestFirst.iterator(); pages.hasNext() && heldBytes + length > mostBytes; ) {
            Page oldest = pages.next();
            pages.remove();
            oldest.file.pages.remove(oldest.number);
            heldBytes -= oldest.bytes.length;
            freed = oldest.bytes;
        }
        return freed != null && freed.length == length ? freed : new byte[length];
    }

    /** A file as it was at one time. */
    private static final class Version {
        final BasicFileAttributes attributes;
        final Map<Long, Page> pages = new HashMap<>();
        final PieceSums sums;

        Version(BasicFileAttributes attributes) {
            this.attributes = attributes;
            sums = new PieceSums(attributes.size());
        }

        boolean isStill(BasicFileAttributes now) {
            return now.size() == attributes.size()
                    && now.lastModifiedTime().equals(attributes.lastModifiedTime())
                    && Objects.equals(now.fileKey(), attributes.fileKey());
        }
    }

    private static final class Page {
        final Version file;
        final long number;
        final byte[] bytes;

        Page(Version file, long number, byte[] bytes) {
            this.file = file;
            this.number = number;
            this.bytes = bytes;
        }
    }
}
