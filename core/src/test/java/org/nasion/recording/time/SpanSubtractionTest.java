package org.nasion.recording.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Span;

class SpanSubtractionTest {
    @Test
    void subtractingSpansAgreesWithSubtractingSetsOfInstants() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            List<Span> kept = random.longs(4, 0, 50)
                    .mapToObj(start -> new Span(start, start + random.nextInt(15)))
                    .toList();
            List<Span> removed = random.longs(4, 0, 50)
                    .mapToObj(start -> new Span(start, start + random.nextInt(15)))
                    .toList();
            BitSet expected = instants(kept);
            expected.andNot(instants(removed));
            assertThat(instants(Spans.minus(kept, removed))).isEqualTo(expected);
        }
    }

    private static BitSet instants(List<Span> spans) {
        BitSet set = new BitSet();
        spans.forEach(span -> set.set((int) span.startMicros(), (int) span.endMicros()));
        return set;
    }
}
