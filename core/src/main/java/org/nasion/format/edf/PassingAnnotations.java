package org.nasion.format.edf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the annotation signals that lie among samples which are read anyway, so that the scan after an analysis need not go
 * through the file again. Nearly all hold only a time stamp, and take one bit. Any thread may call.
 */
final class PassingAnnotations {
    private static final int MOST_KEPT_BYTES = 4 << 20;
    private static final int ENTRY_BYTES = 80;
    private static final int MOST_PLACES = 1 << 27;
    private static final byte[] BLANK = new byte[0];

    private final EdfHeader header;
    private final List<EdfSignal> signals;
    private final BitSet seen = new BitSet();
    private final Map<Integer, byte[]> kept = new HashMap<>();
    private long keptBytes;
    private volatile boolean wanted;

    PassingAnnotations(EdfHeader header) {
        this.header = header;
        signals = header.annotationSignals();
        wanted = !signals.isEmpty() && header.records() <= MOST_PLACES / signals.size();
    }

    void saw(long position, byte[] bytes, int length) {
        if (wanted) {
            keepFrom(position, bytes, length);
        }
    }

    private synchronized void keepFrom(long position, byte[] bytes, int length) {
        for (long record = Math.max(0, (position - header.dataStart()) / header.recordBytes());
                record < header.records() && header.dataStart() + record * header.recordBytes() < position + length;
                record++) {
            for (int signal = 0; signal < signals.size(); signal++) {
                long from = header.positionOf(record, signals.get(signal)) - position;
                long to = from + header.bytesOf(signals.get(signal));
                int place = (int) record * signals.size() + signal;
                if (from >= 0 && to <= length && !seen.get(place)) {
                    keep(place, bytes, (int) from, (int) to);
                }
            }
        }
    }

    private void keep(int place, byte[] bytes, int from, int to) {
        int end = to;
        while (end > from && bytes[end - 1] == 0) {
            end--;
        }
        if (!isOnlyAStamp(bytes, from, end)) {
            if (keptBytes + end - from > MOST_KEPT_BYTES) {
                return;
            }
            kept.put(place, Arrays.copyOfRange(bytes, from, end));
            keptBytes += ENTRY_BYTES + end - from;
        }
        seen.set(place);
    }

    private static boolean isOnlyAStamp(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] != 0 && bytes[at] != Tals.END_OF_TEXT) {
            at++;
        }
        return at == to - 2 && bytes[at] == Tals.END_OF_TEXT && bytes[at + 1] == Tals.END_OF_TEXT;
    }

    /** What a record's annotation signal holds besides its stamp and its padding; null when it has not passed by. */
    synchronized byte @Nullable [] of(long record, int signal) {
        long place = record * signals.size() + signal;
        return place < MOST_PLACES && seen.get((int) place) ? kept.getOrDefault((int) place, BLANK) : null;
    }

    /** For when the scan is done. */
    synchronized void forget() {
        wanted = false;
        seen.clear();
        kept.clear();
    }
}
