package org.nasion.format.edf;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nasion.base.ProblemException;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.Signal;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.source.Units;

/** Reads an {@link EdfHeader}, repairing what the rest of the file settles and refusing what it does not. */
final class HeaderParser {
    private final DataFile file;
    private final Path path;
    private final TextDecoder decoder;
    private final List<String> notices;
    private final byte[] fixed;

    HeaderParser(DataFile file, TextDecoder decoder, List<String> notices) {
        this.file = file;
        this.path = file.path();
        this.decoder = decoder;
        this.notices = notices;
        fixed = file.bytes(0, EdfHeader.BLOCK_BYTES);
    }

    EdfHeader parse() {
        requireBytes(EdfHeader.BLOCK_BYTES, "an EDF header");
        SampleType type = fixed[0] == (byte) 0xFF ? SampleType.INT24 : SampleType.INT16;
        if (type == SampleType.INT16 && !text(0, 8).equals("0")) {
            notices.add("The version field is " + Numbers.quoted(text(0, 8)) + ", not 0; the file is read as EDF.");
        }
        int count = Limits.channels(path, Numbers.whole(path, "the number of signals", text(252, 4)));
        int headerBytes = EdfHeader.BLOCK_BYTES * (count + 1);
        requireBytes(headerBytes, "the header for its number of signals (" + count + ")");
        List<EdfSignal> signals =
                signals(file.bytes(EdfHeader.BLOCK_BYTES, headerBytes - EdfHeader.BLOCK_BYTES), count, type);
        long recordBytes = signals.stream()
                .mapToLong(signal -> (long) signal.samplesPerRecord() * type.bytes())
                .sum();
        if (recordBytes == 0) {
            throw new ProblemException(path, "the number of samples in a record is 0 for every signal");
        }
        double recordSeconds = recordSeconds(signals);
        long dataStart = dataStart(headerBytes, recordBytes);
        return new EdfHeader(
                type,
                text(8, 80),
                text(88, 80),
                text(168, 8),
                text(176, 8),
                text(192, 44),
                dataStart,
                records(file.size() - dataStart, recordBytes, recordSeconds),
                recordSeconds,
                recordBytes,
                signals);
    }

    /** Each field is stored for all signals before the next field. */
    private List<EdfSignal> signals(byte[] bytes, int count, SampleType type) {
        List<EdfSignal> signals = new ArrayList<>();
        long offsetBytes = 0;
        for (int index = 0; index < count; index++) {
            String label = decoder.field(bytes, 16 * index, 16);
            String field =
                    "the number of samples in a record of signal " + (index + 1) + " (" + Numbers.quoted(label) + ")";
            long samples = Numbers.whole(path, field, decoder.field(bytes, 216 * count + 8 * index, 8));
            if (samples < 0 || samples > Integer.MAX_VALUE) {
                throw new ProblemException(path, field + " is " + samples);
            }
            double[] limits = new double[4];
            for (int limit = 0; limit < limits.length; limit++) {
                limits[limit] = Numbers.parse(decoder.field(bytes, (104 + 8 * limit) * count + 8 * index, 8));
            }
            String unit = Units.field(bytes, 96 * count + 8 * index, 8, decoder);
            signals.add(new EdfSignal(
                    label,
                    unit,
                    decoder.fresh().field(bytes, 16 * count + 80 * index, 80),
                    decoder.fresh().field(bytes, 136 * count + 80 * index, 80),
                    limits[0],
                    limits[1],
                    limits[2],
                    limits[3],
                    (int) samples,
                    offsetBytes));
            offsetBytes += samples * type.bytes();
        }
        noteImpossibleLimits(signals, type);
        String allLimits = new String(bytes, 104 * count, 32 * count, StandardCharsets.ISO_8859_1);
        if (allLimits.contains(",") || text(244, 8).contains(",")) {
            notices.add("The header has numbers with a decimal comma; it is read as a decimal point.");
        }
        if (new String(fixed, 0, 192, StandardCharsets.ISO_8859_1).indexOf(0) >= 0 || allLimits.indexOf(0) >= 0) {
            notices.add("Header fields are padded with NUL bytes instead of spaces; the padding is ignored.");
        }
        return signals;
    }

