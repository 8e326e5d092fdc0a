package org.nasion.learning.stats;

/** Small statistics. They give the same bits on every platform, so a trained model does too. */
public final class Stats {
    private Stats() {}

    public static double logistic(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }

    public static double logit(double probability) {
        return StrictMath.log(probability / (1 - probability));
    }

    /** Of an even number of values, the mean of the middle two; of none, NaN. Hot loops use {@code Ranks}, in place. */
    public static double median(double... values) {
        return quantile(values, 0.5);
    }

    /** Interpolates between neighbouring ranks; NaN when there is no value. */
    public static double quantile(double[] values, double share) {
        if (values.length == 0) {
            return Double.NaN;
        }
        Selection ranks = new Selection(values);
        double rank = share * (values.length - 1);
        int below = (int) rank;
        double part = rank - below;
        double lower = ranks.at(below);
        return part == 0 ? lower : (1 - part) * lower + part * ranks.after(below);
    }

    public static float mean(float[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return (float) (sum / (to - from));
    }

    public static float covariance(float[] one, float[] other, int from, int to) {
        float oneMean = mean(one, from, to), otherMean = mean(other, from, to);
        float sum = 0;
        for (int i = from; i < to; i++) {
            sum += (one[i] - oneMean) * (other[i] - otherMean);
        }
        return sum / (to - from);
    }

    public static float deviation(float[] values, int from, int to) {
        return (float) Math.sqrt(covariance(values, values, from, to));
    }

    public static float dot(float[] first, float[] second) {
        return dot(first, 0, second, 0, first.length);
    }

    public static float dot(float[] first, int firstFrom, float[] second, int secondFrom, int count) {
        float sum = 0;
        for (int i = 0; i < count; i++) {
            sum += first[firstFrom + i] * second[secondFrom + i];
        }
        return sum;
    }

    public static double dot(double[] first, double[] second) {
        return dot(first, 0, second, 0, first.length);
    }

    public static double dot(double[] first, int firstFrom, double[] second, int secondFrom, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += first[firstFrom + i] * second[secondFrom + i];
        }
        return sum;
    }
}
