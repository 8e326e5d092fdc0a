package org.nasion.analysis.spike.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.signal.Filter;
import org.nasion.testing.Waves;

class MainsTest {
    private static final int[] STARTS = {400, 901, 1500};

    @ParameterizedTest
    @CsvSource({"20, 0", "0, 95", "90, 90", "3000, 0", "40, 3000"})
    void neitherThePiecesNorTheSmoothedRowKeepTheMains(double at50, double at60) {
        float[] row = Waves.of(
                256,
                8,
                time -> at50 * (Math.sin(100 * Math.PI * time) + 0.2 * Math.sin(200 * Math.PI * time))
                        + at60 * (Math.sin(120 * Math.PI * time) + 0.2 * Math.sin(240 * Math.PI * time))
                        + 30);
        Mains mains = new Mains(new float[][] {row}, new float[1][0]);
        float[] level = new float[90];
        Arrays.fill(level, 30);
        for (float[] piece : mains.pieces(0, STARTS, 90)) {
            assertThat(piece).containsExactly(level, within(0.6f));
        }
        float[] lowPassed = Filter.lowPass(4, 48, 256).apply(row);
        float[][] smoothed =
                Smoothing.ofSlow(new float[][] {Waves.of(128, 8, time -> lowPassed[(int) Math.round(256 * time)])});
        mains.removeStrongFrom(smoothed);
        // What is left of strong mains is its harmonic, which the low-pass has weakened three hundred times.
        assertThat(Arrays.copyOfRange(smoothed[0], 500, 590))
                .containsExactly(level, within(0.6f + 0.2f * (float) at50 / 300));
    }

    @Test
    void aChannelWithoutMainsIsLeftAsItIs() {
        float[] row = Waves.sine(256, 8, 40, 20);
        assertThat(new Mains(new float[][] {row}, new float[1][0]).pieces(0, STARTS, 90)[1])
                .containsExactly(Arrays.copyOfRange(row, 901, 991));
    }
}
