package org.nasion.review.file;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.nasion.analysis.BlockResult;
import org.nasion.review.results.ResultCodec;
import org.nasion.review.results.ResultTables;

/** A run's results as a zip entry: the count of blocks, then each one's number, detections and series. */
final class RunArchive {
    @FunctionalInterface
    interface EntryReader<T> {
        T read(DataInputStream in) throws IOException;
    }

    private RunArchive() {}

    static void write(ResultTables results, String run, OutputStream entry) throws IOException {
        DataOutputStream out = new DataOutputStream(entry);
        List<Integer> numbers = results.blockNumbers(run);
        out.writeInt(numbers.size());
        for (int number : numbers) {
            out.writeInt(number);
            for (byte[] part : List.of(
                    ResultCodec.ofDetections(results.detections(run, number)),
                    ResultCodec.ofSeries(results.series(run, number)))) {
                out.writeInt(part.length);
                out.write(part);
            }
        }
    }

    /** Stores the blocks that the run lacks, and tells whether there were any. */
    static boolean copy(DataInputStream in, ResultTables results, String run) throws IOException {
        Set<Integer> present = new HashSet<>(results.blockNumbers(run));
        boolean any = false;
        for (int left = in.readInt(); left > 0; left--) {
            int number = in.readInt();
            BlockResult block = new BlockResult(ResultCodec.detections(part(in)), ResultCodec.series(part(in)));
            if (number >= ResultTables.FINISH && present.add(number)) {
                results.saveBlock(run, number, block);
                any = true;
            }
        }
        return any;
    }

    private static byte[] part(DataInputStream in) throws IOException {
        return in.readNBytes(Math.max(0, in.readInt()));
    }

    /** Reads an entry once its checksum has proved right, which {@link ZipFile} does not check by itself. */
    static <T> T read(ZipFile zip, String name, EntryReader<T> reader) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name + " is damaged");
            }
        }
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(zip.getInputStream(entry)))) {
            return reader.read(in);
        }
    }
}
