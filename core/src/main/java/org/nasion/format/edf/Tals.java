package org.nasion.format.edf;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.nasion.format.source.NoteCollector;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.TextDecoder;

/** Parses time-stamped annotation lists (EDF+ specification, 2.2.2): onset [21 duration] 20 {text 20} 0. */
final class Tals {
    static final byte END_OF_TEXT = 20;
    static final byte DURATION = 21;
    private static final Pattern STAMP = Pattern.compile("[+-]\\d++(\\.\\d++)?(\u0015\\d++(\\.\\d++)?)?");
    private static final int LONGEST_STAMP = 64;

    private final TextDecoder decoder;
    private final NoteCollector collector;
    private final double originSeconds;
    private boolean runTogether;

    /** @param originSeconds the stamp of the first sample */
    Tals(TextDecoder decoder, NoteCollector collector, double originSeconds) {
        this.decoder = decoder;
        this.collector = collector;
        this.originSeconds = originSeconds;
    }

    /** The time of the record whose first annotation signal starts at {@code from}; NaN when it has none. */
    static double recordStamp(byte[] bytes, int from, int to) {
        int end = find(bytes, from, Math.min(to, from + LONGEST_STAMP), END_OF_TEXT);
        if (end >= to
                || bytes[end] != END_OF_TEXT
                || (end + 1 < to && bytes[end + 1] != END_OF_TEXT && bytes[end + 1] != 0)) {
            return Double.NaN;
        }
        return number(bytes, from, find(bytes, from, end, DURATION));
    }

    /** Whether lists were found with no NUL between them. */
    boolean ranTogether() {
        return runTogether;
    }

    /** Reads one annotation signal of one record. */
    void read(byte[] bytes, int from, int to) {
        int start = from;
        while (start < to) {
            if (bytes[start] == 0) {
                start++;
            } else {
                int end = find(bytes, start, to, (byte) 0);
                readList(bytes, start, end);
                start = end;
            }
        }
    }

    /**
     * A text that looks like a stamp starts a new list only if it follows another text and has one after it. Otherwise
     * it is a text: some files hold leftover stamps as annotations.
     */
    private void readList(byte[] bytes, int from, int to) {
        int stamp = from;
        int stampEnd = find(bytes, from, to, END_OF_TEXT);
        if (stampEnd == to && !ascii(bytes, from, to).isBlank()) {
            collector.skipMalformed();
        }
        int start = stampEnd + 1;
        while (start < to) {
            int end = find(bytes, start, to, END_OF_TEXT);
            if (start > stampEnd + 1 && end + 1 < to && isStamp(bytes, start, end)) {
                runTogether = true;
                stamp = start;
                stampEnd = end;
            } else if (end > start) {
                int onsetEnd = find(bytes, stamp, Math.min(stampEnd, stamp + LONGEST_STAMP), DURATION);
                collector.add(
                        number(bytes, stamp, onsetEnd) - originSeconds,
                        onsetEnd + 1 >= stampEnd ? 0 : number(bytes, onsetEnd + 1, stampEnd),
                        decoder.decode(bytes, start, end));
            }
            start = end + 1;
        }
    }

    private static boolean isStamp(byte[] bytes, int from, int to) {
        return to - from <= LONGEST_STAMP
                && STAMP.matcher(ascii(bytes, from, to)).matches();
    }

    private static double number(byte[] bytes, int from, int to) {
        return to - from >= LONGEST_STAMP ? Double.NaN : Numbers.parse(ascii(bytes, from, to));
    }

    private static String ascii(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    private static int find(byte[] bytes, int from, int to, byte wanted) {
        int at = from;
        while (at < to && bytes[at] != wanted) {
            at++;
        }
        return at;
    }
}
