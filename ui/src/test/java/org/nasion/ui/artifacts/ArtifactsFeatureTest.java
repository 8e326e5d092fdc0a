package org.nasion.ui.artifacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.artifact.paper.EpochVerdict;
import org.nasion.base.Progress;
import org.nasion.display.Page;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Detection;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.feature.Tasks;
import org.nasion.ui.window.WindowTestBase;

class ArtifactsFeatureTest extends WindowTestBase {
    private static Recording recording() {
        return Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 20, 1), 1)
                .add(EventKind.MUSCLE.recipe().at("T7").microvolts(60, 60).seconds(2, 2), 2)
                .add(EventKind.BLINK.recipe().microvolts(300, 300).seconds(0.4, 0.4), 6.2)
                .recording();
    }

    private String banner(String id) {
        return lookup("#" + id).queryAs(Text.class).getText();
    }

    private Page page() {
        return study().page().shownProperty().get();
    }

    private float muscleRow() {
        return (float) page().traces().stream()
                .filter(trace -> trace.row().shows("T7"))
                .mapToDouble(trace -> Stats.deviation(trace.pieces().get(0).values(), 640, 900))
                .max()
                .orElseThrow();
    }

    @Test
    void oneKeyReducesTheTracesUnderABannerAndAnotherChangesTheView() {
        open(recording(), false);
        float before = get(this::muscleRow);

        keys("D");
        await(() -> banner("reduction-banner").startsWith("Artifacts reduced (muscle, eye, electrode, ECG)"));
        assertThat(get(this::muscleRow)).isLessThan(before / 2);

        keys("Shift+D");
        await(() -> page().original().size() == page().traces().size());
        keys("Shift+D");
        await(() -> banner("reduction-banner").endsWith("this is not the EEG"));

        keys("D");
        await(() -> banner("reduction-banner").isEmpty());
        assertThat(get(this::muscleRow)).isEqualTo(before);
    }

    @Test
    void aSignalAtTheAmplifiersLimitIsCalledUnusable() {
        Excerpt clipped = Excerpt.synthetic(20, 1).withRows(row -> {
            float[] cut = new float[row.length];
            for (int i = 0; i < row.length; i++) {
                cut[i] = Math.max(-200, Math.min(200, 100 * row[i]));
            }
            return cut;
        });
        open(clipped.recording(), true);
        await(() -> banner("signal-warning").startsWith("The signal is unusable"));
    }

    @Test
    void thePapersEpochsAgreeWithItsMarks() {
        StudyContext context = open(recording(), false);
        EpochsViewModel epochs = new EpochsViewModel(context.study(), Tasks.immediate());
        epochs.show(Span.ofSeconds(3.5, 10));
        List<EpochVerdict> verdicts = epochs.verdictsProperty().get();
        List<EpochsViewModel.Detail> details = new ArrayList<>();
        epochs.explain(Span.ofSeconds(3, 1), details::add);

        assertThat(verdicts.get(6).rejectedByEyeRule()).isTrue();
        assertThat(verdicts.stream()
                        .filter(verdict -> verdict.confidence() >= Detection.SHOWN_FROM)
                        .map(EpochVerdict::span))
                .containsExactlyElementsOf(
                        context.study().detectBeside(AnalysisKind.ARTIFACTS, Method.PUBLISHED, Progress.NONE).stream()
                                .filter(Detection::shownByDefault)
                                .map(mark -> mark.finding().span())
                                .toList());
        assertThat(details)
                .singleElement()
                .satisfies(detail -> assertThat(detail.levels()).hasSize(256));
    }
}
