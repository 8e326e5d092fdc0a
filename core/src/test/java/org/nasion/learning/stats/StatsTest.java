package org.nasion.learning.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.analysis.function.Sigmoid;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;

class StatsTest {
    @Test
    void quantilesAndTheLogisticEqualThoseOfCommonsMath() {
        Random random = new Random(1);
        Percentile reference = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        for (int count = 1; count < 40; count++) {
            double[] values = random.doubles(count, -9, 9).toArray();
            double share = random.nextDouble(0.01, 1);
            assertThat(Stats.quantile(values, share)).isCloseTo(reference.evaluate(values, 100 * share), within(1e-9));
            assertThat(Stats.median(values)).isCloseTo(reference.evaluate(values, 50), within(1e-9));
            assertThat(Stats.logistic(values[0])).isCloseTo(new Sigmoid().value(values[0]), within(1e-12));
        }
    }

    @Test
    void aSecondMarkIsFalseOnABriefEventButNotOnALongOne() {
        List<Integer> events = List.of(10, 20, 30);
        List<Integer> marks = List.of(11, 10, 50, 29);
        assertThat(EventTally.oneToOne(
                        events,
                        marks,
                        (event, mark) ->
                                Math.abs(event - mark) <= 1 ? Math.abs(event - mark) : Double.POSITIVE_INFINITY,
                        2))
                .isEqualTo(new EventTally(3, 2, 2, 2));
        assertThat(EventTally.anyOverlap(events, marks, (event, mark) -> Math.abs(event - mark) <= 1, 2))
                .isEqualTo(new EventTally(3, 2, 1, 2));
    }
}
