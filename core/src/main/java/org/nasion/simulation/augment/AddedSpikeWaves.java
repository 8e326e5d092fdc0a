package org.nasion.simulation.augment;

import java.util.stream.IntStream;
import org.nasion.learning.stats.Stats;

/** Fills one row with plain spike-waves, for a model that must see past them. */
public final class AddedSpikeWaves {
    /** The median absolute value of a normal variable, in standard deviations. */
    private static final double MEDIAN_DEVIATION = 0.6745;

    private AddedSpikeWaves() {}

    /** A copy of the row with so many a second, each so many of its standard deviations high. */
    public static float[] over(float[] row, double rateHz, double perSecond, double deviations, Dice dice) {
        double height = dice.sign()
                * deviations
                * Stats.median(IntStream.range(0, row.length)
                        .mapToDouble(i -> Math.abs(row[i]))
                        .toArray())
                / MEDIAN_DEVIATION;
        double width = dice.between(0.01, 0.025);
        float[] sum = row.clone();
        for (double peak = 0; peak < row.length / rateHz; peak += dice.between(0.4, 1.6) / perSecond) {
            for (int i = (int) Math.max(0, (peak - 0.2) * rateHz);
                    i < Math.min(row.length, (peak + 0.6) * rateHz);
                    i++) {
                double seconds = i / rateHz - peak;
                sum[i] += (float) (height
                        * (bell(seconds, 0, width)
                                - 0.35 * bell(seconds, 0.05, 0.025)
                                + 0.7 * bell(seconds, 0.2, 0.07)));
            }
        }
        return sum;
    }

    private static double bell(double seconds, double centre, double width) {
        return StrictMath.exp(-0.5 * (seconds - centre) * (seconds - centre) / (width * width));
    }
}
