package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Json;
import org.nasion.base.Progress;
import org.nasion.format.edf.EdfWriter;
import org.nasion.simulation.SyntheticEeg;

class StudiesCommandTest {
    private final Path folder;
    private final Path night;
    private final InWorkspace lab;

    StudiesCommandTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        night = Files.createDirectory(folder.resolve("night"));
        lab = new InWorkspace(folder.resolve("lab"));
    }

    private Path quiet(String name, int seconds) {
        EdfWriter.write(
                SyntheticEeg.of(List.of("F7", "F8", "O1", "O2"), 256, seconds, name.hashCode()),
                night.resolve(name),
                Progress.NONE);
        return night.resolve(name);
    }

    private static List<JsonNode> studies(InWorkspace workspace) throws IOException {
        return Json.MAPPER
                .readTree(workspace.succeed("studies", "--json").out())
                .valueStream()
                .toList();
    }

    private static List<String> states(InWorkspace workspace) throws IOException {
        return studies(workspace).stream()
                .map(row -> Path.of(row.get("path").asText()).getFileName() + " "
                        + row.get("state").asText())
                .toList();
    }

    private Path adding(String kind) throws IOException {
        return Files.writeString(
                folder.resolve("add.tsv"), "decision\tonset\tduration\ttrial_type\nadd\t2\t12\t" + kind + "\n");
    }

    @Test
    void aSeizureComesFirstABadFileStopsNothingAndTheScreeningReachesTheOtherComputer() throws IOException {
        quiet("a.edf", 20);
        Path urgent = quiet("z.edf", 20);
        Files.writeString(night.resolve("bad.edf"), "no recording");
        assertThat(lab.run("studies", "add", night).status()).isOne();
        lab.succeed("review", urgent, "--reviewer", "Tom", "--import", adding("seizure"));
        assertThat(states(lab)).containsExactly("z.edf analysed", "bad.edf failed", "a.edf analysed");
        assertThat(studies(lab).get(1).get("problem").asText()).contains("bad.edf");

        Path share = Files.createDirectory(folder.resolve("share"));
        InWorkspace office = new InWorkspace(folder.resolve("office"));
        lab.succeed("department", share);
        office.succeed("department", share);
        lab.succeed("studies", "screen", urgent, "--reviewer", "Tom", "--summary", "One seizure");
        assertThat(states(office)).containsExactly("z.edf screened", "a.edf analysed");
        JsonNode first = studies(office).get(0);
        assertThat(Stream.of("seizures", "screenedBy", "summary", "durationSeconds")
                        .map(name -> first.get(name).asText()))
                .containsExactly("1", "Tom", "One seizure", "20.0");
        office.succeed("clear", "--older-than", "0");
        assertThat(studies(office).get(1).get("state").asText()).isEqualTo("analysed");
    }

    @Test
    void aWatchedFolderQueuesWhatArrivesAndAGrowingFileIsBeingRecorded() throws IOException {
        lab.succeed("studies", "watch", night);
        Path file = quiet("a.edf", 40);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
        assertThat(states(lab)).containsExactly("a.edf waiting");
        lab.succeed("studies", "run");
        assertThat(states(lab)).containsExactly("a.edf analysed");
        Files.write(file, whole);
        assertThat(states(lab)).containsExactly("a.edf recording");
        lab.succeed("studies", "run");
        assertThat(states(lab)).containsExactly("a.edf analysed");
    }

    @Test
    void aReplacedFilesPatientNeverStandsBesideTheOldFindings() throws IOException {
        Path file = quiet("a.edf", 20);
        lab.succeed("review", file, "--reviewer", "Tom", "--import", adding("seizure"));
        Files.move(quiet("b.edf", 20), file, StandardCopyOption.REPLACE_EXISTING);
        assertThat(studies(lab)).singleElement().satisfies(row -> {
            assertThat(row.get("patientId").isNull()).isTrue();
            assertThat(row.get("problem").asText()).contains("replaced");
        });
    }

    @Test
    void aScreenedStudyWhoseFileIsOutOfReachIsListedAndFoundUnderItsOtherPath() throws IOException {
        Path share = Files.createDirectory(folder.resolve("share"));
        InWorkspace office = new InWorkspace(folder.resolve("office"));
        lab.succeed("department", share);
        lab.succeed("studies", "screen", quiet("a.edf", 20), "--reviewer", "Tom");
        Path elsewhere = Files.move(night.resolve("a.edf"), folder.resolve("b.edf"));
        office.succeed("department", share);
        assertThat(states(office)).containsExactly("a.edf screened");
        assertThat(studies(office).get(0).get("patientId").asText()).isEqualTo("SIMULATED");
        office.succeed("studies", "add", elsewhere);
        assertThat(states(office)).containsExactly("b.edf screened");
    }

    @Test
    void aFailureIsPastOnceTheFileHasBeenAnalysedAnotherWay() throws IOException {
        Path text = Files.writeString(night.resolve("a.txt"), "12\n-7\n3\n".repeat(700));
        assertThat(lab.run("studies", "add", text).status()).isOne();
        assertThat(states(lab)).containsExactly("a.txt failed");
        lab.succeed("analyze", text, "--rate", "200");
        assertThat(states(lab)).containsExactly("a.txt analysed");
    }
}
