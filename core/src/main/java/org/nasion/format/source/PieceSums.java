package org.nasion.format.source;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The pieces of {@link DataFile#checksum}, summed as the pages that hold them pass by, in any order. One thread at a time. */
final class PieceSums {
    static final int PIECE_BYTES = 256 << 10;

    @FunctionalInterface
    interface Pages {
        /** Null for a page that is not held. */
        byte @Nullable [] numbered(long number);
    }

    private final long size;
    private final Map<Integer, Integer> sums = new HashMap<>();

    PieceSums(long size) {
        this.size = size;
    }

    static int piecesOf(long size) {
        return Math.toIntExact(size / PIECE_BYTES + 1);
    }

    /** Pieces run from the first byte to the last; when there are enough of them, they cover the file. */
    static long positionOf(int piece, int pieces, int pieceBytes, long size) {
        return (size - pieceBytes) * piece / Math.max(1, pieces - 1);
    }

    OptionalInt known(int piece) {
        Integer sum = sums.get(piece);
        return sum == null ? OptionalInt.empty() : OptionalInt.of(sum);
    }

    /** Sums the pieces that the page at this position makes whole, in a file of many pieces. */
    void take(long position, int pageBytes, Pages pages) {
        int pieces = piecesOf(size);
        for (int piece = (int) Math.max(0, position / PIECE_BYTES - 1); piece < pieces; piece++) {
            long from = positionOf(piece, pieces, PIECE_BYTES, size);
            if (from >= position + pageBytes) {
                break;
            }
            if (!sums.containsKey(piece) && pages.numbered((from + PIECE_BYTES - 1) / pageBytes) != null) {
                sum(piece, from, pageBytes, pages);
            }
        }
    }

    private void sum(int piece, long from, int pageBytes, Pages pages) {
        CRC32C sum = new CRC32C();
        for (long at = from; at < from + PIECE_BYTES; ) {
            byte[] page = pages.numbered(at / pageBytes);
            if (page == null) {
                return;
            }
            int count = (int) Math.min(from + PIECE_BYTES - at, pageBytes - at % pageBytes);
            sum.update(page, (int) (at % pageBytes), count);
            at += count;
        }
        sums.put(piece, (int) sum.getValue());
    }
}
