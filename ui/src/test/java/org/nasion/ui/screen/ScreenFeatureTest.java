package org.nasion.ui.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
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

    private List<String> panelOf(StudyContext study) {
        awaitAnalyses();
        interact(() -> study.marks()
                .goTo(study.marks().shown().stream()
                        .filter(mark -> mark.kind() == MarkKind.SCHIZOPHRENIA_SCREEN)
                        .findFirst()
                        .orElseThrow()));
        await(() -> lookup(".screen-panel").tryQuery().isPresent());
        return get(() -> lookup(".screen-panel .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
    }
}
