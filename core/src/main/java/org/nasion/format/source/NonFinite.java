package org.nasion.format.source;

import java.util.List;
import java.util.stream.IntStream;

/** Finds the real numbers that cannot stand as samples, for a notice. */
public final class NonFinite {
    private static final int PIECE_BYTES = 64 << 10;
    private static final int MOST_PIECES = 2048;

    private NonFinite() {}

    /** Looks at every sample or, in a large file, at evenly spread pieces. Integers need no look. */
    public static List<String> in(DataFile file, SampleType type, long start, long length) {
        long step = PIECE_BYTES * (length / PIECE_BYTES / MOST_PIECES + 1);
        long found = type.calibration(1) != null
                ? 0
                : file.visit(bytes -> {
                    long count = 0;
                    byte[] raw = new byte[PIECE_BYTES];
                    for (long offset = 0; offset < length; offset += step) {
                        int size = (int) Math.min(PIECE_BYTES, length - offset);
                        bytes.read(start + offset, raw, size);
                        for (int at = 0; at < size; at += type.bytes()) {
                            count += BinarySamples.isSample(type.real(raw, at)) ? 0 : 1;
                        }
                    }
                    return count;
                });
        return notices(step > PIECE_BYTES ? "at least " : "", found);
    }

    public static List<String> in(float[] values) {
        return notices(
                "",
                IntStream.range(0, values.length)
                        .filter(index -> !BinarySamples.isSample(values[index]))
                        .count());
    }

    private static List<String> notices(String bound, long found) {
        return found == 0
                ? List.of()
                : List.of("Not a finite number: " + bound + Numbers.count(found, "sample")
                        + ". They are shown and analysed as 0.");
    }
}