    /** Such limits betray unsigned or wider samples. Being one too high is a common and harmless slip. */
    private void noteImpossibleLimits(List<EdfSignal> signals, SampleType type) {
        long most = 1L << (8 * type.bytes() - 1);
        List<EdfSignal> beyond = signals.stream()
                .filter(signal -> !signal.isAnnotations()
                        && signal.state() == Signal.State.CALIBRATED
                        && Math.max(Math.abs(signal.digitalMin()), Math.abs(signal.digitalMax())) > (double) most)
                .toList();
        if (!beyond.isEmpty()) {
            notices.add("The digital limits of " + Numbers.count(beyond.size(), "signal") + ", such as "
                    + Numbers.quoted(beyond.get(0).label()) + ", do not fit the file's signed " + 8 * type.bytes()
                    + "-bit samples. They are applied as written, so those traces may be wrongly scaled or jump.");
        }
    }

    private double recordSeconds(List<EdfSignal> signals) {
        if (signals.stream().allMatch(signal -> signal.isAnnotations() || signal.samplesPerRecord() == 0)) {
            return 0;
        }
        double seconds = Numbers.real(path, "the duration of a record", text(244, 8));
        if (seconds <= 0) {
            throw new ProblemException(
                    path,
                    "the duration of a record is " + Numbers.quoted(text(244, 8))
                            + ", so its signals have no sampling rate");
        }
        return seconds;
    }

    /** The signal count settles the header's size, unless only a longer, padded header explains the file's size. */
    private long dataStart(int headerBytes, long recordBytes) {
        double stated = Numbers.parse(text(184, 8));
        if (stated == headerBytes) {
            return headerBytes;
        }
        double records = Numbers.parse(text(236, 8));
        if (stated > headerBytes && records > 0 && stated + records * (double) recordBytes == (double) file.size()) {
            notices.add("The header is longer than its signals need; the data are read from byte " + (long) stated
                    + ", as it says.");
            return (long) stated;
        }
        notices.add("The header size field says " + Numbers.quoted(text(184, 8)) + "; the number of signals makes it "
                + headerBytes + " bytes, which is used.");
        return headerBytes;
    }

    private long records(long dataBytes, long recordBytes, double recordSeconds) {
        double stated = Numbers.parse(text(236, 8));
        long held = dataBytes / recordBytes;
        if (held == 0) {
            throw new ProblemException(
                    path,
                    "it holds no whole data record: the number of records is " + Numbers.quoted(text(236, 8))
                            + ", a record takes " + recordBytes + " bytes, and " + dataBytes + " follow the header");
        }
        long records = held;
        if (!(stated > 0) || stated != Math.rint(stated)) {
            notices.add("The number of records is given as " + Numbers.quoted(text(236, 8)) + "; " + held
                    + " were counted from the file's size.");
        } else if (stated > (double) held) {
            notices.add(
                    "The file is cut short: it holds " + held + " whole records of " + Numbers.brief(stated) + ", so "
                            + Numbers.brief((stated - (double) held) * recordSeconds) + " s are missing from the end.");
            return held;
        } else {
            records = (long) stated;
        }
        long extraBytes = dataBytes - records * recordBytes;
        if (extraBytes > 0) {
            String worth = held > records
                    ? " (room for " + Numbers.brief((double) (held - records) * recordSeconds) + " s)"
                    : "";
            notices.add("Ignored " + Numbers.count(extraBytes, "extra byte") + worth + " after the last record.");
            if (records > 1 && extraBytes % recordBytes != 0 && extraBytes % (2 * records) == 0) {
                notices.add(
                        "The extra bytes divide evenly among the records. If records are longer than the header says, the traces are scrambled.");
            }
        }
        return records;
    }

    private void requireBytes(long bytes, String what) {
        if (file.size() < bytes) {
            throw new ProblemException(path, "the file has " + file.size() + " bytes, but " + what + " takes " + bytes);
        }
    }

    private String text(int from, int length) {
        return decoder.field(fixed, from, length);
    }
}
