package org.nasion.analysis.pattern.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.Signals;

/** The pieces of patterns in one block, with at most one for a source at any time. */
final class PieceFinder {
    private final Head head;
    private final Signals bipolar;
    private final float[][] electrodes;
    private final Bands bands;
    private final LookAlikes lookAlikes;

    private PieceFinder(Block block) {
        head = block.scalp().once(Head.class, Head::new);
        bipolar = block.slowBipolar();
        electrodes = head.electrodeRows(block.slowReferential());
        bands = Bands.of(head.derivationRows(bipolar));
        lookAlikes = new LookAlikes(block, head);
    }

    /** Cut to the block's core, in order of onset. */
    static List<Piece> in(Block block) {
        if (block.slowBipolar().length() < Block.SLOW_HZ) {
            return List.of();
        }
        PieceFinder finder = new PieceFinder(block);
        List<Piece> found = new ArrayList<>();
        for (Search search : Search.values()) {
            Band band = search == Search.DISCHARGES ? finder.bands.sharp() : finder.bands.delta();
            Tracker.trains(band, search)
                    .forEach(train -> finder.pieceOf(train, search).ifPresent(found::add));
        }
        return apart(found).stream()
                .flatMap(piece -> Spans.shared(List.of(piece.span()), List.of(block.core())).stream()
                        .map(part -> piece.over(part, piece.strength())))
                .sorted(Comparator.comparingLong(piece -> piece.span().startMicros()))
                .toList();
    }

    private Optional<Piece> pieceOf(Train train, Search search) {
        // A train that fills all the signal goes on beyond it.
        boolean fills = train.first() < train.period()
                && train.last() + train.period() > bands.sharp().length();
        if (train.anchors().length + (fills ? 1 : 0) < Rules.LEAST_CYCLES) {
            return Optional.empty();
        }
        MeanCycle cycle = new MeanCycle(bands.wide(), bands.sharp(), train);
        return Rules.judge(
                        train,
                        search,
                        cycle,
                        () -> head.asymmetry(cycle.sizes()),
                        () -> head.roughness(cycle.field(electrodes)))
                .flatMap(verdict -> {
                    float[] sizes = cycle.sizes(), field = cycle.field(electrodes);
                    if (lookAlikes.isEyes(sizes)
                            || lookAlikes.isElectrode(sizes, field)
                            || lookAlikes.isHeart(train, cycle, field)) {
                        return Optional.empty();
                    }
                    return Optional.of(new Piece(
                            spanOf(train),
                            verdict.family(),
                            verdict.strength(),
                            train.frequencyHz(),
                            cycle.microvolts(),
                            cycle.sineShare(),
                            head.asymmetry(verdict.family() == Piece.Family.PERIODIC ? cycle.sharpSizes() : sizes),
                            unit(field)));
                });
    }

    private Span spanOf(Train train) {
        int half = Math.min(train.period(), Band.RATE_HZ) / 2;
        return new Span(bipolar.microsOf(2.0 * (train.first() - half)), bipolar.microsOf(2.0 * (train.last() + half)));
    }

    private static float[] unit(float[] field) {
        float level = Stats.mean(field, 0, field.length);
        for (int i = 0; i < field.length; i++) {
            field[i] -= level;
        }
        Rows.scale(field, 1 / (float) Math.sqrt(Stats.dot(field, field)));
        return field;
    }

    /** Those that are shown go first, by family and then by strength. Each later one keeps only the time that is left. */
    private static List<Piece> apart(List<Piece> found) {
        found.sort(Comparator.<Piece>comparingInt(
                        piece -> piece.strength() >= 1 ? Piece.FAMILIES.indexOf(piece.family()) : Piece.FAMILIES.size())
                .thenComparingDouble(piece -> -piece.strength()));
        List<Piece> kept = new ArrayList<>();
        for (Piece piece : found) {
            List<Span> taken =
                    kept.stream().filter(piece::isLike).map(Piece::span).toList();
            for (Span part : Spans.minus(List.of(piece.span()), taken)) {
                double share = part.durationSeconds() / piece.span().durationSeconds();
                if (share == 1 || part.durationSeconds() * piece.frequencyHz() >= Rules.LEAST_CYCLES / 2.0) {
                    kept.add(piece.over(part, piece.strength() * share));
                }
            }
        }
        return kept;
    }
}
