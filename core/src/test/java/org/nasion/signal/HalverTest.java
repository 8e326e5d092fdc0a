package org.nasion.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HalverTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 15, 4095, 4096, 4097, 9000})
    void aSymmetricFilterIsThePlainSumWithTheEdgesRepeated(int length) {
        float[] half = {0.4f, 0.25f, 0.1f, -0.05f};
        float[] row = noise(length);

        float[] expected = new float[(length + 1) / 2];
        for (int out = 0; out < expected.length; out++) {
            for (int tap = -3; tap <= 3; tap++) {
                expected[out] += half[Math.abs(tap)] * row[Math.max(0, Math.min(length - 1, 2 * out + tap))];
            }
        }

        assertThat(Halver.symmetric(half).apply(row)).containsExactly(expected, within(1e-4f));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 27, 28, 29, 4096, 9001})
    void itStandsInForTheRecursiveFilter(int length) {
        Filter filter = Filter.lowPass(4, 48, 256);
        float[][] rows = {noise(length), new float[length]};
        float[] whole = filter.apply(rows[0]);

        float[] expected = new float[(length + 1) / 2];
        for (int out = 0; out < expected.length; out++) {
            expected[out] = whole[2 * out];
        }
        float[][] halved = Halver.like(filter, 28).apply(rows);

        assertThat(halved[0]).containsExactly(expected, within(0.02f));
        assertThat(halved[1]).containsOnly(0);
    }

    private static float[] noise(int length) {
        Random random = new Random(length);
        float[] row = new float[length];
        for (int i = 0; i < length; i++) {
            row[i] = (float) (20 + 50 * random.nextGaussian());
        }
        return row;
    }
}
