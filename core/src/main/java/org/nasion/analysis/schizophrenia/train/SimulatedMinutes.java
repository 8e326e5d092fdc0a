package org.nasion.analysis.schizophrenia.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.analysis.schizophrenia.detect.Covariances;
import org.nasion.analysis.schizophrenia.detect.PatternScreen;
import org.nasion.analysis.schizophrenia.detect.Population;
import org.nasion.analysis.schizophrenia.detect.Projection;
import org.nasion.learning.stats.Stats;

/**
 * Minutes drawn from a model's own picture of the two classes, as features and not as signals: nobody can simulate the EEG
 * of schizophrenia. They show how far retraining has moved a model, and say nothing of its accuracy.
 */
final class SimulatedMinutes {
    private static final double PERSON_DEVIATION = 0.7;
    private static final double INTERVAL_DEVIATION = 2;
    private static final double CLASS_SCORE = 0.6;

    private SimulatedMinutes() {}

    /** Controls and patients in turn. */
    static List<LabelledMinute> of(PatternScreen screen, int count, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(i -> new LabelledMinute(
                        "simulated " + seed + "-" + i, minute(screen, i % 2 == 1, random), i % 2 == 1))
                .toList();
    }

    private static Minute minute(PatternScreen screen, boolean patient, Random random) {
        Projection projection = screen.classifier().projection();
        double[] weights = Vectors.doubles(projection.weights());
        double[] person = noise(PERSON_DEVIATION, random);
        Vectors.addScaled(
                person,
                weights,
                ((patient ? 1 : -1) * CLASS_SCORE - projection.offset()) / Stats.dot(weights, weights));
        List<float[]> features = new ArrayList<>();
        for (int interval = 0; interval < Minute.INTERVALS; interval++) {
            double[] scaled = noise(INTERVAL_DEVIATION, random);
            Vectors.addScaled(scaled, person, 1);
            features.add(projection.scaling().undo(scaled));
        }
        Population population = screen.populations().get(0);
        return new Minute(
                0,
                IntStream.range(0, Minute.INTERVALS).toArray(),
                List.of(),
                features,
                population.spectrum().scaling().centre(),
                population.pattern().scaling().centre(),
                Objects.requireNonNull(population.conditions()).recordings().get(0),
                AgeRange.UNKNOWN);
    }

    private static double[] noise(double deviation, Random random) {
        return IntStream.range(0, Covariances.FEATURES)
                .mapToDouble(unused -> deviation * random.nextGaussian() / Math.sqrt(Covariances.FEATURES))
                .toArray();
    }
}
