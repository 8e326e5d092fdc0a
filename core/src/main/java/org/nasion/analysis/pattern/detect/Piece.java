package org.nasion.analysis.pattern.detect;

import java.util.Arrays;
import java.util.List;
import org.nasion.analysis.Series;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;

/**
 * As much of a pattern as one train shows.
 *
 * @param strength 1 or more for a pattern that is shown by default
 * @param sineShare see {@link MeanCycle#sineShare}
 * @param asymmetry see {@link Head#asymmetry}
 * @param field the voltage map over {@link Head#electrodes}, of length 1 about its mean
 */
record Piece(
        Span span,
        Family family,
        double strength,
        double frequencyHz,
        double microvolts,
        double sineShare,
        double asymmetry,
        float[] field) {
    /** In the order in which they claim a stretch that fits several. */
    enum Family {
        SPIKE_WAVE,
        PERIODIC,
        RHYTHMIC
    }

    static final String SERIES = "pieces";
    static final List<Family> FAMILIES = List.of(Family.values());

    /** A side with half as much again as the other is the pattern's side. */
    private static final double LATERALISED = Math.log(1.5);

    private static final double LEAST_LIKE_FIELD = 0.6;
    private static final int NUMBERS = 6;

    static int sideOf(double asymmetry) {
        return Math.abs(asymmetry) < LATERALISED ? 0 : (int) Math.signum(asymmetry);
    }

    /** Whether the two may come from one source. */
    boolean isLike(Piece other) {
        int side = sideOf(asymmetry), otherSide = sideOf(other.asymmetry);
        return side == otherSide
                || (side * otherSide == 0 && Math.abs(Stats.dot(field, other.field)) >= LEAST_LIKE_FIELD);
    }

    Piece over(Span part, double otherStrength) {
        return new Piece(part, family, otherStrength, frequencyHz, microvolts, sineShare, asymmetry, field);
    }

    /** One step that covers the piece's time. */
    Series toSeries() {
        float[] values = new float[NUMBERS + field.length];
        double[] numbers = {FAMILIES.indexOf(family), strength, frequencyHz, microvolts, sineShare, asymmetry};
        for (int i = 0; i < values.length; i++) {
            values[i] = i < NUMBERS ? (float) numbers[i] : field[i - NUMBERS];
        }
        return new Series(SERIES, span.startMicros(), span.durationMicros(), values.length, values);
    }

    static Piece of(Series series) {
        float[] values = series.values();
        return new Piece(
                series.spanOf(0),
                FAMILIES.get((int) values[0]),
                values[1],
                values[2],
                values[3],
                values[4],
                values[5],
                Arrays.copyOfRange(values, NUMBERS, values.length));
    }
}
