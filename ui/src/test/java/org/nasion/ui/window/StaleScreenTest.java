package org.nasion.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Workspace;
import org.nasion.simulation.Demo;
import org.nasion.study.Study;
import org.nasion.ui.feature.StudyContext;

class StaleScreenTest extends WindowTestBase {
    @Test
    void theScreenFollowsAnotherProcessesRapidDecisionsAndItsBadElectrodes() {
        StudyContext open = open(Demo.background(2, 1), false);
        Study study = open.study();
        study.analyze(Set.of(AnalysisKind.SCHIZOPHRENIA), Method.DEFAULT, Progress.NONE, () -> 0);
        interact(open.analyses()::run);
        awaitAnalyses();
        try (Workspace other = Workspace.open(workspaceFolder)) {
            Review theirs = other.review(study.review().fingerprint());
            for (int second : List.of(0, 10)) {
                theirs.decide(List.of(
                        Change.add(new Finding(MarkKind.ARTIFACT, "movement", Span.ofSeconds(second, 10), List.of()))));
            }
            await(() -> open.marks().all().stream()
                    .anyMatch(mark ->
                            mark.kind().isWholeRecording() && mark.span().startSeconds() >= 20));
            theirs.settings().setBadElectrodes(Set.of("Fp1"));
            await(() -> open.page().badElectrodesProperty().get().contains("Fp1"));
            awaitAnalyses();
        }
        assertThat(study.reader().scalp().names()).doesNotContain("Fp1");
        assertThat(study.isStale()).isFalse();
    }
}
