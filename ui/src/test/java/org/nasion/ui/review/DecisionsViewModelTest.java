package org.nasion.ui.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Runner;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.display.DisplaySettings;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.review.Workspace;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.study.Study;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

class DecisionsViewModelTest {
    private final Deque<Runnable> writes = new ArrayDeque<>();
    private final Tasks immediate = Tasks.immediate();
    private final Tasks slowDisk = new Tasks(Runnable::run, writes::add, Runnable::run);
    private final Recording recording = MemoryRecording.of(List.of("F7", "T7"), 64, new float[2][64 * 100]);
    private Reviewer reviewer = new Reviewer("First", Role.TECHNICIAN);
    private Workspace workspace;
    private Review review;
    private PageViewModel page;
    private MarksViewModel marks;
    private QueueViewModel queue;
    private DecisionsViewModel decisions;

    @BeforeEach
    void proposeFourSpikesAndAnArtifact(@TempDir Path folder) {
        workspace = Workspace.open(folder);
        review = workspace.review(recording.fingerprint());
        ScalpReader reader = new ScalpReader(recording, Set.of());
        List<Analysis> analyses = List.of(
                new Fixed(
                        AnalysisKind.SPIKES,
                        List.of(
                                at(MarkKind.SPIKE, 5, 0.9),
                                at(MarkKind.SPIKE, 35, 0.55),
                                at(MarkKind.SPIKE, 50, 0.3),
                                at(MarkKind.SPIKE, 65, 0.99))),
                new Fixed(AnalysisKind.ARTIFACTS, List.of(at(MarkKind.ARTIFACT, 20, 1))));
        new Runner(reader, analyses, review.results().begin(reader, analyses, Study.EVERYTHING)).run(Progress.NONE);
        page = new PageViewModel(recording, DisplaySettings.CLINICAL, immediate);
        marks = new MarksViewModel(review, page, immediate);
        queue = new QueueViewModel(marks, page, immediate);
        decisions = new DecisionsViewModel(review, () -> reviewer, marks, queue, page, slowDisk);
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    @Test
    void quickKeysEachMeetTheirOwnMarkAndNothingLooksSavedBeforeItIs() {
        queue.step(1);
        decisions.target().ifPresent(decisions::accept);
        decisions.target().ifPresent(mark -> decisions.reject(mark, "wicket spike"));
        assertThat(selectedOnset()).isEqualTo(65);
        assertThat(queue.listed()).extracting(Mark::status).containsOnly(MarkStatus.PROPOSED);
        finishWrites();
        assertThat(queue.listed())
                .extracting(Mark::status)
                .containsExactly(MarkStatus.ACCEPTED, MarkStatus.REJECTED, MarkStatus.PROPOSED);
        assertThat(queue.listed().get(1).reason()).isEqualTo("wicket spike");
    }

    @Test
    void aDecisionThatCannotBeSavedSaysSoAndBringsItsMarkBack() {
        queue.step(1);
        decisions.target().ifPresent(decisions::accept);
        workspace.close();
        finishWrites();
        assertThat(slowDisk.noteProperty().get().failure()).isTrue();
        assertThat(selectedOnset()).isEqualTo(5);
        assertThat(marks.selected().orElseThrow().status()).isEqualTo(MarkStatus.PROPOSED);
    }

    @Test
    void aMarkOutOfSightIsShownRatherThanDecided() {
        queue.step(1);
        page.goTo(Times.micros(90));
        assertThat(decisions.target()).isEmpty();
        assertThat(page.span().contains(Times.micros(5))).isTrue();
        assertThat(decisions.target()).isPresent();
    }

    @Test
    void afterPagingAwayTheNextMarkIsTheOneAfterThePage() {
        queue.step(1);
        page.goTo(Times.micros(55));
        queue.step(1);
        assertThat(selectedOnset()).isEqualTo(65);
        queue.step(-1);
        assertThat(selectedOnset()).isEqualTo(35);
    }

    @Test
    void theQueueFollowsItsOrderItsFiltersAndTheSensitivity() {
        queue.order.set(QueueOrder.CONFIDENCE);
        assertThat(listedOnsets()).containsExactly(65.0, 5.0, 35.0);
        queue.order.set(QueueOrder.DOUBT);
        IntStream.range(0, 4).forEach(step -> queue.stepThreshold(-1));
        assertThat(listedOnsets()).containsExactly(35.0, 50.0, 5.0, 65.0);
        queue.toggle(MarkKind.SPIKE);
        queue.toggle(MarkKind.ARTIFACT);
        assertThat(listedOnsets()).containsExactly(20.0);
        queue.filter.set(StatusFilter.CONFIRMED);
        assertThat(listedOnsets()).isEmpty();
    }

    @Test
    void aNeurologistIsLedThroughWhatATechnicianScreened() {
        review.decide(
                reviewer,
                queue.listed().stream().map(mark -> Change.accept(mark.id())).toList());
        reviewer = new Reviewer("Second", Role.NEUROLOGIST);
        queue.filter.set(StatusFilter.SCREENED);
        queue.step(1);
        decisions.target().ifPresent(decisions::accept);
        finishWrites();
        assertThat(listedOnsets()).containsExactly(35.0, 65.0);
        assertThat(selectedOnset()).isEqualTo(35);
    }

    @Test
    void quickNudgesAddUpAndUndoTakesBackOne() {
        queue.step(1);
        Mark mark = decisions.target().orElseThrow();
        IntStream.range(0, 3)
                .forEach(press -> decisions.correct(
                        mark, finding -> Adjustment.WHOLE.apply(finding, Times.SECOND, Times.micros(100))));
        decisions.undo();
        finishWrites();
        assertThat(selectedOnset()).isEqualTo(7);
        assertThat(marks.selected().orElseThrow().status()).isEqualTo(MarkStatus.CORRECTED);
    }

    @Test
    void theFormKeepsUntouchedFieldsExactlyAndNamesAWrongOne() {
        Finding exact = new Finding(MarkKind.SPIKE, "spike", new Span(5_000_123, 5_060_456), List.of("F7"));
        MarkFormViewModel form = new MarkFormViewModel(exact, recording.info());
        assertThat(form.finding()).isEqualTo(exact);
        form.kind.set(MarkKind.ARTIFACT);
        form.duration.set("1,5");
        form.channels.set("t3; f7 - T3");
        assertThat(form.finding())
                .isEqualTo(
                        new Finding(MarkKind.ARTIFACT, "eye", new Span(5_000_123, 6_500_123), List.of("T7", "F7-T7")));
        form.channels.set("X9");
        assertThatThrownBy(form::finding).isInstanceOf(ProblemException.class).hasMessageContaining("X9");
    }

    private void finishWrites() {
        while (!writes.isEmpty()) {
            writes.remove().run();
        }
    }

    private double selectedOnset() {
        return marks.selected().orElseThrow().span().startSeconds();
    }

    private List<Double> listedOnsets() {
        return queue.listed().stream().map(mark -> mark.span().startSeconds()).toList();
    }

    private static Detection at(MarkKind kind, double onset, double confidence) {
        return new Detection(
                new Finding(kind, "", Span.ofSeconds(onset, 0.06), List.of("F7")),
                confidence,
                "fixed",
                "",
                Evidence.NONE);
    }

    private record Fixed(AnalysisKind kind, List<Detection> detections) implements Analysis {
        @Override
        public String version() {
            return "fixed";
        }

        @Override
        public BlockResult analyze(Block block) {
            return new BlockResult(detections, List.of());
        }
    }
}
