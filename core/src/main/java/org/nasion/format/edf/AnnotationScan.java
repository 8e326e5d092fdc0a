package org.nasion.format.edf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

    static Notes read(DataFile file, EdfHeader header, double originSeconds, TextDecoder decoder) {
        if (header.annotationSignals().isEmpty()) {
            return Notes.NONE;
        }
        NoteCollector collector = new NoteCollector();
        Tals tals = new Tals(decoder, collector, originSeconds);
        return file.visit(bytes -> {
            List<String> notices = new ArrayList<>();
            if (header.recordBytes() <= SMALL_RECORD_BYTES) {
                readBatches(bytes, header, tals, collector);
            } else {
                readEach(bytes, header, tals, collector, notices);
            }
            if (tals.ranTogether()) {
                notices.add("Annotations run together with no separator; they are split at their time stamps.");
            }
            notices.addAll(decoder.notices());
            return collector.finish(notices);
        });
    }

    private static void readBatches(DataFile.Bytes bytes, EdfHeader header, Tals tals, NoteCollector collector)
            throws IOException {
        List<EdfSignal> signals = header.annotationSignals();
        int recordBytes = (int) header.recordBytes();
        int batch = BATCH_BYTES / recordBytes;
        byte[] buffer = new byte[BATCH_BYTES];
        for (long first = 0; first < header.records() && !collector.isFull(); first += batch) {
            int length = (int) Math.min(batch, header.records() - first) * recordBytes;
            bytes.read(header.dataStart() + first * recordBytes, buffer, length);
            for (int record = 0; record < length; record += recordBytes) {
                for (EdfSignal signal : signals) {
                    int from = record + (int) signal.offsetBytes();
                    tals.read(buffer, from, from + (int) bytesOf(signal, header));
                }
            }
        }
    }

    private static void readEach(
            DataFile.Bytes bytes, EdfHeader header, Tals tals, NoteCollector collector, List<String> notices)
            throws IOException {
        List<EdfSignal> signals = header.annotationSignals();
        long longest = signals.stream()
                .mapToLong(signal -> bytesOf(signal, header))
                .max()
                .orElse(0);
        if (longest > MOST_BYTES_A_SIGNAL) {
            notices.add("Only the first " + (MOST_BYTES_A_SIGNAL >> 20) + " MB of each record's annotations are read.");
        }
        byte[] buffer = new byte[(int) Math.min(longest, MOST_BYTES_A_SIGNAL)];
        for (long record = 0; record < header.records() && !collector.isFull(); record++) {
            for (EdfSignal signal : signals) {
                int length = (int) Math.min(buffer.length, bytesOf(signal, header));
                bytes.read(header.positionOf(record, signal), buffer, length);
                tals.read(buffer, 0, length);
            }
        }
    }

    private static long bytesOf(EdfSignal signal, EdfHeader header) {
        return (long) signal.samplesPerRecord() * header.type().bytes();
    }
}
