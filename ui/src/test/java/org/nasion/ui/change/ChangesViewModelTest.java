package org.nasion.ui.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.Method;
import org.nasion.display.DisplaySettings;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.Change;
import org.nasion.review.Workspace;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.study.Study;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

class ChangesViewModelTest {
    private final Recording recording = SyntheticEeg.of(SyntheticEeg.labels(3), 128, 300, 1);
    private final Deque<Runnable> background = new ConcurrentLinkedDeque<>();
    private Workspace workspace;
    private Study study;
    private PageViewModel page;
    private MarksViewModel marks;
    private ChangesViewModel model;

    @BeforeEach
    void open(@TempDir Path folder) {
        workspace = Workspace.open(folder);
        study = Study.of(workspace, recording);
        page = new PageViewModel(recording, DisplaySettings.CLINICAL, Tasks.immediate());
        marks = new MarksViewModel(study.review(), page, Tasks.immediate());
        model = new ChangesViewModel(
                marks, page, new Tasks(background::add, Runnable::run, Runnable::run), study::reader);
    }

    @AfterEach
    void close() {
        study.close();
        workspace.close();
    }

    private String add(MarkKind kind, double seconds) {
        String subtype = kind == MarkKind.CHANGE_POINT ? "amplitude" : "";
        String id = study.review()
                .decide(List.of(Change.add(new Finding(kind, subtype, Span.ofSeconds(seconds, 0), List.of()))))
                .get(0);
        marks.refresh();
        return id;
    }

    private double step(int direction) {
        return model.step(direction) ? marks.selected().orElseThrow().span().startSeconds() : Double.NaN;
    }

    @Test
    void stepsPassOverRejectedChangesAndOtherKinds() {
        add(MarkKind.CHANGE_POINT, 4);
        add(MarkKind.CHANGE_POINT, 7);
        add(MarkKind.NOTE, 50);
        study.review().decide(List.of(Change.reject(add(MarkKind.CHANGE_POINT, 100), "")));
        add(MarkKind.CHANGE_POINT, 200);

        assertThat(List.of(step(1), step(1), step(1), step(1))).containsExactly(4.0, 7.0, 200.0, Double.NaN);
        assertThat(page.span().contains(200 * Times.SECOND)).isTrue();
        assertThat(step(-1)).isEqualTo(7);
    }

    @Test
    void afterPagingAwayStepsStartFromThePage() {
        add(MarkKind.CHANGE_POINT, 4);
        add(MarkKind.CHANGE_POINT, 50);
        add(MarkKind.CHANGE_POINT, 200);
        step(1);
        page.goTo(120 * Times.SECOND);
        assertThat(step(1)).isEqualTo(200);
    }

    @Test
    void curvesAreComputedOnlyForTheLastOfManyQuickPages() {
        IntStream.range(0, 10).forEach(turn -> model.wantCurves(Method.DEFAULT, Span.ofSeconds(10 * turn, 10)));
        assertThat(background).hasSize(1);
        background.remove().run();
        assertThat(Times.seconds(model.curvesProperty().get().get(0).microsOf(0)))
                .isCloseTo(90, within(0.2));
    }
}
