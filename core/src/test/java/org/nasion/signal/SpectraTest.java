package org.nasion.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectraTest {
    @ParameterizedTest
    @CsvSource({"1, 256", "3, 700", "19, 17408", "2, 120000", "4, 255", "0, 0"})
    void everyWindowAgreesWithTheLibrarysTransform(int count, int length) {
        Random random = new Random(length);
        float[][] rows = new float[count][length];
        for (float[] row : rows) {
            for (int i = 0; i < length; i++) {
                row[i] = (float) (100 + 10 * random.nextGaussian() + 8 * Math.sin(0.5 * i));
            }
        }

        Spectra spectra = Spectra.of(new Signals(Collections.nCopies(count, "row"), rows, 128, 0));

        assertThat(spectra.windows()).isEqualTo(Math.max(0, length / 128 - 1));
        Periodogram library = new Periodogram(256);
        float[] expected = new float[Spectra.BINS];
        for (int row = 0; row < count; row++) {
            for (int window = 0; window < spectra.windows(); window++) {
                library.compute(rows[row], 128 * window, expected);
                assertThat(spectra.power()[row][window]).containsExactly(expected, within(1e-3f));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"64, 16", "64, 32", "256, 64", "256, 4"})
    void soDoOtherLengthsAndFewerBins(int length, int bins) {
        Random random = new Random(length);
        float[] row = new float[1000];
        for (int i = 0; i < row.length; i++) {
            row[i] = (float) (10 * random.nextGaussian());
        }

        float[][] power = Spectra.powers(new float[][] {row}, length, bins)[0];

        assertThat(power.length).isEqualTo(2 * row.length / length - 1);
        float[] expected = new float[bins];
        for (int window = 0; window < power.length; window++) {
            new Periodogram(length).compute(row, length / 2 * window, expected);
            assertThat(power[window]).containsExactly(expected, within(1e-3f));
        }
    }
}
