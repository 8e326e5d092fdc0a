package org.nasion.analysis.spike.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.learning.stats.Stats;

/**
 * Sets each peak of a block beside its likenesses, as a reader does. The second network takes what this measures: a
 * stereotyped cluster of sound discharges lifts its weak members, and one of blinks or heartbeats sinks its best.
 */
public final class Recurrence {
    static final int COUNT = 32;

    /** Where the features hold the sum of the likenesses, and the best likeness to a sure discharge within a run's period. */
    static final int LOG_LIKES = 1;

    static final int IN_RUN = 2;

    /** Where they hold the first network's opinion of the cluster's mean, and after it the same times the cluster's size. */
    private static final int OF_MEAN = 14;

    /** A peak below this is no part of any mark. */
    public static final double LEAST_LOG_ODDS = -8;

    /** A peak that the first network puts below this is not weighed again, though it counts against its likenesses. */
    private static final double LEAST_WEIGHED_LOG_ODDS = -5.5;

    private static final double MOST_LOG_ODDS = 8;
    private static final int RUN_SAMPLES = 56;
    private static final int TRAIN_SAMPLES = 320;
    private static final int UNREST_SAMPLES = 256;
    private static final float SAME_PLACE_COSINE = 0.85f;

    /** The features whose means over the cluster tell what it is. */
    private static final int[] TELLING = {
        Features.LOG_BEAM_DEVIATIONS,
        Features.LOG_MICROVOLTS,
        Features.LOG_RISE,
        Features.LOG_FALL,
        Features.NEIGHBOUR_SHARE,
        Features.LOG_SENSORS,
        SourceFeatures.POLARITY,
        SourceFeatures.FROM_MIDLINE,
        SourceFeatures.BLINK_FIT,
        SourceFeatures.GRADIENT_FIT
    };

    // Where a row holds, after the peak's features, the other things that are averaged over a cluster.
    private static final int OPINION = Features.COUNT;
    private static final int LOG_SIZE = OPINION + 1;
    private static final int TAIL = OPINION + 2;

    private final List<Appearance> appearances;
    private final float[] logOdds;
    private final double minutes;
    private final int[] apexes;
    private final double[] chances;
    private final float[][] rows;
    private final Likenesses likenesses;
    private final Cluster cluster;

    /** The peaks come in order of time, from a stretch of so many samples, with the log-odds of the first network. */
    public Recurrence(List<Appearance> appearances, List<float[]> features, float[] logOdds, int samples) {
        this.appearances = appearances;
        this.logOdds = logOdds;
        minutes = samples / (60.0 * Traces.RATE_HZ);
        apexes = new int[logOdds.length];
        chances = new double[logOdds.length];
        rows = new float[logOdds.length][];
        for (int peak = 0; peak < logOdds.length; peak++) {
            Appearance appearance = appearances.get(peak);
            apexes[peak] = appearance.sample();
            chances[peak] = Stats.logistic(logOdds[peak]);
            rows[peak] = Arrays.copyOf(features.get(peak), TAIL + Appearance.TAIL_BINS);
            rows[peak][OPINION] = (float) bounded(logOdds[peak]);
            rows[peak][LOG_SIZE] = appearance.logSize();
            System.arraycopy(appearance.tail(), 0, rows[peak], TAIL, Appearance.TAIL_BINS);
        }
        likenesses = new Likenesses(appearances);
        cluster = new Cluster(logOdds.length);
    }

    /** The peaks that the first network has not ruled out. */
    public int[] weighed() {
        return IntStream.range(0, logOdds.length)
                .filter(peak -> logOdds[peak] >= LEAST_WEIGHED_LOG_ODDS)
                .toArray();
    }

    /**
     * The second network's features for each of some peaks. Averaging takes the background out of the features, so the first
     * network, which {@code scorer} runs on many samples at once, sees each cluster's own shape and field.
     */
    public List<float[]> of(int[] peaks, Function<List<float[]>, float[]> scorer) {
        List<float[]> results = new ArrayList<>();
        List<float[]> means = new ArrayList<>();
        for (int peak : peaks) {
            results.add(measure(peak, means));
        }
        float[] ofMeans = scorer.apply(means);
        int next = 0;
        for (float[] result : results) {
            float ofMean = result[LOG_LIKES] > 0 ? (float) bounded(ofMeans[next++]) : result[0];
            result[OF_MEAN] = ofMean;
            result[OF_MEAN + 1] = ofMean * result[LOG_LIKES];
        }
        return results;
    }

