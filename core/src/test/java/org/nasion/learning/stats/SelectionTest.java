package org.nasion.learning.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private static final double[] ODD = {0, -0.0, 1, 1, Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE, -1e300};

    @Test
    void everyRankIsThatOfSorting() {
        Random random = new Random(1);
        for (int count = 1; count < 70; count++) {
            double[] values = new double[count];
            Arrays.setAll(values, i -> random.nextBoolean() ? ODD[random.nextInt(ODD.length)] : random.nextGaussian());
            double[] sorted = values.clone();
            Arrays.sort(sorted);
            double[] at = new double[count];
            double[] after = sorted.clone();
            for (int rank = 0; rank < count; rank++) {
                Selection selection = new Selection(values);
                at[rank] = selection.at(rank);
                if (rank + 1 < count) {
                    after[rank + 1] = selection.after(rank);
                }
            }
            assertThat(Arrays.toString(at)).isEqualTo(Arrays.toString(sorted)).isEqualTo(Arrays.toString(after));
        }
    }
}
