package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.review.Workspace;

class ReviewCommandsTest {
    private static byte[] simulated = new byte[0];

    private final Path folder;
    private final Path recording;
    private final InWorkspace here;

    @BeforeAll
    static void simulate(@TempDir Path folder) throws IOException {
        simulated = Files.readAllBytes(InWorkspace.simulated(folder.resolve("once.edf"), 60, 1));
    }

    ReviewCommandsTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        recording = Files.write(Files.createDirectory(folder.resolve("archive")).resolve("night.edf"), simulated);
        here = new InWorkspace(folder.resolve("workspace"));
    }

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("decisions.tsv"), text.replace('|', '\t'));
    }

    private static List<String> column(List<Map<String, String>> rows, String name) {
        return rows.stream().map(row -> Objects.requireNonNull(row.get(name))).toList();
    }

    @Test
    void aDecisionFollowsARenamedFileButNotAnotherOfTheSameName() throws IOException {
        here.succeed("analyze", recording, "--only", "spikes");
        String id = column(here.events(recording), "id").get(0);
        here.succeed("review", recording, "--import", table("decision|id\naccept|" + id), "--reviewer", "Kim");

        Path moved = Files.move(recording, folder.resolve("옮긴 파일.edf"));
        assertThat(here.events(moved).get(0))
                .containsEntry("id", id)
                .containsEntry("status", "accepted")
                .containsEntry("reviewer", "Kim");
        assertThat(here.succeed("review", moved, "--history", id).out()).contains("Kim", "technician", "accept");
        assertThat(here.events(InWorkspace.simulated(recording, 20, 2))).isEmpty();
    }

    @Test
    void importAndExportNeedNoAnalysisAndRunNone() throws IOException {
        here.succeed(
                "review", recording, "--import", table("decision|onset|trial_type\nadd|5|spike"), "--reviewer", "Kim");
        assertThat(column(here.events(recording), "status")).containsExactly("added");
        try (Workspace workspace = Workspace.open(here.folder())) {
            assertThat(workspace.examples(AnalysisKind.SPIKES)).hasSize(1);
        }
        here.succeed("review", recording, "--undo", "--reviewer", "Kim");
        assertThat(here.events(recording)).isEmpty();
    }

    @Test
    void exportShowsWhatWasLastAnalysedAndOnlyWhatWasAskedFor() {
        here.succeed("analyze", recording, "--only", "spikes");
        List<Map<String, String>> first = here.events(recording);
        assertThat(column(first, "trial_type")).containsOnly("spike");

        here.succeed("analyze", recording, "--only", "spikes", "--method", "published");
        assertThat(column(here.events(recording), "model"))
                .isNotEmpty()
                .allMatch(model -> model.startsWith("spikes-published-"));

        assertThat(here.succeed("analyze", recording, "--only", "spikes").out()).contains("already analysed");
        assertThat(here.events(recording)).isEqualTo(first);
    }

    @Test
    void aFolderGoesOnPastBadFilesSkipsFinishedOnesAndEndsWithASummary() throws IOException {
        Path archive = folder.resolve("archive");
        Files.writeString(archive.resolve("broken.edf"), "not EEG");
        Files.writeString(archive.resolve("README.md"), "notes");
        InWorkspace.simulated(Files.createDirectory(archive.resolve("ward")).resolve("night.edf"), 20, 2);

        Cli first = here.run("analyze", archive, "--only", "spikes", "--out", archive.resolve("events"));
        assertThat(first.status()).isEqualTo(1);
        assertThat(first.err()).contains("broken.edf").doesNotContain("Exception");
        assertThat(first.out().strip()).endsWith("Summary: 2 analysed, 0 skipped as finished, 1 failed");
        assertThat(archive.resolve("events").toFile().list()).containsOnly("night_events.tsv", "night-2_events.tsv");

        assertThat(here.run("analyze", archive, "--only", "spikes").out().strip())
                .endsWith("Summary: 0 analysed, 2 skipped as finished, 1 failed");
    }

    @Test
    void resultsFromAnotherComputerAreCollectedAndNotComputedAgain() {
        InWorkspace node = new InWorkspace(folder.resolve("node"));
        node.succeed("analyze", recording, "--review-files", folder.resolve("results"));
        here.succeed("collect", folder.resolve("results"));
        assertThat(here.events(recording)).isNotEmpty().isEqualTo(node.events(recording));
        assertThat(here.succeed("analyze", recording).out()).contains("already analysed");
    }

    @Test
    void anAnalysisWhoseModelIsBrokenStopsNeitherTheOthersNorTheReview() throws IOException {
        Files.writeString(
                Files.createDirectories(here.folder().resolve("models")).resolve("spikes.active"), "spikes-gone");
        Cli result = here.run("analyze", recording);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("spikes failed");
        assertThat(result.out()).contains("change_point");

        here.succeed(
                "review", recording, "--import", table("decision|onset|trial_type\nadd|5|spike"), "--reviewer", "Kim");
        assertThat(column(here.events(recording), "status")).contains("added");
    }

    @Test
    void aBadElectrodeIsRememberedAndMarksNoLongerNameIt() {
        here.succeed("analyze", recording, "--only", "spikes");
        String peak = column(here.events(recording), "channel").get(0).split(",", -1)[0];
        here.succeed("analyze", recording, "--only", "spikes", "--bad", peak);
        assertThat(here.succeed("analyze", recording, "--only", "spikes").out()).contains("already analysed");
        assertThat(column(here.events(recording), "channel"))
                .isNotEmpty()
                .noneMatch(names -> List.of(names.split(",", -1)).contains(peak));
    }

    @Test
    void wrongUsageIsStatusTwoAndBadInputStatusOne() {
        assertThat(here.run("analyze", recording, "--only", "naps").status()).isEqualTo(2);
        assertThat(here.run("review", recording, "--import", "x.tsv").status()).isEqualTo(2);
        assertThat(here.run("export", recording).status()).isEqualTo(2);
        assertThat(here.run("review", recording, "--import", "absent.tsv", "--reviewer", "Kim"))
                .satisfies(result -> assertThat(result.err()).contains("absent.tsv", "no such file"))
                .extracting(Cli::status)
                .isEqualTo(1);
    }
}
