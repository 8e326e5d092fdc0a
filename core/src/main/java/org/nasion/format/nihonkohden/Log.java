package org.nasion.format.nihonkohden;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Dates;
import org.nasion.format.source.NoteCollector;
import org.nasion.format.source.Notes;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.source.Timeline;
import org.nasion.recording.Segment;

/**
 * The event log (.LOG). An entry has 20 bytes of text, the recorded time as hhmmss and the clock time. A twin entry in
 * a sub-log holds more text and the fraction of the second.
 */
final class Log {
    private static final int ENTRY_BYTES = 45;
    private static final int TEXT_BYTES = 20;
    private static final int SUB_LOGS_FROM = 22;

    private final TextDecoder decoder;
    private final @Nullable LocalDateTime start;
    private final List<Segment> segments;
    private final NoteCollector collector = new NoteCollector();

    Log(TextDecoder decoder, @Nullable LocalDateTime start, List<Segment> segments) {
        this.decoder = decoder;
        this.start = start;
        this.segments = segments;
    }

    /** A damaged log costs its later entries, never the recording. */
    Notes read(Path file) {
        List<String> notices = new ArrayList<>();
        try {
            Fields fields = new Fields(new DataFile(file));
            long blocks = fields.number(Fields.BLOCK_COUNT, 1, "the number of log blocks");
            for (int block = 0; block < blocks; block++) {
                byte[] entries = entries(fields, fields.blockAddress(block));
                byte[] twins =
                        blocks <= SUB_LOGS_FROM ? twins(fields, block, entries.length) : new byte[entries.length];
                for (int at = 0; at < entries.length; at += ENTRY_BYTES) {
                    add(entries, twins, at);
                }
            }
        } catch (ProblemException e) {
            notices.add("The log could not be read to its end, so marks may be missing (" + e.getMessage() + ").");
        }
        return collector.finish(notices);
    }

    private static byte[] entries(Fields fields, long address) {
        int count = (int) fields.number(address + 0x12, 1, "a log block");
        return fields.bytes(address + 0x14, count * ENTRY_BYTES, "a log block");
    }

    /** All zeros where older systems have no sub-log. */
    private static byte[] twins(Fields fields, int block, int length) {
        long address = fields.blockAddress(SUB_LOGS_FROM + block);
        boolean present =
                address > 0 && address + 0x14 + length <= fields.file().size();
        return present && fields.number(address + 0x12, 1, "a sub-log") * ENTRY_BYTES == length
                ? entries(fields, address)
                : new byte[length];
    }

    private void add(byte[] entries, byte[] twins, int at) {
        byte[] text = Arrays.copyOfRange(entries, at, at + 2 * TEXT_BYTES);
        System.arraycopy(twins, at, text, TEXT_BYTES, TEXT_BYTES);
        String elapsed = ascii(entries, at + TEXT_BYTES, 6);
        String fraction = ascii(twins, at + TEXT_BYTES + 4, 6);
        if (!elapsed.matches("\\d{6}")) {
            collector.skipMalformed();
            return;
        }
        double seconds = 3600 * Integer.parseInt(elapsed, 0, 2, 10)
                + 60 * Integer.parseInt(elapsed, 2, 4, 10)
                + Integer.parseInt(elapsed, 4, 6, 10);
        double onset = onClock(ascii(entries, at + TEXT_BYTES + 7, 12))
                .orElseGet(() -> Timeline.clockSeconds(segments, seconds));
        collector.add(
                onset + (fraction.matches("\\d{6}") ? Numbers.parse("0." + fraction) : 0),
                0,
                decoder.field(text, 0, text.length));
    }

    /** Where there are gaps, the clock time says more plainly on which side of one an entry lies. */
    private Optional<Double> onClock(String stamp) {
        LocalDateTime first = start;
        if (first == null || segments.size() < 2) {
            return Optional.empty();
        }
        return Dates.twoDigitYear(stamp)
                .map(time -> (double) ChronoUnit.SECONDS.between(first, time))
                .filter(seconds -> seconds >= 0
                        && seconds <= segments.get(segments.size() - 1).span().endSeconds());
    }

    private static String ascii(byte[] bytes, int from, int length) {
        return new String(bytes, from, length, StandardCharsets.ISO_8859_1);
    }
}
