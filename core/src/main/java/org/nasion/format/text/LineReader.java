package org.nasion.format.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.TextDecoder;

/** Reads the lines of a text file from any byte on which one starts, and knows where the next one starts. */
final class LineReader {
    private static final int BUFFER_BYTES = 1 << 18;

    private final DataFile file;
    private final DataFile.Bytes bytes;
    private final Encoding encoding;
    private final TextDecoder decoder;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private long bufferStart;
    private int at;
    private int filled;

    /** @param wide UTF-16 or UTF-32; null when line ends are single bytes */
    record Encoding(@Nullable Charset wide, int unitBytes, int lowByte) {
        static Encoding of(DataFile file) {
            return TextDecoder.wideEncoding(file.bytes(0, 4))
                    .map(charset -> {
                        byte[] feed = "\n".getBytes(charset);
                        return new Encoding(charset, feed.length, feed[0] == 0 ? feed.length - 1 : 0);
                    })
                    .orElse(new Encoding(null, 1, 0));
        }
    }

    LineReader(DataFile file, DataFile.Bytes bytes, Encoding encoding, TextDecoder decoder, long position) {
        this.file = file;
        this.bytes = bytes;
        this.encoding = encoding;
        this.decoder = decoder;
        bufferStart = position;
    }

    long position() {
        return bufferStart + at;
    }

    /** Null at the end of the file. */
    @Nullable
    String next() throws IOException {
        int unit = encoding.unitBytes();
        int end = lineEnd();
        if (end + 2 * unit > filled && bufferStart + filled < file.size()) {
            bufferStart = position();
            at = 0;
            filled = (int) Math.min(BUFFER_BYTES, file.size() - bufferStart);
            bytes.read(bufferStart, buffer, filled);
            end = lineEnd();
            if (end + 2 * unit > BUFFER_BYTES) {
                throw new ProblemException(
                        file.path(),
                        "a line is longer than " + (BUFFER_BYTES >> 10)
                                + " kB; a text recording has a line for each sample and a column for each channel");
            }
        }
        if (at + unit > filled) {
            return null;
        }
        boolean first = position() == 0;
        Charset wide = encoding.wide();
        String line = first && wide == null
                ? decoder.document(Arrays.copyOf(buffer, end))
                : wide == null ? decoder.decode(buffer, at, end) : new String(buffer, at, end - at, wide);
        at = Math.min(filled, end + (is('\r', end) && is('\n', end + unit) ? 2 * unit : unit));
        return line.startsWith("\uFEFF") ? line.substring(1) : line;
    }

    private int lineEnd() {
        int end = at;
        while (end + encoding.unitBytes() <= filled && !is('\n', end) && !is('\r', end)) {
            end += encoding.unitBytes();
        }
        return end;
    }

    private boolean is(char control, int unitStart) {
        int low = unitStart + encoding.lowByte();
        return unitStart + encoding.unitBytes() <= filled
                && buffer[low] == control
                && (encoding.unitBytes() == 1 || buffer[low == unitStart ? low + 1 : low - 1] == 0);
    }
}
