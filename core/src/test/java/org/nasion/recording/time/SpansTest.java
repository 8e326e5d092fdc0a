package org.nasion.recording.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Span;

class SpansTest {
    @Test
    void theArithmeticEqualsThatOfSetsOfMoments() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            List<Span> first = some(random);
            List<Span> second = some(random);
            BitSet both = moments(first);
            both.and(moments(second));
            BitSet onlyFirst = moments(first);
            onlyFirst.andNot(both);
            assertThat(moments(Spans.shared(first, second))).isEqualTo(both);
            assertThat(moments(Spans.minus(first, second))).isEqualTo(onlyFirst);
            assertThat(Spans.microsWithin(Span.union(first), new Span(30, 70)))
                    .isEqualTo(moments(first).get(30, 70).cardinality());
        }
    }

    private static List<Span> some(Random random) {
        return random.ints(random.nextInt(8), 0, 100)
                .mapToObj(start -> new Span(start, start + random.nextInt(20)))
                .toList();
    }

    private static BitSet moments(List<Span> spans) {
        BitSet moments = new BitSet();
        spans.forEach(span -> moments.set((int) span.startMicros(), (int) span.endMicros()));
        return moments;
    }
}
