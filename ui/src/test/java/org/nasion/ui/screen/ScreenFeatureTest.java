package org.nasion.ui.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.mark.MarkKind;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.testing.SharedData;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.window.WindowTestBase;

class ScreenFeatureTest extends WindowTestBase {
    @Test
    void aScreenWithNoAnswerGivesItsReasonItsSeriesAndTheCaution() {
        List<String> texts = panelOf(open(SyntheticEeg.of(List.of("Cz", "O1", "O2"), 256, 60, 1), true));

        assertThat(texts)
                .contains("Research screen, not a diagnosis", "The paper's series at Cz")
                .doesNotContain("Evidence");
        assertThat(texts).anyMatch(text -> text.contains("electrodes are missing"));
    }

    @Test
    void anAnsweredScreenShowsItsEvidence() {
        List<String> texts = panelOf(open(SharedData.path("moscow/normal/S10W1.edf"), true));

        assertThat(texts).contains("Research screen, not a diagnosis", "Evidence", "The paper's series at Cz");
    }

    @Test
    void thePublishedMethodShowsItsVoteEvenWhereItGivesNoAnswer() {
        StudyContext study = open(SyntheticEeg.of(SyntheticEeg.labels(19), 128, 60, 1), true);
        panelOf(study);

        interact(() -> study.analyses().methods().choose(AnalysisKind.SCHIZOPHRENIA, Method.PUBLISHED));
        await(() -> study.marks().shown().stream()
                .anyMatch(mark -> mark.kind().isWholeRecording() && mark.model().contains("published")));
        ask();

        await(() -> texts().contains("The paper's vote"));
        assertThat(get(this::texts)).anyMatch(text -> text.contains("says nothing about this person"));
    }

    private List<String> panelOf(StudyContext study) {
        awaitAnalyses();
        assertThat(get(() -> study.marks().shown())).noneMatch(mark -> mark.kind() == MarkKind.SCHIZOPHRENIA_SCREEN);
        ask();
        await(() -> lookup(".screen-panel").tryQuery().isPresent());
        return get(this::texts);
    }

    private void ask() {
        interact(actions().stream()
                .filter(action -> action.text().equals("Schizophrenia research screen"))
                .findFirst()
                .orElseThrow()::run);
    }

    private List<String> texts() {
        return lookup(".screen-panel .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList();
    }
}
