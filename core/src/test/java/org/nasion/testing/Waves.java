package org.nasion.testing;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Signals from formulas, for tests. */
public final class Waves {
    private Waves() {}

    public static float[] of(double rateHz, double seconds, DoubleUnaryOperator microvoltsAt) {
        float[] row = new float[(int) Math.round(rateHz * seconds)];
        for (int i = 0; i < row.length; i++) {
            row[i] = (float) microvoltsAt.applyAsDouble(i / rateHz);
        }
        return row;
    }

    public static float[] sine(double rateHz, double seconds, double frequencyHz, double microvolts) {
        return of(rateHz, seconds, time -> microvolts * Math.sin(2 * Math.PI * frequencyHz * time));
    }

    /** The amplitude of the sine with the same power as the second half of the row. */
    public static double settledAmplitude(float[] row) {
        return Math.sqrt(2
                * IntStream.range(row.length / 2, row.length)
                        .mapToDouble(i -> row[i] * row[i])
                        .average()
                        .orElseThrow());
    }
}
