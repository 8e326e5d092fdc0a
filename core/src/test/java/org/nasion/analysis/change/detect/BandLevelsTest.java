package org.nasion.analysis.change.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class BandLevelsTest {
    @Test
    void theQuickLogarithmIsCloseToTheTrueOne() {
        for (float value = 1e-5f; value < 1e9f; value *= 1.07f) {
            assertThat((double) BandLevels.quickLog(value)).isCloseTo(Math.log(value), within(0.006));
        }
    }
}
