package org.nasion.learning;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Measures of how well a classifier does. */
@Deprecated
public final class Scores {
    private static final double Z_95 = 1.959964;

    private Scores() {}

    /** The chance that a positive outscores a negative, ties counting half; NaN when either side is empty. */
    public static double auc(double[] positives, double[] negatives) {
        if (positives.length == 0 || negatives.length == 0) {
            return Double.NaN;
        }
        double[] ranks = new NaturalRanking()
                .rank(java.util.stream.DoubleStream.concat(Arrays.stream(positives), Arrays.stream(negatives))
                        .toArray());
        double count = positives.length;
        return (Arrays.stream(ranks, 0, positives.length).sum() - count * (count + 1) / 2) / (count * negatives.length);
    }

    /** A share with its 95% Wilson interval, as in "0.90 (0.74-0.97)". */
    public static String share(long hits, long total) {
        if (total == 0) {
            return "n/a";
        }
        double count = (double) total;
        double share = (double) hits / count;
        double spread = Z_95 * Z_95 / count;
        double centre = (share + spread / 2) / (1 + spread);
        double half = Z_95 * Math.sqrt(share * (1 - share) / count + spread / (4 * count)) / (1 + spread);
        return String.format(Locale.ROOT, "%.2f (%.2f-%.2f)", share, Math.max(0, centre - half), centre + half);
    }
}
