package org.nasion.ui.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.report.Reports;
import org.nasion.report.Studies;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.testing.Waves;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.window.WindowTestBase;

class ReportJourneyTest extends WindowTestBase {
    @Test
    void aReaderAddsAPageWritesSignsAndExports(@TempDir Path folder) throws IOException {
        StudyContext study =
                open(Studies.recording(name -> Waves.sine(256, 30, 10, name.startsWith("O") ? 30 : 1)), false);
        Reports reports = new Reports(study.study());
        keys("Ctrl+P", "Ctrl+R");
        await(() -> lookup("#report-impression").queryTextInputControl().isEditable());
        type("#report-impression", "Normal EEG.");

        type("#line-sleep", "Stage N2 was reached.");

        study.study().workspace().reviewers().choose(new Reviewer("Dr Vale", Role.NEUROLOGIST));
        interact(() -> lookup("#report-sign").queryButton().fire());
        await(() -> lookup("#sign-open").tryQuery().isPresent());
        interact(() -> lookup("#sign-confirm").queryButton().fire());
        await(() -> lookup("#report-amend").query().isVisible());
        assertThat(get(() ->
                        lookup("#report-impression").queryTextInputControl().isEditable()))
                .isFalse();
        assertThat(reports.signed())
                .singleElement()
                .satisfies(report -> assertThat(report.pages()).hasSize(1));

        Path pdf = Files.writeString(folder.resolve("chart.pdf"), "older");
        keys("Ctrl+E");
        type("#export-folder-path", folder.toString());
        type("#export-name", "chart");
        keys("Enter");
        await(() -> lookup("Replace").tryQuery().isPresent());
        assertThat(pdf).hasContent("older");
        interact(() -> lookup("Replace").queryButton().fire());
        await(() -> study.tasks().noteProperty().get().text().startsWith("Wrote"));
        assertThat(Studies.pagesOf(Files.readAllBytes(pdf)))
                .hasSize(2)
                .first()
                .asString()
                .contains("Normal EEG.", "Stage N2 was reached.", "Signed by Dr Vale");
    }

    private void type(String field, String text) {
        await(() -> lookup(field).tryQuery().isPresent());
        interact(() -> lookup(field).queryTextInputControl().setText(text));
    }
}
