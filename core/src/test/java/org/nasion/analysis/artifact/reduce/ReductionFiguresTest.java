package org.nasion.analysis.artifact.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.ADULTS;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.HZ;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.SIENA;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.blinks;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.clean;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.decibels;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.heightKept;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.power;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.read;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.shareKept;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.source;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.spike;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.strongest;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.sum;
import static org.nasion.analysis.artifact.reduce.KnownMixtures.viewed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.analysis.artifact.reduce.KnownMixtures.Burst;
import org.nasion.learning.stats.Stats;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.augment.Excerpt;

/** The figures of docs/methods/artifact-reduction.md, which it prints beside a 15 Hz filter's. All four kinds are on. */
class ReductionFiguresTest {
    private static final int SECONDS = 8;
    private static final UnaryOperator<Excerpt> REDUCED = KnownMixtures::reduced,
            FILTERED = KnownMixtures::filteredAt15Hz;

    /** Prints both treatments' figures, and returns the reduction's. */
    private static double figure(String name, ToDoubleFunction<UnaryOperator<Excerpt>> measure) {
        double reduced = measure.applyAsDouble(REDUCED);
        System.out.printf(
                Locale.ROOT, "%-64s %6.1f   15 Hz filter %6.1f%n", name, reduced, measure.applyAsDouble(FILTERED));
        return reduced;
    }

    /** A burst on a healthy adult of its own. */
    private record Mixture(Excerpt clean, Excerpt muscle, int from, int to) {
        static List<Mixture> of(List<Burst> bursts, double gain) {
            return IntStream.range(0, bursts.size())
                    .mapToObj(index -> {
                        Burst burst = bursts.get(index);
                        Excerpt clean = KnownMixtures.clean(index, SECONDS)
                                .keeping(read(burst.file()).names()::contains);
                        int from = 600 + 37 * index;
                        return new Mixture(
                                clean, burst.in(clean, from, gain), from, from + (int) (burst.seconds() * HZ));
                    })
                    .toList();
        }

        Excerpt mixed() {
            return sum(clean, muscle, 1);
        }

        double middleSeconds() {
            return (from + to) / 2.0 / HZ;
        }
    }

    private static double muscleDecibels(List<Mixture> mixtures, UnaryOperator<Excerpt> treatment) {
        return decibels(
                mixtures.stream()
                        .mapToDouble(each -> power(each.muscle, each.from, each.to))
                        .sum(),
                mixtures.stream()
                        .mapToDouble(
                                each -> power(sum(treatment.apply(each.mixed()), each.clean, -1), each.from, each.to))
                        .sum());
    }

    private static double mean(List<Mixture> mixtures, ToDoubleFunction<Mixture> share) {
        return 100 * mixtures.stream().mapToDouble(share).average().orElseThrow();
    }

    @Test
    void realMuscleGoesDownByTwelveDecibels() {
        assertThat(figure("Muscle of adults, dB", treatment -> muscleDecibels(Mixture.of(ADULTS, 1), treatment)))
                .isGreaterThan(12);
        assertThat(figure(
                        "The same three times as large, dB",
                        treatment -> muscleDecibels(Mixture.of(ADULTS, 3), treatment)))
                .isGreaterThan(12);
        assertThat(figure(
                        "Muscle of Siena patients, 17 electrodes, dB",
                        treatment -> muscleDecibels(Mixture.of(SIENA, 1), treatment)))
                .isGreaterThan(12);
    }

    @Test
    void blinksGoDownByTwentyDecibels() {
        List<String> donors = List.of("H07-EO", "H05-EO", "MDD21-EO", "MDD29-EO");
        assertThat(figure(
                        "Real blinks, dB",
                        treatment -> blinkDecibels(
                                treatment,
                                donors.size(),
                                (clean, index) ->
                                        blinks(clean, "adults/" + donors.get(index) + ".edf", new Random(index)))))
                .isGreaterThan(20);
        assertThat(figure(
                        "Simulated blinks, each with a field of its own, dB",
                        treatment -> blinkDecibels(
                                treatment,
                                4,
                                (clean, index) -> added(
                                        clean,
                                        Simulation.on(clean.recording(), index)
                                                .scatter(
                                                        12,
                                                        EventKind.BLINK.recipe().microvolts(100, 250))))))
                .isGreaterThan(15);
    }

    private static Excerpt added(Excerpt clean, Simulation simulation) {
        return sum(Excerpt.of(simulation.recording()), clean, -1);
    }

