package org.nasion.format.brainvision;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.nasion.base.ProblemException;
import org.nasion.format.source.BinarySamples;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Frames;
import org.nasion.format.source.Ini;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.Track;

/** A binary data file, multiplexed or vectorized. */
final class BinaryData {
    private static final String BINARY = "Binary Infos";
    private static final int PIECE_BYTES = 64 << 10;
    private static final int MOST_PIECES = 2048;

    private BinaryData() {}

    static Data read(Ini header, DataFile file, List<ChannelInfo> channels, double rateHz, List<String> notices) {
        SampleType type = type(header);
        if (header.count(BINARY, "SegmentHeaderSize") != 0) {
            throw header.refusal(
                    "SegmentHeaderSize",
                    header.value(BINARY, "SegmentHeaderSize"),
                    "Nasion reads only files without them");
        }
        long start = header.count(BINARY, "DataOffset");
        int frameBytes = channels.size() * type.bytes();
        long dataBytes = file.size() - start - header.count(BINARY, "TrailerSize");
        long held = Frames.count(file.path(), dataBytes, frameBytes, notices);
        long stated = header.count(BrainVisionReader.COMMON, "DataPoints");
        boolean vectorized = Data.isVectorized(header);
        if (vectorized && (stated > 0 ? stated > held : dataBytes % frameBytes != 0)) {
            throw new ProblemException(
                    file.path(),
                    "its " + dataBytes
                            + " bytes do not fit the header's channels and DataPoints; the channels are stored"
                            + " one after another, so they cannot be told apart");
        }
        if (stated > held) {
            notices.add(Frames.cutShort(held, stated, rateHz));
        } else if (stated > 0 && stated < held) {
            notices.add("DataPoints says " + stated + " samples a channel, but the file holds " + held + "; "
                    + (vectorized ? "the rest is ignored." : "all are read."));
        }
        long length = vectorized && stated > 0 ? stated : held;
        double[] gains = channels.stream().mapToDouble(ChannelInfo::gain).toArray();
        List<Track> tracks = IntStream.range(0, channels.size())
                .mapToObj(index -> vectorized
                        ? new Track(start + index * length * type.bytes(), length, dataBytes, gains[index], 0)
                        : Track.multiplexed(start, index, gains.length, type, gains[index]))
                .toList();
        return new Data(
                new BinarySamples(file, type, tracks),
                type,
                length,
                () -> type == SampleType.FLOAT32 ? findNonFinite(file, start, length * frameBytes) : List.of());
    }

    private static SampleType type(Ini header) {
        String format = header.value(BINARY, "BinaryFormat");
        boolean bigEndian = header.value(BINARY, "UseBigEndianOrder").equalsIgnoreCase("YES");
        return switch (format.toUpperCase(Locale.ROOT)) {
            case "", "INT_16" -> bigEndian ? SampleType.INT16_BIG_ENDIAN : SampleType.INT16;
            case "UINT_16" -> bigEndian ? SampleType.UINT16_BIG_ENDIAN : SampleType.UINT16;
            case "INT_32" -> bigEndian ? SampleType.INT32_BIG_ENDIAN : SampleType.INT32;
            case "IEEE_FLOAT_32" -> SampleType.FLOAT32;
            default ->
                throw header.refusal("BinaryFormat", format, "Nasion reads INT_16, UINT_16, INT_32 and IEEE_FLOAT_32");
        };
    }

    /** Looks at every sample or, in a large file, at evenly spread pieces. */
    private static List<String> findNonFinite(DataFile file, long start, long length) {
        long step = PIECE_BYTES * (length / PIECE_BYTES / MOST_PIECES + 1);
        long found = file.visit(bytes -> {
            long count = 0;
            byte[] raw = new byte[PIECE_BYTES];
            ByteBuffer floats = ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN);
            for (long offset = 0; offset < length; offset += step) {
                int size = (int) Math.min(PIECE_BYTES, length - offset);
                bytes.read(start + offset, raw, size);
                for (int at = 0; at < size; at += Float.BYTES) {
                    count += BinarySamples.isSample(floats.getFloat(at)) ? 0 : 1;
                }
            }
            return count;
        });
        return found == 0
                ? List.of()
                : List.of(Data.notFinite((step > PIECE_BYTES ? "at least " : "") + Numbers.count(found, "sample")));
    }
}
