package org.nasion.analysis.pattern.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.ScalpReader;

/**
 * Follows periodic discharges over the border between two blocks where only one of them found the train. Small discharges
 * may give a seed only now and then, although a template can follow them throughout.
 */
final class Borders {
    /** A like piece that comes this near the border from the other side makes a second look needless. */
    private static final long NEAR_MICROS = 8 * Times.SECOND;

    private Borders() {}

    /** The pieces and their continuations, in order of onset. */
    static List<Piece> crossed(List<Piece> pieces, ScalpReader reader) {
        List<Piece> periodic = pieces.stream()
                .filter(piece -> piece.family() == Piece.Family.PERIODIC)
                .toList();
        List<Piece> all = new ArrayList<>(pieces);
        List<Span> cores = reader.cores();
        for (int next = 1; next < cores.size(); next++) {
            Span before = cores.get(next - 1), after = cores.get(next);
            long border = after.startMicros();
            Span around = new Span(border, border).widened(NEAR_MICROS);
            List<Piece> near = periodic.stream()
                    .filter(piece -> piece.span().overlaps(around))
                    .toList();
            for (Piece piece : near) {
                boolean ends = piece.span().endMicros() == border;
                Span beyond = ends ? after : before;
                if (before.endMicros() == border
                        && piece.strength() >= 1
                        && (ends || piece.span().startMicros() == border)
                        && near.stream().noneMatch(other -> other.span().overlaps(beyond) && other.isLike(piece))) {
                    all.addAll(continuations(piece, beyond, reader));
                }
            }
        }
        all.sort(Comparator.comparingLong(piece -> piece.span().startMicros()));
        return all;
    }

    private static List<Piece> continuations(Piece piece, Span beyond, ScalpReader reader) {
        Span both = new Span(
                Math.min(piece.span().startMicros(), beyond.startMicros()),
                Math.max(piece.span().endMicros(), beyond.endMicros()));
        return PieceFinder.in(reader.read(both)).stream()
                .filter(found -> found.family() == piece.family() && found.isLike(piece))
                .flatMap(found -> Spans.shared(List.of(found.span()), List.of(beyond)).stream()
                        .map(part -> found.over(part, found.strength())))
                .toList();
    }
}
