package org.nasion.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RanksTest {
    @Test
    void ranksAndMediansAreThoseOfASortedCopyWithOrWithoutTies() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            int count = 1 + random.nextInt(40);
            int distinct = 1 + random.nextInt(60);
            float[] values = new float[count + 2];
            for (int i = 0; i < values.length; i++) {
                values[i] = 0.1f * random.nextInt(distinct) - 1;
            }
            float[] sorted = Arrays.copyOf(values, count);
            Arrays.sort(sorted);
            int index = random.nextInt(count);

            assertThat(Ranks.nth(values.clone(), count, index)).isEqualTo(sorted[index]);
            assertThat(Ranks.median(values, count)).isEqualTo((sorted[(count - 1) / 2] + sorted[count / 2]) / 2);
        }
    }
}
