package org.nasion.analysis.change.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.change.common.ChangeRows;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.augment.Excerpt;

class StepsTest {
    @Test
    void eachStepHasTheSizeThatItsRowsLevelsGive() {
        Excerpt calm = Excerpt.synthetic(10, 4);
        Block block = new ScalpReader(calm.then(calm.scaled(3)).recording(), Set.of()).read(Span.ofSeconds(0, 20));
        BandLevels levels = new BandLevels(ChangeRows.of(block));
        Steps steps = new Steps(levels);

        for (int border = levels.firstBorder(); border <= levels.lastBorder(); border++) {
            assertThat(steps.at(border))
                    .hasSize(8)
                    .allSatisfy(
                            step -> assertThat((double) step.size()).isCloseTo(plainSize(levels, step), within(1e-4)));
        }
        assertThat(steps.leading())
                .filteredOn(Step::isBroad)
                .singleElement()
                .satisfies(step -> assertThat(step.border()).isBetween(9, 11));
    }

    private static double plainSize(BandLevels levels, Step step) {
        double sum = 0;
        for (int row = 0; row < levels.rows(); row++) {
            double rise = 0;
            for (int nth = 0; nth < ChangeRows.SIDE; nth++) {
                rise += levels.at(row, step.border(), step.sign(), nth, step.band())
                        - levels.at(row, step.border(), -step.sign(), nth, step.band());
            }
            sum += Math.pow(Math.max(0, rise / ChangeRows.SIDE), 4);
        }
        return Math.pow(sum / Step.NARROW_ROWS, 0.25);
    }

    @Test
    void aToneHasThePowerOfItsFourierCoefficient() {
        Random random = new Random(1);
        float[] row = new float[96];
        IntStream.range(0, row.length).forEach(i -> row[i] = (float) random.nextGaussian());
        for (int band = 0; band < BandLevels.NARROW; band++) {
            double real = 0, imaginary = 0;
            for (int i = 0; i < row.length; i++) {
                double windowed = row[i] * Math.pow(Math.sin(Math.PI * (i + 0.5) / row.length), 2);
                double angle = 2 * Math.PI * BandLevels.centreHz(band) * i / Block.SLOW_HZ;
                real += windowed * Math.cos(angle);
                imaginary += windowed * Math.sin(angle);
            }
            assertThat((double) Tone.at(row, band, 48).power())
                    .isCloseTo(real * real + imaginary * imaginary, within(1e-3));
        }
    }
}
