package org.nasion.analysis.artifact.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nasion.signal.Signals;
import org.nasion.testing.Waves;

class PublishedArtifactAnalysisTest {
    /** One epoch of 8 Hz sines with these amplitudes. */
    private static Epoch epoch(List<String> names, double... microvolts) {
        float[][] rows = Arrays.stream(microvolts)
                .mapToObj(size -> Waves.sine(256, 1, 8, size))
                .toArray(float[][]::new);
        return new Epoch(new Signals(names, rows, 256, 0), 0);
    }

    @Test
    void theQuantiserLeavesAWideStepAroundZero() {
        assertThat(IntStream.of(-961, -480, -1, 0, 479, 480, 1000).map(value -> Epoch.level(value, 480)))
                .containsExactly(1, 2, 3, 10, 10, 11, 12);
    }

    @Test
    void theEyeRuleSetsTheLargerFrontalVarianceAgainstTheMeanOccipital() {
        assertThat(epoch(List.of("Fp1", "Fp2", "O1", "O2"), 10, 40, 10, 30).eyeRatio())
                .isCloseTo(1600.0 / 500, within(1e-3));
        assertThat(epoch(List.of("Fp1", "Fp2", "Cz"), 10, 40, 10).eyeRatio()).isNaN();
    }

    @Test
    void theAdaptiveStepIsTheMeanDeviationOfTheSixElectrodesOrOfWhatThereIs() {
        List<String> names = List.of("Fp1", "Fp2", "C3", "C4", "O1", "O2", "Cz");
        assertThat(epoch(names, 10, 20, 30, 40, 50, 60, 900).adaptiveStepMicrovolts())
                .isCloseTo(35 / Math.sqrt(2), within(1e-3));
        assertThat(epoch(List.of("Cz"), 20).adaptiveStepMicrovolts()).isCloseTo(20 / Math.sqrt(2), within(1e-3));
    }

    @Test
    void theAdaptiveStepMakesTheInputIndependentOfGain() {
        Epoch small = epoch(List.of("Fp1"), 16), large = epoch(List.of("Fp1"), 256);
        assertThat(small.quantised(0, small.adaptiveStepMicrovolts()))
                .containsExactly(large.quantised(0, large.adaptiveStepMicrovolts()));
    }
}
