package org.nasion.format.joined;

import java.util.List;
import java.util.function.BiFunction;
import org.nasion.format.source.Samples;
import org.nasion.recording.SampleRange;
import org.nasion.signal.Rows;

/** The samples of a study's pieces, end to end, in the first piece's order of channels and units. */
final class JoinedSamples implements Samples {
    private final List<Piece> pieces;

    /** By channel, the number of each piece's first sample, and last the number of samples. */
    private final long[][] firsts;

    JoinedSamples(List<Piece> pieces) {
        this.pieces = pieces;
        firsts = new long[pieces.get(0).order().size()][pieces.size() + 1];
        for (int channel = 0; channel < firsts.length; channel++) {
            for (int piece = 0; piece < pieces.size(); piece++) {
                firsts[channel][piece + 1] = firsts[channel][piece]
                        + pieces.get(piece).signal(channel).samples();
            }
        }
    }

    long length(int channel) {
        return firsts[channel][pieces.size()];
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        return gather(ranges, Samples.floats(ranges), (piece, parts) -> {
            float[][] rows = piece.source().samples().read(parts);
            for (int row = 0; row < rows.length; row++) {
                int channel = ranges.get(row).channel();
                double factor =
                        Piece.factor(piece.signal(channel), pieces.get(0).signal(channel));
                if (factor != 1) {
                    Rows.scale(rows[row], (float) factor);
                }
            }
            return rows;
        });
    }

    @Override
    public int[][] readDigital(List<SampleRange> ranges) {
        return gather(
                ranges,
                Samples.integers(ranges),
                (piece, parts) -> piece.source().samples().readDigital(parts));
    }

    private <T> T[] gather(List<SampleRange> ranges, T[] rows, BiFunction<Piece, List<SampleRange>, T[]> read) {
        int[] done = new int[rows.length];
        for (int index = 0; index < pieces.size(); index++) {
            int piece = index;
            List<SampleRange> parts =
                    ranges.stream().map(range -> inside(range, piece)).toList();
            if (parts.stream().anyMatch(part -> part.count() > 0)) {
                T[] got = read.apply(pieces.get(piece), parts);
                for (int row = 0; row < rows.length; row++) {
                    System.arraycopy(
                            got[row], 0, rows[row], done[row], parts.get(row).count());
                    done[row] += parts.get(row).count();
                }
            }
        }
        return rows;
    }

    private SampleRange inside(SampleRange range, int piece) {
        long[] own = firsts[range.channel()];
        long first = Math.max(own[piece], range.first());
        int count = (int) Math.max(0, Math.min(own[piece + 1], range.first() + range.count()) - first);
        return new SampleRange(
                pieces.get(piece).order().get(range.channel()), count == 0 ? 0 : first - own[piece], count);
    }
}
