package org.nasion.format.brainvision;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nasion.base.ProblemException;
import org.nasion.format.source.BinarySamples;
import org.nasion.format.source.Companions;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Frames;
import org.nasion.format.source.Ini;
import org.nasion.format.source.NonFinite;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.TextHeader;
import org.nasion.format.source.Track;

/** A binary data file, multiplexed or vectorized. */
final class BinaryData {
    private static final String BINARY = "Binary Infos";
    private static final int TITLE_BYTES = 64;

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

        long dataBytes = file.size() - start - header.count(BINARY, "TrailerSize");
        long stated = header.count(BrainVisionReader.COMMON, "DataPoints");
        int columns = storedColumns(header, channels.size(), dataBytes / type.bytes(), stated, notices);
        int frameBytes = columns * type.bytes();
        long held = Frames.count(file.path(), dataBytes, frameBytes, notices);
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
                        : Track.multiplexed(start, index, columns, type, gains[index]))
                .toList();
        return new Data(
                new BinarySamples(file, type, tracks),
                type,
                length,
                () -> NonFinite.in(file, type, start, length * frameBytes));
    }

    /**
     * A V-Amp set (.ahdr) stores one more column than it declares, after the channels. Where the file's size fits only one of
     * the two layouts, the size decides, since such sets get renamed and rewritten.
     */
    private static int storedColumns(Ini header, int declared, long values, long stated, List<String> notices) {
        IntPredicate fits = columns -> stated > 0 ? values == stated * columns : values % columns == 0;
        boolean named = Companions.extension(header.file()).equals("ahdr");
        boolean vAmp = named
                || TextHeader.textOf(DataFile.head(header.file(), TITLE_BYTES)).contains("V-Amp");
        if (vAmp && (fits.test(declared) == fits.test(declared + 1) ? named : fits.test(declared + 1))) {
            notices.add("A V-Amp set stores one more column than it has channels; that column is not read.");
            return declared + 1;
        }
        if (vAmp && fits.test(declared + 1)) {
            notices.add(
                    "A V-Amp set may store one more column than it declares. If the channels look mixed, give the header its first extension, .ahdr.");
        } else if (declared > 1
                && stated > 0
                && values % stated == 0
                && values / stated > declared
                && values / stated < 2L * declared) {
            throw header.refusal(
                    "NumberOfChannels",
                    Integer.toString(declared),
                    "the data file holds " + values / stated
                            + " values for each of its DataPoints, so its channels cannot be told apart");
        }
        return declared;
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
}
