package org.nasion.analysis.seizure.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.learning.stats.EventTally;
import org.nasion.recording.Span;
import org.nasion.training.Table;

class SzCoreTest {
    @Test
    void aMarkFindsASeizureFromThirtySecondsBeforeItToSixtyAfter() {
        List<Span> truth = List.of(Span.ofSeconds(1000, 50));

        assertThat(Stream.of(955, 965, 1105, 1115)
                        .map(onset -> SzCore.events(new Outcome("", 60, truth, List.of(Span.ofSeconds(onset, 10))))))
                .extracting(EventTally::found, EventTally::falseMarks)
                .containsExactly(tuple(0L, 1L), tuple(1L, 0L), tuple(1L, 0L), tuple(0L, 1L));
    }

    @Test
    void closeEventsAreMergedAndLongOnesSplit() {
        List<Span> marks = List.of(Span.ofSeconds(2000, 10), Span.ofSeconds(2090, 10), Span.ofSeconds(2200, 10));

        assertThat(SzCore.events(new Outcome("", 60, List.of(Span.ofSeconds(0, 700)), marks)))
                .isEqualTo(new EventTally(3, 0, 2, 60));
    }

    @Test
    void eachSubjectCountsOnceAndUndefinedFiguresAreLeftOut() {
        Span seizure = Span.ofSeconds(100, 40);
        Table table = SzCore.table(List.of(
                new Outcome("a", 720, List.of(seizure), List.of(Span.ofSeconds(110, 30))),
                new Outcome("a", 720, List.of(seizure), List.of()),
                new Outcome("b", 720, List.of(), List.of(seizure))));

        assertThat(table.rows().get(0)).containsExactly("events", "2", "36.0", "0.50", "0.50", "0.33", "1.00");
        assertThat(table.rows().get(1)).containsExactly("seconds", "2", "36.0", "0.38", "0.50", "0.27", "40.00");
    }
}
