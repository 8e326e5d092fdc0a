package org.nasion.format;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Makes EDF and BDF files byte by byte from the specification, with any fault a test asks for. One character is one byte. */
public final class EdfBuilder {
    private static final int[] SIGNAL_FIELD_WIDTHS = {16, 80, 8, 8, 8, 8, 8, 80, 8, 32};

    private final Map<Integer, String> overwritten = new LinkedHashMap<>();
    private final List<Column> columns = new ArrayList<>();
    private final int sampleBytes;
    private final int records;
    private String seconds = "1";
    private String reserved = "";

    private record Column(List<String> fields, IntFunction<byte[]> record) {}

    private EdfBuilder(int sampleBytes, int records) {
        this.sampleBytes = sampleBytes;
        this.records = records;
    }

    public static EdfBuilder edf(int records) {
        return new EdfBuilder(2, records);
    }

    public static EdfBuilder bdf(int records) {
        return new EdfBuilder(3, records);
    }

    public EdfBuilder recordSeconds(String text) {
        seconds = text;
        return this;
    }

    public EdfBuilder marked(String text) {
        reserved = text;
        return this;
    }

    /** Writes over the header at a byte, padded to a width. */
    public EdfBuilder field(int at, int width, String text) {
        overwritten.put(at, padded(text, width));
        return this;
    }

    /** A signal in which one step is one microvolt. */
    public EdfBuilder signal(String label, int samples, IntUnaryOperator digital) {
        return signal(label, "uV", "-1000 1000 -1000 1000", samples, digital);
    }

    /** The limits are physical minimum and maximum, then digital. */
    public EdfBuilder signal(String label, String unit, String limits, int samples, IntUnaryOperator digital) {
        return add(label, unit, limits, samples, record -> {
            byte[] bytes = new byte[samples * sampleBytes];
            for (int at = 0; at < bytes.length; at++) {
                bytes[at] =
                        (byte) (digital.applyAsInt(record * samples + at / sampleBytes) >> (8 * (at % sampleBytes)));
            }
            return bytes;
        });
    }

    /** In the text of a record, | stands for byte 20, ^ for byte 21 and ~ for NUL. */
    public EdfBuilder annotations(int samples, IntFunction<String> text) {
        return add(
                sampleBytes == 2 ? "EDF Annotations" : "BDF Annotations",
                "",
                "-1 1 -32768 32767",
                samples,
                record -> Arrays.copyOf(
                        bytesOf(text.apply(record)
                                .replace('|', '\u0014')
                                .replace('^', '\u0015')
                                .replace('~', '\0')),
                        samples * sampleBytes));
    }

    public byte[] bytes() {
        StringBuilder header = new StringBuilder(sampleBytes == 2 ? "0       " : "ÿBIOSEMI")
                .append(padded("P-4711 F 02-MAY-1951 Haagse_Harry", 80))
                .append(padded("Startdate 12-FEB-2012 A17 Tech_Smith Amp", 80))
                .append("12.02.1209.01.17")
                .append(padded(Integer.toString(256 * (columns.size() + 1)), 8))
                .append(padded(reserved, 44))
                .append(padded(Integer.toString(records), 8))
                .append(padded(seconds, 8))
                .append(padded(Integer.toString(columns.size()), 4));
        for (int field = 0; field < SIGNAL_FIELD_WIDTHS.length; field++) {
            for (Column column : columns) {
                header.append(padded(column.fields().get(field), SIGNAL_FIELD_WIDTHS[field]));
            }
        }
        overwritten.forEach((at, text) -> header.replace(at, at + text.length(), text));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(bytesOf(header.toString()));
        for (int record = 0; record < records; record++) {
            for (Column column : columns) {
                out.writeBytes(column.record().apply(record));
            }
        }
        return out.toByteArray();
    }

    public Path write(Path file) {
        return TestFiles.write(file, bytes());
    }

    private EdfBuilder add(String label, String unit, String limits, int samples, IntFunction<byte[]> record) {
        List<String> limit = List.of(limits.split(" "));
        columns.add(new Column(
                List.of(
                        label,
                        "AgCl",
                        unit,
                        limit.get(0),
                        limit.get(1),
                        limit.get(2),
                        limit.get(3),
                        "HP:0.1Hz",
                        Integer.toString(samples),
                        ""),
                record));
        return this;
    }

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(width - text.length());
    }
}
