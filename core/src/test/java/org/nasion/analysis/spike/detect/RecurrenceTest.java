package org.nasion.analysis.spike.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.spike.detect.FeatureExtractor.Measured;
import org.nasion.analysis.spike.trace.PeakFinder;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;

/** The sums over a block's peaks, beside the same taken pair by pair. */
class RecurrenceTest {
    private static final Traces TRACES = withFocus();
    private static final List<Measured> EVENTS = PeakFinder.find(TRACES, 0, TRACES.length(), 0.8f).stream()
            .map(new FeatureExtractor(TRACES)::measure)
            .toList();
    private static final List<Appearance> ALL =
            EVENTS.stream().map(Measured::appearance).toList();

    private static Traces withFocus() {
        Simulation simulation = Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 40, 2), 2);
        for (int onset = 2; onset < 38; onset += 3) {
            simulation.add(
                    EventKind.SPIKE.recipe().at("T7").microvolts(90, 90).draw(simulation.background(), onset, 1));
        }
        return new Traces(new ScalpReader(simulation.recording(), Set.of()).read(Span.ofSeconds(0, 40)));
    }

    /** Stands in for the first network. */
    private static float[] scores(List<float[]> samples) {
        float[] scores = new float[samples.size()];
        IntStream.range(0, scores.length).forEach(i -> scores[i] = samples.get(i)[Features.LOG_MICROVOLTS]);
        return scores;
    }

    /** Of a value over the other events, each times its likeness. */
    private static double sum(Appearance own, List<Appearance> others, int leastApart, IntToDoubleFunction value) {
        return IntStream.range(0, others.size())
                .filter(other -> Math.abs(others.get(other).sample() - own.sample()) > leastApart)
                .mapToDouble(other -> value.applyAsDouble(other)
                        * own.likeness(others.get(other), own.fieldCosine(others.get(other))))
                .sum();
    }

    @Test
    void aClusterIsTheMeanOfItsMembersWeightedByTheirLikeness() {
        List<float[]> inputs = EVENTS.stream().map(Measured::inputs).toList();
        float[] logOdds = scores(inputs);
        Recurrence recurrence = new Recurrence(ALL, inputs, logOdds, TRACES.length());
        List<float[]> features = recurrence.of(recurrence.weighed(), RecurrenceTest::scores);
        assertThat(features).anyMatch(one -> one[Recurrence.LOG_LIKES] > 1).anyMatch(one -> one[1] == 0);
        for (int peak = 0; peak < ALL.size(); peak++) {
            Appearance own = ALL.get(peak);
            double likes = sum(own, ALL, 16, other -> 1);
            double mean = (0.5 * logOdds[peak] + sum(own, ALL, 16, other -> logOdds[other])) / (0.5 + likes);
            double tail = sum(
                    own, ALL, 16, other -> Stats.dot(own.tail(), ALL.get(other).tail()));
            double larger =
                    sum(own, ALL, 16, other -> own.logSize() - ALL.get(other).logSize());
            float[] found = features.get(peak);
            assertThat(new double[] {found[1], found[13], found[14], found[15], found[16], found[17]})
                    .containsExactly(
                            new double[] {
                                Math.log1p(likes),
                                mean,
                                mean,
                                mean * Math.log1p(likes),
                                tail / (0.5 + likes),
                                larger / (0.5 + likes)
                            },
                            within(1e-4));
        }
    }

    @Test
    void turningAPeakAwayByItsFieldLosesNoLikeness() {
        List<Appearance> largest = EVENTS.stream()
                .filter(event -> event.inputs()[Features.LOG_BEAM_DEVIATIONS] > Math.log(5))
                .map(Measured::appearance)
                .toList();
        SureDischarges sure = new SureDischarges(largest);
        assertThat(sure.recur()).isTrue();
        assertThat(EVENTS.stream()
                        .map(event -> new FeatureExtractor(TRACES).isLike(event.peak(), sure))
                        .toList())
                .contains(true, false)
                .isEqualTo(ALL.stream()
                        .map(one -> sum(one, largest, 32, other -> 1) >= 1.5)
                        .toList());
    }
}