    /** All but the opinion of the mean. That mean is added to the list if the peak has likenesses. */
    private float[] measure(int peak, List<float[]> means) {
        Surroundings others = surroundings(peak);
        Features result = new Features(COUNT);
        result.add(bounded(logOdds[peak]));
        result.addCount(others.likes);
        result.add(others.bestInRun);
        result.add(others.bestInTrain);
        result.add(others.best);
        result.addCount(others.likes / minutes);
        result.addCount(others.sureLikes);
        result.addCount(others.likes - others.sureLikes);
        result.addCount(unrest(peak, -1) + unrest(peak, 1));
        result.addCount(logOdds.length / minutes);
        result.addCount(others.atThePlace / minutes);
        result.add((others.sureAtThePlace + chances[peak]) / (others.atThePlace + 1));
        result.add(others.likes / (others.atThePlace + others.likes + 1));
        float[] mean = cluster.mean();
        if (others.likes > 0) {
            means.add(Arrays.copyOf(mean, Features.COUNT));
        }
        addCluster(result, appearances.get(peak), mean);
        cluster.addTiming(result);
        return result.toArray();
    }

    /** Sums over the other peaks. */
    private static final class Surroundings {
        double likes;
        double sureLikes;
        double best;
        double bestInRun;
        double bestInTrain;
        double atThePlace;
        double sureAtThePlace;

        void addLike(float likeness, double chance, int apart) {
            double sure = likeness * chance;
            likes += likeness;
            sureLikes += sure;
            best = Math.max(best, likeness);
            bestInRun = apart <= RUN_SAMPLES ? Math.max(bestInRun, sure) : bestInRun;
            bestInTrain = apart <= TRAIN_SAMPLES ? Math.max(bestInTrain, sure) : bestInTrain;
        }
    }

    /** It fills the cluster too. */
    private Surroundings surroundings(int peak) {
        likenesses.turnTo(appearances.get(peak));
        cluster.clear();
        Surroundings others = new Surroundings();
        for (int other = 0; other < apexes.length; other++) {
            int apart = Math.abs(apexes[other] - apexes[peak]);
            if (apart > Cluster.SAME_EVENT_SAMPLES) {
                if (likenesses.isLike(other)) {
                    float likeness = likenesses.likeness(other);
                    others.addLike(likeness, chances[other], apart);
                    cluster.add(rows[other], apexes[other], likeness);
                }
                if (Math.abs(likenesses.fieldCosine(other)) >= SAME_PLACE_COSINE) {
                    others.atThePlace++;
                    others.sureAtThePlace += chances[other];
                }
            } else if (other == peak) {
                cluster.add(rows[peak], apexes[peak], Cluster.OWN_WEIGHT);
            }
        }
        return others;
    }

    /** How many peaks that are no discharge lie in the two seconds before the peak, or after it. */
    private double unrest(int peak, int direction) {
        double unrest = 0;
        for (int other = peak + direction; other >= 0 && other < apexes.length; other += direction) {
            int apart = Math.abs(apexes[other] - apexes[peak]);
            if (apart > UNREST_SAMPLES) {
                break;
            }
            unrest += apart > RUN_SAMPLES ? 1 - chances[other] : 0;
        }
        return unrest;
    }

    private void addCluster(Features result, Appearance own, float[] mean) {
        result.add(mean[OPINION]);
        result.add(Double.NaN);
        result.add(Double.NaN);
        // The peak's agreement with itself does not count.
        result.add(Stats.dot(own.tail(), 0, mean, TAIL, Appearance.TAIL_BINS)
                - Stats.dot(own.tail(), own.tail()) * Cluster.OWN_WEIGHT / cluster.weight());
        result.add(own.logSize() - mean[LOG_SIZE]);
        for (int feature : TELLING) {
            result.add(mean[feature]);
        }
    }

    static double bounded(double logOdds) {
        return Math.max(LEAST_LOG_ODDS - 2, Math.min(MOST_LOG_ODDS, logOdds));
    }
}