    private static double blinkDecibels(
            UnaryOperator<Excerpt> treatment, int subjects, BiFunction<Excerpt, Integer, Excerpt> blinks) {
        double before = 0, after = 0;
        for (int subject = 0; subject < subjects; subject++) {
            Excerpt clean = clean(10 + subject, 40), added = blinks.apply(clean, subject);
            float[][] artifact = viewed(added).rows(),
                    error =
                            viewed(sum(treatment.apply(sum(clean, added, 1)), clean, -1))
                                    .rows();
            float[] front = added.row("Fp1");
            for (int from = 0; from + HZ / 4 <= front.length; from += HZ / 4) {
                if (Stats.deviation(front, from, from + HZ / 4) > 3) {
                    for (int row = 0; row < error.length; row++) {
                        before += Stats.dot(artifact[row], from, artifact[row], from, HZ / 4);
                        after += Stats.dot(error[row], from, error[row], from, HZ / 4);
                    }
                }
            }
        }
        return decibels(before, after);
    }

    @Test
    void cleanEegChangesByAtMostFivePercent() {
        List<Excerpt> clean =
                IntStream.range(0, 18).mapToObj(subject -> clean(subject, 30)).toList();
        assertThat(figure(
                        "Clean EEG changed, % of its size",
                        treatment -> 100
                                * Math.sqrt(clean.stream()
                                                .mapToDouble(eeg -> power(sum(treatment.apply(eeg), eeg, -1)))
                                                .sum()
                                        / clean.stream()
                                                .mapToDouble(KnownMixtures::power)
                                                .sum())))
                .isLessThan(5);
    }

    @Test
    void spikesKeepNineTenthsOfTheirHeight() {
        List<Mixture> mixtures = Mixture.of(ADULTS, 1);
        assertThat(figure(
                        "Spike height kept, on clean EEG, %",
                        treatment -> mean(
                                mixtures,
                                each -> spikeKept(
                                        treatment,
                                        each,
                                        each.clean,
                                        each.clean.names().get(each.from % 19)))))
                .isGreaterThan(90);
        Map<UnaryOperator<Excerpt>, double[]> kept = new HashMap<>();
        Function<UnaryOperator<Excerpt>, DoubleStream> underMuscle = treatment -> Arrays.stream(kept.computeIfAbsent(
                treatment,
                unused -> mixtures.stream()
                        .mapToDouble(each -> 100 * spikeKept(treatment, each, each.mixed(), strongest(each.muscle)))
                        .toArray()));
        assertThat(figure(
                        "Spike height kept, at the electrode with most muscle, %",
                        treatment -> underMuscle.apply(treatment).average().orElseThrow()))
                .isGreaterThan(90);
        figure(
                "  the lowest of the ten",
                treatment -> underMuscle.apply(treatment).min().orElseThrow());
        assertThat(figure(
                        "  the highest",
                        treatment -> underMuscle.apply(treatment).max().orElseThrow()))
                .isLessThan(135);
        assertThat(figure(
                        "Spike height kept, at Fp1 among real blinks, %",
                        treatment -> 100
                                * IntStream.range(0, 8)
                                        .mapToDouble(index -> {
                                            Excerpt clean = clean(index, 20),
                                                    blinking =
                                                            sum(
                                                                    clean,
                                                                    blinks(
                                                                            clean,
                                                                            "adults/H07-EO.edf",
                                                                            new Random(index)),
                                                                    1);
                                            return heightKept(
                                                    treatment,
                                                    blinking,
                                                    spike(clean, "Fp1", 6 + 0.7 * index, index),
                                                    "Fp1");
                                        })
                                        .average()
                                        .orElseThrow()))
                .isGreaterThan(90);
    }

    private static double spikeKept(
            UnaryOperator<Excerpt> treatment, Mixture mixture, Excerpt without, String electrode) {
        return heightKept(
                treatment, without, spike(mixture.clean, electrode, mixture.middleSeconds(), mixture.from), electrode);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 80, true, 95",
        "7, 60, true, 95",
        "20, 15, false, 95",
        "33, 15, false, 95",
        "20, 15, true, 50",
        "33, 15, true, 50"
    })
    void aSeizuresRhythmSurvives(double hertz, double microvolts, boolean underMuscle, double leastPercent) {
        String name = String.format(
                Locale.ROOT,
                "Rhythm of %.0f Hz and %.0f µV kept%s, %%",
                hertz,
                microvolts,
                underMuscle ? ", at the electrode with most muscle" : "");
        assertThat(figure(
                        name,
                        treatment -> mean(
                                Mixture.of(ADULTS.subList(0, 5), 1),
                                each -> shareKept(
                                        treatment,
                                        underMuscle ? each.mixed() : each.clean,
                                        source(
                                                each.clean,
                                                Field.fallOff(strongest(each.muscle), 0.7),
                                                time -> microvolts
                                                        * Math.sin(2 * Math.PI * hertz * time * (1 - 0.01 * time))),
                                        each.from,
                                        each.to))))
                .isGreaterThan(leastPercent);
    }
}
