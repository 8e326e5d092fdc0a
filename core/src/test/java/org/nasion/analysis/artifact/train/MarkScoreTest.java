package org.nasion.analysis.artifact.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.simulation.augment.Excerpt;

class MarkScoreTest {
    @Test
    void riskIsTheShareOfAllEpochsThatAreBadAndPassed() {
        Function<Span, Finding> eye = span -> ArtifactKind.EYE.finding(span, List.of());
        List<Finding> truth = Stream.of(Span.ofSeconds(1.2, 0.4), Span.ofSeconds(4.5, 1.52))
                .map(eye)
                .toList();
        List<Finding> marks = Stream.of(Span.ofSeconds(1.3, 0.1), Span.ofSeconds(8.5, 0.2))
                .map(eye)
                .toList();
        MarkScore tally = new MarkScore(
                LabelledEeg.of("", new Excerpt(List.of(), new float[0][]), truth, Set.of()),
                List.of(Span.ofSeconds(0, 10.5)),
                marks);

        assertThat(tally.epochs()).isEqualTo(new MarkScore.Epochs(10, 2, 6, 1));
        assertThat(tally.epochs().risk()).isEqualTo(0.2);
        assertThat(tally.cleanLostMicros()).isEqualTo(200_000);
    }
}
