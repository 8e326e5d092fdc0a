package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.edf.EdfWriter;
import org.nasion.recording.Patient;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.testing.Waves;

class HiddenPatientTest {
    @Test
    void anAnonymisedCopyShowsTheSignedReportWithoutTheNameUntilItIsAskedFor(@TempDir Path folder) throws IOException {
        Path original = folder.resolve("quill.edf");
        EdfWriter.write(
                Studies.recording(name -> Waves.sine(256, 20, 3 + Math.floorMod(name.hashCode(), 17), 30)),
                original,
                Progress.NONE);
        byte[] bytes = Files.readAllBytes(original);
        System.arraycopy(String.format("%-80s", "X X X X").getBytes(StandardCharsets.US_ASCII), 0, bytes, 8, 80);
        Path copy = Files.write(folder.resolve("copy.edf"), bytes);

        try (Workspace workspace = Workspace.open(folder.resolve("workspace"))) {
            try (Study study = Study.open(workspace, original)) {
                study.review().decide(List.of(Studies.discharge(5, "F7").withComment("Marta blinks")));
                Reports reports = new Reports(study);
                reports.edit(draft -> draft.withText(Part.IMPRESSION, "Mrs QUILL has spikes.")
                        .withPatient(new Patient("MRN-4471", "Marta Quill-Ames", "F", null)));
                reports.sign("Dr Vale", Progress.NONE);
            }
            try (Study study = Study.open(workspace, copy)) {
                Reports reports = new Reports(study);
                assertThat(Studies.textOf(reports.current(Progress.NONE)))
                        .contains("Signed by Dr Vale", "Mrs [removed] has spikes.")
                        .doesNotContainIgnoringCase("Marta", "Quill", "Ames", "4471");
                assertThat(reports.draft().textOf(Part.IMPRESSION)).doesNotContain("QUILL");
                assertThat(reports.identifiers()).contains("Marta Quill", "Marta Quill-Ames");
                reports.amend("Second look");
                assertThat(Studies.textOf(reports.current(Progress.NONE)))
                        .doesNotContainIgnoringCase("Marta", "Quill", "Ames", "4471");
                assertThatThrownBy(() -> reports.edit(draft -> draft.withPatient(Patient.UNKNOWN)))
                        .hasMessageContaining("anonymised");

                study.identity().acceptPatient(true);
                assertThat(Studies.textOf(reports.current(Progress.NONE))).contains("Marta Quill-Ames", "Mrs QUILL");
            }
        }
    }
}
