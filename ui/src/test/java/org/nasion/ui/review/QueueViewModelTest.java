package org.nasion.ui.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.display.DisplaySettings;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.review.Review;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

class QueueViewModelTest {
    private final Workspace workspace;
    private final MarksViewModel marks;
    private final QueueViewModel queue;

    QueueViewModelTest(@TempDir Path folder) {
        workspace = Workspace.open(folder);
        Review review = workspace.review(Scripted.FINGERPRINT);
        Scripted.run(
                review,
                Scripted.spikes("one", 5, 20, 30, 130),
                Scripted.of(
                        AnalysisKind.PATTERNS,
                        "rules",
                        0.7,
                        new Finding(MarkKind.PATTERN, "lpd", Span.ofSeconds(10, 200), List.of("T7"))));
        Tasks tasks = Tasks.immediate();
        PageViewModel page = new PageViewModel(Scripted.READER.recording(), DisplaySettings.CLINICAL, tasks);
        marks = new MarksViewModel(review, page, tasks);
        queue = new QueueViewModel(marks, page, tasks);
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    @Test
    void aPatternIsListedInPlaceOfItsDischargesUntilPatternsAreSwitchedOff() {
        assertThat(queue.listed()).extracting(Mark::kind).containsExactly(MarkKind.SPIKE, MarkKind.PATTERN);
        assertThat(queue.inPatterns()).isEqualTo(3);
        queue.toggle(MarkKind.PATTERN);
        assertThat(queue.listed()).extracting(Mark::kind).hasSize(4).containsOnly(MarkKind.SPIKE);
    }

    @Test
    void theKeysMoveTheLimitOfTheSelectedMarksKindAlone() {
        marks.select(queue.listed().get(1));
        IntStream.range(0, 5).forEach(step -> queue.stepThreshold(1));
        assertThat(marks.limitOf(MarkKind.PATTERN).get()).isEqualTo(0.75);
        assertThat(queue.listed()).extracting(Mark::kind).hasSize(4).containsOnly(MarkKind.SPIKE);
    }

    @Test
    void aNewNoteDropsTheLengthAndChannelsThatWereOfferedForASpike() {
        MarkFormViewModel form = new MarkFormViewModel(
                Scripted.spike(5), Scripted.READER.recording().info());
        form.offerByKind(false);
        form.kind.set(MarkKind.NOTE);
        assertThat(form.finding()).isEqualTo(new Finding(MarkKind.NOTE, "", Span.ofSeconds(5, 0), List.of()));
        form.kind.set(MarkKind.SPIKE);
        assertThat(form.finding()).isEqualTo(Scripted.spike(5));
    }
}
