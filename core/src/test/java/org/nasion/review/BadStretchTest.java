package org.nasion.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.mark.MarkKind;
import org.nasion.mark.electrode.BadStretches;
import org.nasion.recording.Span;

class BadStretchTest {
    @Test
    void spikesOnTheElectrodeLeaveTheListInThatStretchOnlyAndReturnWithUndo(@TempDir Path folder) {
        try (Workspace workspace = Workspace.open(folder)) {
            Review review = workspace.review(Scripted.FINGERPRINT);
            Scripted.run(review, Scripted.spikes("one", 10, 130, 250));
            review.decide(List.of(Change.add(BadStretches.of(List.of("F8"), Span.ofSeconds(0, 60)))));
            review.decide(List.of(Change.add(BadStretches.of(List.of("F7"), Span.ofSeconds(100, 60)))));
            assertThat(spikes(review)).containsExactly(10.0, 250.0);
            review.undo();
            assertThat(spikes(review)).containsExactly(10.0, 130.0, 250.0);
        }
    }

    private static Stream<Double> spikes(Review review) {
        return review.marks().shown().stream()
                .filter(mark -> mark.kind() == MarkKind.SPIKE)
                .map(mark -> mark.span().startSeconds());
    }
}
