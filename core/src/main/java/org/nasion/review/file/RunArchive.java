package org.nasion.review.file;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.nasion.analysis.BlockResult;
import org.nasion.review.results.Reach;
import org.nasion.review.results.ResultCodec;
import org.nasion.review.results.ResultTables;

/** A run's results as a zip entry: the count of blocks, then each one's number, reach (from version 2), detections and series. */
final class RunArchive {
    @FunctionalInterface
    interface EntryReader<T> {
        T read(DataInputStream in) throws IOException;
    }

    private RunArchive() {}

    static void write(ResultTables results, String run, OutputStream entry) throws IOException {
        DataOutputStream out = new DataOutputStream(entry);
        Map<Integer, Long> reaches = results.reaches(run);
        out.writeInt(reaches.size());
        for (Map.Entry<Integer, Long> block : reaches.entrySet()) {
            int number = block.getKey();
            out.writeInt(number);
            out.writeLong(block.getValue());
            for (byte[] part : List.of(
                    ResultCodec.ofDetections(results.detections(run, number)),
                    ResultCodec.ofSeries(results.series(run, number)))) {
                out.writeInt(part.length);
                out.write(part);
            }
        }
    }

    /** Stores the blocks that the run lacks or has from less of the recording, and gives their numbers. */
    static Set<Integer> copy(DataInputStream in, int version, ResultTables results, String run) throws IOException {
        Map<Integer, Long> present = results.reaches(run);
        Set<Integer> copied = new HashSet<>();
        for (int left = in.readInt(); left > 0; left--) {
            int number = in.readInt();
            long reach = version < 2 ? Reach.UNKNOWN : in.readLong();
            BlockResult block = new BlockResult(ResultCodec.detections(part(in)), ResultCodec.series(part(in)));
            Long ours = present.get(number);
            if (number >= ResultTables.FINISH
                    && (ours == null || (reach != Reach.UNKNOWN && !Reach.suffices(ours, reach)))) {
                results.saveBlock(run, number, reach, block);
                copied.add(number);
            }
        }
        return copied;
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
