package org.nasion.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.testing.Waves;
import uk.me.berndporr.iirj.Butterworth;

class FilterTest {
    @ParameterizedTest
    @CsvSource({"1,1,1", "1,1,10", "2,0.5,0.25", "4,30,10", "4,30,60", "3,70,70"})
    void gainFollowsTheButterworthFormula(int order, double cornerHz, double frequencyHz) {
        double ratio =
                Math.pow(Math.tan(Math.PI * frequencyHz / 256) / Math.tan(Math.PI * cornerHz / 256), 2.0 * order);
        float[] sine = Waves.sine(256, 40, frequencyHz, 1);
        assertThat(Waves.settledAmplitude(Filter.lowPass(order, cornerHz, 256).apply(sine)))
                .isCloseTo(Math.sqrt(1 / (1 + ratio)), within(1e-3));
        assertThat(Waves.settledAmplitude(Filter.highPass(order, cornerHz, 256).apply(sine)))
                .isCloseTo(Math.sqrt(ratio / (1 + ratio)), within(1e-3));
    }

    @Test
    void rowsFilteredTogetherEqualThePlainFilter() {
        Random random = new Random(1);
        float[][] rows = IntStream.range(0, 5)
                .mapToObj(row -> Waves.of(256, 2, time -> time == 0 ? 0 : 50 * random.nextGaussian()))
                .toArray(float[][]::new);
        float[][] filtered = Filter.lowPass(4, 40, 256).apply(rows);
        for (int row = 0; row < rows.length; row++) {
            Butterworth plain = new Butterworth();
            plain.lowPass(4, 256, 40);
            for (int i = 0; i < rows[row].length; i++) {
                assertThat((double) filtered[row][i]).isCloseTo(plain.filter(rows[row][i]), within(1e-3));
            }
        }
    }

    @Test
    void anOffsetCausesNoTransient() {
        float[] filtered =
                Filter.highPass(1, 0.5, 256).then(Filter.lowPass(4, 70, 256)).apply(Waves.of(256, 1, time -> 10_000));
        assertThat(filtered).containsExactly(new float[256], within(1e-3f));
    }

    @Test
    void theNotchTakesMainsAndLeavesAlpha() {
        Filter notch = Filter.notch(50, 2, 256);
        assertThat(Waves.settledAmplitude(notch.apply(Waves.sine(256, 10, 50, 100))))
                .isLessThan(0.1);
        assertThat(Waves.settledAmplitude(notch.apply(Waves.sine(256, 10, 10, 100))))
                .isCloseTo(100, within(0.1));
    }

    @Test
    void aRowAloneHasTheVeryValuesThatItHasInCompany() {
        Random random = new Random(1);
        float[] row = new float[500];
        for (int i = 0; i < row.length; i++) {
            row[i] = (float) (300 + 50 * random.nextGaussian());
        }
        Filter filter =
                Filter.highPass(1, 1, 256).then(Filter.lowPass(4, 30, 256)).then(Filter.notch(50, 2, 256));

        assertThat(filter.apply(row)).isEqualTo(filter.applyLent(new float[][] {row, row, row})[1]);
    }
}
