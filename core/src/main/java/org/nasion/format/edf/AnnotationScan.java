package org.nasion.format.edf;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.NoteCollector;
import org.nasion.format.source.Notes;
import org.nasion.format.source.TextDecoder;

/** Goes through every annotation signal of every record. */
final class AnnotationScan {
    private static final int BATCH_BYTES = 128 << 10;
    /** Records up to this size are read whole, many at a time, which is cheaper than a read for each. */
    private static final int SMALL_RECORD_BYTES = 4 << 10;

    private static final int MOST_BYTES_A_SIGNAL = 16 << 20;

    private AnnotationScan() {}

    static Notes read(
            DataFile file, EdfHeader header, PassingAnnotations passing, double originSeconds, TextDecoder decoder) {
        List<EdfSignal> signals = header.annotationSignals();
        NoteCollector collector = new NoteCollector();
        Tals tals = new Tals(decoder, collector, originSeconds);
        Set<String> notices = new LinkedHashSet<>();
        long end = header.dataStart() + header.records() * header.recordBytes();
        file.visit(bytes -> {
            byte[] buffer = new byte[0];
            long bufferStart = 0;
            int filled = 0;
            for (long record = 0; !signals.isEmpty() && record < header.records() && !collector.isFull(); record++) {
                for (int index = 0; index < signals.size(); index++) {
                    byte[] passed = passing.of(record, index);
                    if (passed != null) {
                        tals.read(passed, 0, passed.length);
                        continue;
                    }
                    EdfSignal signal = signals.get(index);
                    long position = header.positionOf(record, signal);
                    long whole = header.bytesOf(signal);
                    int length = (int) Math.min(whole, MOST_BYTES_A_SIGNAL);
                    if (length < whole) {
                        notices.add("Only the first " + (length >> 20) + " MB of each record's annotations are read.");
                    }
                    if (position + length > bufferStart + filled) {
                        bufferStart = position;
                        filled = header.recordBytes() > SMALL_RECORD_BYTES || passing.of(record + 1, index) != null
                                ? length
                                : (int) Math.min(BATCH_BYTES, end - position);
                        buffer = buffer.length < filled ? new byte[filled] : buffer;
                        bytes.read(position, buffer, filled);
                    }
                    tals.read(buffer, (int) (position - bufferStart), (int) (position - bufferStart) + length);
                }
            }
            return notices;
        });
        passing.forget();
        if (tals.ranTogether()) {
            notices.add("Annotations run together with no separator; they are split at their time stamps.");
        }
        notices.addAll(decoder.notices());
        return collector.finish(List.copyOf(notices));
    }
}
