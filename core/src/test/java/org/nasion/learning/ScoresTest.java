package org.nasion.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ScoresTest {
    @Test
    void aucCountsWonPairsAndHalfOfTies() {
        assertThat(Scores.auc(new double[] {3, 2, 0}, new double[] {2, 1})).isCloseTo(3.5 / 6, within(1e-12));
    }

    @Test
    void theIntervalIsWilsons() {
        assertThat(Scores.share(81, 263)).isEqualTo("0.31 (0.26-0.37)");
    }
}
