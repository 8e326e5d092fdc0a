package org.nasion.analysis.spike.detect;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Rows;

/**
 * Sets each peak of a block beside its likenesses, as a reader does. The second network takes what this measures: a
 * stereotyped cluster of sound discharges lifts its weak members, and one of blinks or heartbeats sinks its best.
 */
public final class Recurrence {
    static final int COUNT = 32;

    /** Where the features hold the sum of the likenesses, and the best likeness to a sure discharge within a run's period. */
    static final int LOG_LIKES = 1;

    static final int IN_RUN = 2;

    /** A peak that the first network puts below this is not weighed again, though it counts against its likenesses. */
    public static final double LEAST_LOG_ODDS = -8;

    private static final double MOST_LOG_ODDS = 8;
    private static final int SAME_EVENT_SAMPLES = 16;
    private static final int RUN_SAMPLES = 56;
    private static final int TRAIN_SAMPLES = 320;
    private static final int UNREST_SAMPLES = 256;
    private static final float CLOSE_LIKENESS = 0.2f;
    private static final float SAME_PLACE_COSINE = 0.85f;

    /** The peak's own weight in its cluster's means. */
    private static final float OWN_WEIGHT = 0.5f;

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

    private final List<Appearance> appearances;
    private final List<float[]> features;
    private final ToDoubleFunction<float[]> scorer;
    private final double minutes;
    private final double[] logOdds;
    private final double[] chances;

    /** The peaks come in order of time, from a stretch of so many samples. {@code scorer} is the first network. */
    public Recurrence(
            List<Appearance> appearances, List<float[]> features, int samples, ToDoubleFunction<float[]> scorer) {
        this.appearances = appearances;
        this.features = features;
        this.scorer = scorer;
        minutes = samples / (60.0 * Traces.RATE_HZ);
        logOdds = features.stream().mapToDouble(scorer).toArray();
        chances = Arrays.stream(logOdds).map(Stats::logistic).toArray();
    }

    /** By the first network alone. */
    public double logOdds(int peak) {
        return logOdds[peak];
    }

    /** The second network's features for one peak. */
    public float[] of(int peak) {
        Appearance own = appearances.get(peak);
        float[] likeness = new float[logOdds.length];
        Surroundings others = new Surroundings();
        for (int other = 0; other < likeness.length; other++) {
            int apart = Math.abs(appearances.get(other).sample() - own.sample());
            if (apart > SAME_EVENT_SAMPLES) {
                float cosine = own.fieldCosine(appearances.get(other));
                likeness[other] = own.likeness(appearances.get(other), cosine);
                others.add(other, apart, cosine, likeness[other]);
            }
        }
        Features result = new Features(COUNT);
        result.add(bounded(logOdds[peak]));
        result.add(Math.log1p(others.likes));
        result.add(others.bestInRun);
        result.add(others.bestInTrain);
        result.add(others.best);
        result.add(Math.log1p(others.likes / minutes));
        result.add(Math.log1p(others.sureLikes));
        result.add(Math.log1p(others.likes - others.sureLikes));
        result.add(Math.log1p(others.unrest));
        result.add(Math.log1p(logOdds.length / minutes));
        result.add(Math.log1p(others.atThePlace / minutes));
        result.add((others.sureAtThePlace + chances[peak]) / (others.atThePlace + 1));
        result.add(others.likes / (others.atThePlace + others.likes + 1));
        addCluster(result, peak, likeness);
        addTiming(result, peak, likeness);
        return result.toArray();
    }

    /** Sums over the other peaks. */
    private final class Surroundings {
        double likes;
        double sureLikes;
        double best;
        double bestInRun;
        double bestInTrain;
        double unrest;
        double atThePlace;
        double sureAtThePlace;

        void add(int other, int apart, float cosine, float likeness) {
            double sure = likeness * chances[other];
            likes += likeness;
            sureLikes += sure;
            best = Math.max(best, likeness);
            bestInRun = apart <= RUN_SAMPLES ? Math.max(bestInRun, sure) : bestInRun;
            bestInTrain = apart <= TRAIN_SAMPLES ? Math.max(bestInTrain, sure) : bestInTrain;
            unrest += apart > RUN_SAMPLES && apart <= UNREST_SAMPLES ? 1 - chances[other] : 0;
            if (Math.abs(cosine) >= SAME_PLACE_COSINE) {
                atThePlace++;
                sureAtThePlace += chances[other];
            }
        }
    }

    /** Averaging takes the background out of the features, so the first network sees the cluster's own shape and field. */
    private void addCluster(Features result, int peak, float[] likeness) {
        Appearance own = appearances.get(peak);
        float[] mean = features.get(peak).clone();
        Rows.scale(mean, OWN_WEIGHT);
        double weight = OWN_WEIGHT;
        double opinion = OWN_WEIGHT * bounded(logOdds[peak]);
        double tail = 0;
        double larger = 0;
        for (int other = 0; other < likeness.length; other++) {
            if (likeness[other] > 0) {
                Rows.addScaled(mean, features.get(other), likeness[other]);
                weight += likeness[other];
                opinion += likeness[other] * bounded(logOdds[other]);
                tail += likeness[other]
                        * Stats.dot(own.tail(), appearances.get(other).tail());
                larger += likeness[other]
                        * (own.logSize() - appearances.get(other).logSize());
            }
        }
        Rows.scale(mean, (float) (1 / weight));
        double ofMean = bounded(weight > OWN_WEIGHT ? scorer.applyAsDouble(mean) : logOdds[peak]);
        result.add(opinion / weight);
        result.add(ofMean);
        result.add(ofMean * Math.log1p(weight - OWN_WEIGHT));
        result.add(tail / weight);
        result.add(larger / weight);
        for (int feature : TELLING) {
            result.add(mean[feature]);
        }
    }

    /** Periodic discharges come at nearly regular intervals, and the heart at very regular ones. */
    private void addTiming(Features result, int peak, float[] likeness) {
        double[] intervals = new double[likeness.length];
        int count = 0;
        int last = -1;
        for (int other = 0; other < likeness.length; other++) {
            int sample = appearances.get(other).sample();
            if ((other == peak || likeness[other] >= CLOSE_LIKENESS)
                    && (last < 0 || sample - last > SAME_EVENT_SAMPLES)) {
                if (last >= 0) {
                    intervals[count++] = sample - last;
                }
                last = sample;
            }
        }
        double[] known = Arrays.copyOf(intervals, count);
        double usual = count < 3 ? Double.NaN : Stats.median(known);
        double[] departures = Arrays.stream(known)
                .map(interval -> Math.abs(interval / usual - 1))
                .toArray();
        result.add(Math.log1p(count));
        result.add(Math.log(usual));
        result.addLog(count < 3 ? 1 : Stats.median(departures));
        result.add(
                Arrays.stream(departures).filter(departure -> departure < 0.25).count() / (count + 3.0));
    }

    static double bounded(double logOdds) {
        return Math.max(LEAST_LOG_ODDS - 2, Math.min(MOST_LOG_ODDS, logOdds));
    }
}
