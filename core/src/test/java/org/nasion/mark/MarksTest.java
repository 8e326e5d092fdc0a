package org.nasion.mark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Span;

class MarksTest {
    @Test
    void answersAsAPlainListDoesThroughRandomChanges() {
        Random random = new Random(1);
        Map<String, Mark> plain = new HashMap<>();
        Marks marks = Marks.EMPTY;
        for (int step = 0; step < 400; step++) {
            Mark mark = mark("m" + random.nextInt(80), span(random));
            String removed = "m" + random.nextInt(200);
            Marks before = marks;
            List<Mark> listBefore = before.all();
            marks = marks.with(List.of(mark), List.of(removed));
            plain.remove(removed);
            plain.put(mark.id(), mark);

            Span page = span(random);
            List<Mark> sorted = plain.values().stream().sorted(Mark.BY_ONSET).toList();
            assertThat(marks.all()).isEqualTo(sorted).hasSize(marks.size());
            assertThat(marks.overlapping(page))
                    .isEqualTo(sorted.stream()
                            .filter(one -> one.span().overlaps(page))
                            .toList());
            assertThat(marks.find(removed)).isEqualTo(Optional.ofNullable(plain.get(removed)));
            assertThat(before.all()).isEqualTo(listBefore);
        }
    }

    private static Span span(Random random) {
        return Span.ofSeconds(50 * random.nextInt(60), List.of(0, 10, 50, 1000).get(random.nextInt(4)));
    }

    private static Mark mark(String id, Span span) {
        return Mark.proposed(
                id, new Detection(new Finding(MarkKind.ARTIFACT, "", span, List.of()), 1, "", "", Evidence.NONE));
    }
}
