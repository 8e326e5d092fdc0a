package org.nasion.signal.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class LanesTest {
    @Test
    void anyNumberOfArraysIsSortedLaneByLane() {
        Random random = new Random(1);
        for (int count = 0; count <= 70; count++) {
            float[][] arrays = new float[count][20];
            for (float[] array : arrays) {
                for (int lane = 0; lane < array.length; lane++) {
                    array[lane] = random.nextInt(9) == 0 ? Float.POSITIVE_INFINITY : random.nextInt(-30, 30);
                }
            }
            double[][] expected = new double[20][];
            Arrays.setAll(expected, lane -> valuesOf(arrays, lane).sorted().toArray());

            Lanes.sort(arrays);

            for (int lane = 0; lane < expected.length; lane++) {
                assertThat(valuesOf(arrays, lane).toArray()).isEqualTo(expected[lane]);
            }
        }
    }

    private static DoubleStream valuesOf(float[][] arrays, int lane) {
        return Arrays.stream(arrays).mapToDouble(array -> array[lane]);
    }

    @Test
    void theQuickLogarithmIsRightToFiveDecimals() {
        for (float value = 1e-12f; value < 1e12f; value *= 1.013f) {
            assertThat((double) QuickLog.log10(value)).isCloseTo(Math.log10(value), within(5e-6));
        }
    }
}
