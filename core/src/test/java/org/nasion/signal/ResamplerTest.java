package org.nasion.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResamplerTest {
    @ParameterizedTest
    @ValueSource(doubles = {32, 100, 128, 173.61, 200, 250, 256, 333, 500, 512, 1000, 2048})
    void aLongStretchHasTheVeryValuesOfItsSamplesTakenOneByOne(double rateHz) {
        Random random = new Random(1);
        float[] input = new float[(int) (40.3 * rateHz)];
        for (int i = 0; i < input.length; i++) {
            input[i] = (float) (50 * random.nextGaussian());
        }
        Resampler resampler = new Resampler(rateHz, 256);
        float[] expected = new float[(int) Math.round(input.length * 256 / rateHz)];
        for (int i = 0; i < expected.length; i++) {
            resampler.apply(input, 0, i, expected, i, 1);
        }

        assertThat(resampler.apply(input)).isEqualTo(expected);

        float[] again = expected.clone();
        Arrays.fill(again, 777, 9777, 0);
        resampler.apply(Arrays.copyOfRange(input, 5, input.length), 5, 777, again, 777, 9000);
        assertThat(again).isEqualTo(expected);
    }
}
