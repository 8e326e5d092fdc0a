package org.nasion.analysis.pattern.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.pattern.PatternFacts;
import org.nasion.mark.pattern.PatternType;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Ranks;

/** Pieces of one source that follow one another, across blocks and brief interruptions: one pattern mark. */
final class Episode {
    private static final double GAP_SECONDS = 10;
    /** An episode that goes on for twice as long, before or after it, outlasts a gap of this length, such as a movement. */
    private static final double LONG_GAP_SECONDS = 30;
    /** Bursts of spike-and-wave are counted one by one. */
    private static final double SPIKE_WAVE_GAP_SECONDS = 1.5;
    /** Cycles this close in shape are one pattern, although they lie on either side of the line between the families. */
    private static final double LIKE_SINE_SHARE = 0.25;

    private static final double BRIEF_SECONDS = 20;
    private static final int MOST_CHANNELS = 6;

    private final List<Piece> pieces = new ArrayList<>();
    private Span span;
    /** The latest piece that is clear by itself, or else the first. Later ones are compared with it. */
    private Piece example;

    private Episode(Piece first) {
        pieces.add(first);
        span = first.span();
        example = first;
    }

    /** From pieces in order of onset. No episode crosses a gap in the recording. */
    static List<Episode> of(List<Piece> pieces, List<Span> recorded) {
        List<Episode> all = new ArrayList<>();
        List<Episode> open = new ArrayList<>();
        for (Piece piece : pieces) {
            open.removeIf(episode -> episode.gapTo(piece).durationSeconds() > LONG_GAP_SECONDS);
            open.stream()
                    .filter(episode -> episode.reaches(piece, recorded) && episode.continuesWith(piece))
                    .findFirst()
                    .ifPresentOrElse(episode -> episode.add(piece), () -> {
                        open.add(new Episode(piece));
                        all.add(open.get(open.size() - 1));
                    });
        }
        return all.stream().filter(episode -> episode.isPattern(all)).toList();
    }

    private Span gapTo(Piece piece) {
        return new Span(
                span.endMicros(), Math.max(span.endMicros(), piece.span().startMicros()));
    }

    private boolean reaches(Piece piece, List<Span> recorded) {
        Span gap = gapTo(piece);
        double longer = Math.max(span.durationSeconds(), piece.span().durationSeconds());
        double most = example.family() == Piece.Family.SPIKE_WAVE
                ? SPIKE_WAVE_GAP_SECONDS
                : Math.max(GAP_SECONDS, Math.min(LONG_GAP_SECONDS, longer / 2));
        return gap.durationSeconds() <= most && Spans.microsWithin(recorded, gap) == gap.durationMicros();
    }

    /** Weak evidence prolongs a pattern only when it follows at once. */
    private boolean continuesWith(Piece piece) {
        double gapSeconds = Times.seconds(piece.span().startMicros() - span.endMicros());
        boolean adjoins = gapSeconds <= SPIKE_WAVE_GAP_SECONDS + 1 / piece.frequencyHz();
        boolean likeShape = piece.family() == example.family()
                || (adjoins
                        && Math.abs(piece.sineShare() - example.sineShare()) < LIKE_SINE_SHARE
                        && Train.within(piece.frequencyHz(), example.frequencyHz(), Train.REGULAR_RATIO));
        return likeShape && piece.isLike(example) && (adjoins || (piece.strength() >= 1) == (example.strength() >= 1));
    }

    private void add(Piece piece) {
        pieces.add(piece);
        span = new Span(
                span.startMicros(), Math.max(span.endMicros(), piece.span().endMicros()));
        example = piece.strength() >= 1 ? piece : example;
    }

    /** What merely fills an interruption of a longer and clearer episode is no pattern of its own, unless it is spike-and-wave. */
    private boolean isPattern(List<Episode> all) {
        return span.durationSeconds() * mean(Piece::frequencyHz) >= Rules.LEAST_CYCLES - 2
                && ((example.family() == Piece.Family.SPIKE_WAVE && example.strength() >= 1)
                        || all.stream()
                                .noneMatch(other -> 2 * other.span.overlapMicros(span) > span.durationMicros()
                                        && other.span.durationMicros() > span.durationMicros()
                                        && other.example.strength() >= Math.min(1, example.strength())
                                        && (other.example.isLike(example) || isBriefAndGeneralisedWithin(other))));
    }

    /** A few blinks pass for a generalised pattern when discharges fall between them, and discharges spread now and then. */
    private boolean isBriefAndGeneralisedWithin(Episode other) {
        return Piece.sideOf(example.asymmetry()) == 0
                && span.durationSeconds() < BRIEF_SECONDS
                && other.span.durationSeconds() >= 4 * BRIEF_SECONDS;
    }

    private static double weightOf(Piece piece) {
        return piece.span().durationSeconds() * Math.min(2, piece.strength());
    }

    private double mean(ToDoubleFunction<Piece> measure) {
        return pieces.stream()
                        .mapToDouble(piece -> weightOf(piece) * measure.applyAsDouble(piece))
                        .sum()
                / pieces.stream().mapToDouble(Episode::weightOf).sum();
    }

    Span span() {
        return span;
    }

    /** One half at a strength of 1. */
    double confidence() {
        double strength = pieces.stream().mapToDouble(Piece::strength).max().orElseThrow();
        return strength * strength / (1 + strength * strength);
    }

    Evidence evidence() {
        return PatternFacts.evidenceOf(mean(Piece::frequencyHz), mean(Piece::microvolts));
    }

    Finding finding(Head head) {
        int side = Piece.sideOf(mean(Piece::asymmetry));
        Piece.Family family = Collections.max(
                Piece.FAMILIES, Comparator.comparingDouble(one -> mean(piece -> piece.family() == one ? 1 : 0)));
        PatternType type =
                switch (family) {
                    case SPIKE_WAVE -> PatternType.SPIKE_WAVE;
                    case PERIODIC -> side == 0 ? PatternType.GPD : PatternType.LPD;
                    case RHYTHMIC -> side == 0 ? PatternType.GRDA : PatternType.LRDA;
                };
        return new Finding(MarkKind.PATTERN, type.word(), span, side == 0 ? List.of() : strongestOn(side, head));
    }

    /** The electrodes of that side where the clearest piece has at least half of its peak. */
    private List<String> strongestOn(int side, Head head) {
        float[] field = Collections.max(pieces, Comparator.comparingDouble(Episode::weightOf))
                .field()
                .clone();
        float level = Ranks.median(field.clone(), field.length);
        for (int i = 0; i < field.length; i++) {
            field[i] = head.electrode(i).side() == side ? Math.abs(field[i] - level) : 0;
        }
        int[] strongest = Strongest.of(field, MOST_CHANNELS);
        return Arrays.stream(strongest)
                .filter(i -> field[i] >= field[strongest[0]] / 2)
                .mapToObj(i -> head.electrode(i).name())
                .toList();
    }
}
