package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCommandsTest {
    @TempDir
    Path folder;

    private InWorkspace nasion;

    @BeforeEach
    void useAWorkspaceOfItsOwn() {
        nasion = new InWorkspace(folder.resolve("workspace"));
    }

    @Test
    void decisionsRetrainAModelWithoutTheRecordingAndSurviveItsActivation() throws IOException {
        Path file = folder.resolve("demo.edf");
        nasion.succeed("demo", "--out", file, "--minutes", 12);
        nasion.succeed("analyze", file, "--only", "spikes");
        Cli tooEarly = nasion.run("retrain", "spikes");
        assertThat(tooEarly.status()).isEqualTo(1);
        assertThat(tooEarly.err()).containsPattern("\\d+ more");

        List<Map<String, String>> proposed = nasion.events(file);
        Path decisions = Files.writeString(
                folder.resolve("decisions.tsv"),
                proposed.stream()
                        .map(row -> row.get("id") + (row.get("subtype").equals("sharp wave") ? "\treject" : "\taccept"))
                        .collect(Collectors.joining("\n", "id\tdecision\n", "\n")));
        nasion.succeed("review", file, "--import", decisions, "--reviewer", "Reader");
        Path archived = Files.move(file, folder.resolve("archived.edf"));
        String bundled = activeSpikeModel();
        Cli simulated = nasion.run("retrain", "spikes");
        assertThat(simulated.status()).isEqualTo(1);
        assertThat(simulated.err()).contains("--include-simulated");
        assertThat(nasion.succeed("retrain", "spikes", "--include-simulated", "--name", "Ward 3")
                        .out())
                .contains("Decisions left out, estimated", "Simulated set", "marks a minute", "Old", "New");
        assertThat(activeSpikeModel()).isEqualTo(bundled);
        nasion.succeed("models", "activate", "Ward 3");
        assertThat(activeSpikeModel()).isNotEqualTo(bundled);

        nasion.succeed("analyze", archived, "--only", "spikes");
        assertThat(nasion.events(archived))
                .filteredOn(row -> row.get("reviewer").equals("Reader"))
                .hasSameSizeAs(proposed);
        nasion.succeed("models", "activate", bundled);
        assertThat(activeSpikeModel()).isEqualTo(bundled);
    }

    @Test
    void aManifestOfEventsScoresAModel() throws IOException {
        nasion.succeed("demo", "--out", folder.resolve("a.edf"), "--minutes", 3);
        Path manifest = Files.writeString(folder.resolve("m.tsv"), "path\tsubject\tevents\na.edf\tA\ta_events.tsv\n");
        assertThat(nasion.succeed("evaluate", "spikes", "--manifest", manifest).out())
                .containsIgnoringCase("sensitivity");
        assertThat(nasion.succeed("evaluate", "patterns", "--manifest", manifest)
                        .out())
                .contains("false an hour");
        assertThat(nasion.run("train", "patterns", "--manifest", manifest).err())
                .contains("fixed rules");
        assertThat(nasion.run("evaluate", "spikes", "--manifest", manifest, "--folds", 2)
                        .err())
                .contains("two subjects");
    }

    @Test
    void aWrongNameIsWrongUsageAndAnUnknownModelIsBadInput() {
        assertThat(nasion.run("retrain", "spindles").status()).isEqualTo(2);
        Cli unknown = nasion.run("models", "activate", "spikes-0");
        assertThat(unknown.status()).isEqualTo(1);
        assertThat(unknown.err()).contains("No model has the id spikes-0");
    }

    private String activeSpikeModel() {
        return nasion.succeed("models")
                .out()
                .lines()
                .filter(line -> line.matches("spikes +\\S+ +active .*"))
                .findFirst()
                .orElseThrow()
                .split(" +", -1)[1];
    }
}
