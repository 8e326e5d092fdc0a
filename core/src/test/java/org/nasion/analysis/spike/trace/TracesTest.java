package org.nasion.analysis.spike.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.lanes.Lanes;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.testing.Waves;

class TracesTest {
    private static double gainAt(double hertz) {
        float[] smoothed = Smoothing.ofFast(Waves.sine(256, 9, hertz, 100));
        return Waves.settledAmplitude(Arrays.copyOf(smoothed, 8 * 128)) / 100;
    }

    @Test
    void smoothingKeepsSpikeFrequenciesAndRemovesMains() {
        assertThat(List.of(gainAt(2), gainAt(10), gainAt(20)))
                .allSatisfy(gain -> assertThat(gain).isBetween(0.99, 1.06));
        assertThat(List.of(gainAt(50), gainAt(60)))
                .allSatisfy(gain -> assertThat(gain).isLessThan(0.002));
    }

    @Test
    void theRowsAreTheAverageReferenceSmoothedWithNoDelay() {
        Block block = new ScalpReader(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 10, 1), Set.of())
                .read(Span.ofSeconds(0, 10));
        Traces traces = new Traces(block);
        for (int sensor = 0; sensor < traces.sensors(); sensor++) {
            float[] average = block.average().rows()[sensor];
            assertThat(Arrays.copyOf(traces.row(sensor), 1270))
                    .containsExactly(Arrays.copyOf(Smoothing.ofFast(average), 1270), within(0.5f));
            assertThat(traces.unsmoothed(sensor, new int[] {700}, 90)[0])
                    .containsExactly(Arrays.copyOfRange(average, 700, 790), within(1e-3f));
        }
    }

    @Test
    void theBackgroundIsTheDeviationOfNoiseWhateverAFewEventsAdd() {
        Random random = new Random(1);
        float[] row = Waves.of(
                128, 24, time -> 10 * random.nextGaussian() + (time > 12 && time < 13 ? 500 * Math.sin(60 * time) : 0));
        Background background = new Backgrounds(new float[][] {row}, Lanes.filled(row.length, 1)).of(0, Traces.SHARP);
        assertThat(background.usual(12 * 128 + 64) / Math.sqrt(1.5)).isBetween(9.0, 11.5);
        assertThat(background.present(12 * 128 + 64)).isGreaterThan(300);
    }

    @Test
    void theLimbsOfACleanSpikeHaveTheirKnownSlopes() {
        float[] row = Smoothing.ofFast(Waves.of(
                256, 2, time -> Math.max(0, time < 1 ? 120 - 4000 * (1 - time) : 120 - 2000 * (time - 1))));
        Wave wave = new Wave(row, 128, 1);
        assertThat(wave.slopeRatio()).isCloseTo(2, within(0.4f));
        assertThat((wave.riseSamples() + wave.fallSamples()) * 1000.0 / 128).isCloseTo(90, within(10.0));
    }

    @Test
    void eachBeamIsThePlainWeightedSumAndPassesItsOwnField() {
        Traces traces = new Traces(new ScalpReader(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 10, 1), Set.of())
                .read(Span.ofSeconds(0, 10)));
        for (int beam = 0; beam < traces.sensors(); beam++) {
            float[] field = traces.layout().bell(beam, 0.65);
            float[] weights = traces.beams().whitener().filterFor(field);
            assertThat(Stats.dot(weights, field)).isCloseTo(1, within(1e-3f));
            double plain = IntStream.range(0, weights.length)
                    .mapToDouble(sensor -> weights[sensor] * traces.row(sensor)[700])
                    .sum();
            assertThat((double) traces.beams().row(beam)[700]).isCloseTo(plain * field[beam], within(1e-3));
        }
    }
}
