package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.edf.EdfWriter;
import org.nasion.report.Studies;
import org.nasion.testing.Waves;

class ReportCommandTest {
    @TempDir
    Path folder;

    private Path recording;
    private Path pdf;

    @BeforeEach
    void writeARecording() {
        System.setProperty("nasion.home", folder.resolve("workspace").toString());
        recording = folder.resolve("quill.edf");
        pdf = folder.resolve("report.pdf");
        EdfWriter.write(
                Studies.recording(name -> Waves.sine(256, 20, 10, name.startsWith("O") ? 30 : 1)),
                recording,
                Progress.NONE);
    }

    @AfterEach
    void forgetTheWorkspace() {
        System.clearProperty("nasion.home");
    }

    @Test
    void aScriptWritesSignsAmendsAndPrintsAnyVersion() throws IOException {
        assertThat(exported()).contains("DRAFT", "Marta Quill", "left 10.0 Hz");
        assertThat(Cli.run("report", recording, "--impression", "Normal EEG.", "--page", 4, "--sign", "Dr Vale")
                        .out())
                .contains("Version 1: signed by Dr Vale");
        assertThat(exported("--paper", "letter"))
                .contains("Signed by Dr Vale", "23:59:34 on 17 May")
                .doesNotContain("DRAFT");

        Cli refused = Cli.run("report", recording, "--impression", "Abnormal EEG.");
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("quill.edf", "amendment");

        assertThat(Cli.run("report", recording, "--amend", "Second look", "--impression", "Abnormal EEG.")
                        .out())
                .contains("Version 2: DRAFT");
        assertThat(exported()).contains("DRAFT amendment 1", "Abnormal EEG.");
        assertThat(exported("--signed-version", "1")).contains("Normal EEG.").doesNotContain("Abnormal", "DRAFT");
    }

    @Test
    void deidentifiedTextIsLeftOutUntilCheckedAndLosesNamesTypedIntoTheReport() throws IOException {
        Cli.run(
                "report",
                recording,
                "--patient-name",
                "Ines Marlow",
                "--impression",
                "Marlow slept well on 2031-05-17.",
                "--sign",
                "Dr Vale");
        assertThat(exported("--deidentify")).doesNotContain("slept well", "Marlow", "quill");
        assertThat(exported("--deidentify", "--keep-text"))
                .contains("slept well")
                .doesNotContain("Marlow", "Quill", "quill", "2031", "Vale");
    }

    @Test
    void aFailedExportLeavesNoFile() {
        assertThat(Cli.run("export", recording, "--out", pdf, "--signed-version", 3)
                        .err())
                .contains("no signed version 3");
        assertThat(Cli.run("export", recording, "--out", folder.resolve("absent/report.pdf"))
                        .err())
                .contains("no such file or folder");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("workspace", "quill.edf");
    }

    @Test
    void signingWarnsOfWhatIsOpenAndADepartmentCanRequireTheRole() {
        assertThat(Cli.run(
                        "report",
                        recording,
                        "--require-neurologist",
                        "--impression",
                        "Normal EEG.",
                        "--sign",
                        "Dr Vale"))
                .satisfies(refused -> {
                    assertThat(refused.status()).isEqualTo(1);
                    assertThat(refused.err()).contains("quill.edf", "only a neurologist");
                });
        Cli signed = Cli.run("report", recording, "--no-require-neurologist", "--sign", "Dr Vale");
        assertThat(signed.status()).isZero();
        assertThat(signed.err()).contains("Warning: Unfinished analysis");
        assertThat(signed.out()).contains("(login ");
    }

    @Test
    void aScriptClassifiesAndEditsLines() throws IOException {
        Cli run = Cli.run(
                "report",
                recording,
                "--classification",
                "abnormal",
                "--because",
                "focal slowing",
                "--template",
                "sleep-deprived",
                "--referrer",
                "Dr Holm",
                "--line",
                "sleep=N2 = reached.",
                "--line",
                "ecg=",
                "--lines");
        assertThat(run.out()).contains("sleep\tSleep\tN2 = reached.");
        assertThat(exported())
                .contains("Abnormal EEG: focal slowing", "Dr Holm", "N2 = reached.", "Sleep-deprived")
                .doesNotContain("ECG");
        Cli.run("report", recording, "--reset-line", "ecg");
        assertThat(exported()).contains("ECG Not recorded.");
        assertThat(Cli.run("report", recording, "--line", "slep=x").err()).contains("no line \"slep\"");
    }

    @Test
    void theEndingChoosesFhirOrDicomAndOnlyAReportTakesAKey() {
        assertThat(Cli.run("export", recording, "--out", folder.resolve("r.fhir.json"))
                        .status())
                .isZero();
        assertThat(folder.resolve("r.fhir.json")).content().contains("DiagnosticReport");
        assertThat(Cli.run("export", recording, "--out", folder.resolve("r.dcm"), "--signed-version", 1)
                        .err())
                .contains("no signed version 1");
        assertThat(Cli.run("export", recording, "--out", folder.resolve("r.json"))
                        .status())
                .isEqualTo(2);
        assertThat(Cli.run("export", recording, "--out", folder.resolve("r.tsv"), "--key", "k.p12")
                        .err())
                .contains("only the report");
    }

    private String exported(String... options) throws IOException {
        Cli run = Cli.run(Stream.concat(Stream.of("export", recording, "--out", pdf), Stream.of(options))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return String.join(" ", Studies.pagesOf(Files.readAllBytes(pdf)));
    }
}
