package org.nasion.ui.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ButtonBase;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.ProblemException;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.ui.feature.MethodsViewModel;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.window.WindowTestBase;

class MethodsFeatureTest extends WindowTestBase {
    private static Recording recording() {
        return Simulation.on(SyntheticEeg.of(SyntheticEeg.labels(19), 128, 40, 1), 1)
                .add(
                        EventKind.AMPLITUDE_CHANGE
                                .recipe()
                                .generalised(1)
                                .size(6, 6)
                                .seconds(15, 15),
                        5)
                .recording();
    }

    private void showDialog() {
        interact(actions().stream()
                .filter(action -> action.text().startsWith("Methods and papers"))
                .findFirst()
                .orElseThrow()::run);
    }

    private void press(String id) {
        interact(() -> lookup("#" + id).queryAs(ButtonBase.class).fire());
    }

    private static boolean listsPublishedChanges(StudyContext study) {
        List<Mark> changes = study.marks().shown().stream()
                .filter(mark -> mark.kind() == MarkKind.CHANGE_POINT)
                .toList();
        return !changes.isEmpty()
                && changes.stream().allMatch(mark -> mark.model().contains("published"));
    }

    @Test
    void theChosenMethodIsListedAndIsStillThereAfterARestart() {
        StudyContext study = open(recording(), true);
        awaitAnalyses();
        assertThat(get(() -> listsPublishedChanges(study))).isFalse();

        showDialog();
        press("changes-published");
        await(() -> listsPublishedChanges(study));
        keys("Esc");

        StudyContext again = open(recording(), true);
        awaitAnalyses();
        await(() -> again.analyses().methods().of(AnalysisKind.CHANGES) == Method.PUBLISHED);
        assertThat(get(() -> listsPublishedChanges(again))).isTrue();
    }

    @Test
    void theOtherMethodIsLaidOverWithoutJoiningTheMarksAndChangesSidesWithTheChoice() {
        StudyContext study = open(recording(), true);
        awaitAnalyses();
        MethodsViewModel methods = study.analyses().methods();
        ComparisonViewModel comparison =
                get(() -> new ComparisonViewModel(methods, study.tasks(), study.study()::detectBeside));
        List<Mark> before = study.study().review().marks().all();

        showDialog();
        press("changes-compare");
        await(() -> comparison.results().containsKey(AnalysisKind.CHANGES));
        assertThat(get(() -> comparison.results().get(AnalysisKind.CHANGES)).detections())
                .allMatch(mark -> mark.model().contains("published"))
                .extracting(mark -> mark.finding().span().startSeconds())
                .contains(5.5, 20.0);
        assertThat(study.study().review().marks().all()).isEqualTo(before);

        press("changes-published");
        await(() -> comparison.results().values().stream().anyMatch(result -> result.method() == Method.DEFAULT));
        press("changes-compare");
        assertThat(get(comparison::results)).isEmpty();
        keys("Esc");
    }

    @Test
    void aComparisonThatFailsIsSwitchedOffAndSaysWhy() {
        StudyContext study = open(recording(), false);
        MethodsViewModel methods = study.analyses().methods();
        interact(() -> {
            new ComparisonViewModel(methods, study.tasks(), (kind, method, progress) -> {
                throw new ProblemException("the disk is gone");
            });
            methods.compared().add(AnalysisKind.CHANGES);
        });

        await(() -> methods.compared().isEmpty());
        assertThat(get(() -> study.tasks().noteProperty().get().text())).contains("the disk is gone");
    }
}
