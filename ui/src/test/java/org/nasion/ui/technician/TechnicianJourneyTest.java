package org.nasion.ui.technician;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nasion.display.Montage;
import org.nasion.recording.Annotation;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.report.Studies;
import org.nasion.testing.Waves;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.window.WindowTestBase;

class TechnicianJourneyTest extends WindowTestBase {
    @Test
    void aTechnicianNotesSetsAnElectrodeAsideAndKeepsAClip() {
        StudyContext study = open(Studies.recording(name -> Waves.sine(256, 90, 10, 20)), false);
        keys("F2");
        await(() -> study.marks().all().stream().anyMatch(mark -> mark.comment().equals("Eyes closed")));

        interact(() -> study.page().change(settings -> settings.withMontage(Montage.parse("Average", "F7-Avg"))));
        int averaged = get(() -> sources(study));
        keys("Shift+B");
        await(() -> lookup("#stretch-to").tryQuery().isPresent());
        interact(() -> lookup("#stretch-electrode").queryComboBox().getEditor().setText("t4"));
        interact(() -> lookup("#stretch-to").queryTextInputControl().setText("+20"));
        interact(() -> lookup("OK").queryButton().fire());
        await(() -> sources(study) == averaged - 1);
        interact(() -> study.page().startAt(40 * Times.SECOND));
        assertThat(get(() -> sources(study))).isEqualTo(averaged);
        assertThat(study.study().badElectrodes()).isEmpty();

        keys("Shift+C");
        await(() -> study.tasks().noteProperty().get().text().contains("2 clips"));
        keys("Shift+K");
        await(() -> lookup("#clips-size").tryQuery().isPresent()
                && lookup("#clips-size").queryLabeled().getText().contains("1 min of 1 min 30 s"));
        interact(() -> lookup("#clips-remove").queryButton().fire());
        await(() -> lookup("#clips-size").queryLabeled().getText().startsWith("1 clip: 10 s"));
        keys("Esc");
    }

    private static int sources(StudyContext study) {
        return study.page().layoutProperty().get().rows().get(0).mix().weights().size();
    }

    @Test
    void annotationsAreFoundByAnyOfTheirWordsWithoutAccents() {
        List<Annotation> all = List.of(
                new Annotation(Span.ofSeconds(9, 0), "Yeux fermés"),
                new Annotation(Span.ofSeconds(2, 0), "Yeux ouverts"));
        assertThat(AnnotationsDialog.matching(all, " FERMES yeux")).containsExactly(all.get(0));
        assertThat(AnnotationsDialog.matching(all, "")).containsExactly(all.get(1), all.get(0));
    }
}
