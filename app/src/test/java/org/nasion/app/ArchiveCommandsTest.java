package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveCommandsTest {
    private final Path folder;
    private final InWorkspace here;

    ArchiveCommandsTest(@TempDir Path folder) {
        this.folder = folder;
        here = new InWorkspace(folder.resolve("workspace"));
    }

    @Test
    void aFileThatFailsLeavesItsTablesNameUnused() throws IOException {
        Path broken =
                Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("x.txt"), "no EEG");
        here.run(
                "analyze",
                broken,
                text("x.txt"),
                "--rate",
                100,
                "--only",
                "changes",
                "--out",
                folder.resolve("events"));
        assertThat(folder.resolve("events").toFile().list()).containsOnly("x-2_events.tsv");
    }

    @Test
    void labelsUnderATablesNameAreKept() throws IOException {
        Files.writeString(folder.resolve("x_events.tsv"), "onset\tduration\n1\t2\n");
        for (int run = 0; run < 2; run++) {
            here.succeed("analyze", text("x.txt"), "--rate", 100, "--only", "changes", "--out", folder);
        }
        assertThat(folder.resolve("x_events.tsv.orig")).hasContent("onset\tduration\n1\t2\n");
        assertThat(folder.resolve("x_events.tsv.orig2")).doesNotExist();
    }

    @Test
    void anUnknownExportFormatIsWrongUsage() throws IOException {
        assertThat(here.run("export", text("x.txt"), "--rate", 100, "--out", folder.resolve("x.xlsx"))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void scoringFollowsARecordingsStoredRate() throws IOException {
        Path file = text("x.txt");
        Path manifest = manifest(3);
        assertThat(here.run("evaluate", "changes", "--manifest", manifest).err())
                .contains("--rate");
        here.succeed("review", file, "--rate", 100);
        here.succeed("evaluate", "changes", "--manifest", manifest);
    }

    @Test
    void onsetsInMillisecondsAreNotScored() throws IOException {
        text("x.txt");
        Cli result = here.run("evaluate", "changes", "--manifest", manifest(3000), "--rate", 100);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("m.tsv", "line 2", "in seconds");
    }

    private Path manifest(int onset) throws IOException {
        Files.writeString(folder.resolve("e.tsv"), "onset\ttrial_type\n" + onset + "\tchange_point\n");
        return Files.writeString(folder.resolve("m.tsv"), "path\tsubject\tevents\nx.txt\t1\te.tsv\n");
    }

    private Path text(String name) throws IOException {
        return Files.writeString(folder.resolve(name), "12\n-7\n3\n".repeat(1000));
    }

    @Test
    void marksOfARangeWithNoStartAreNotImportedOntoOtherSamples() throws IOException {
        Path file = text("x.txt");
        Path table = Files.writeString(folder.resolve("d.tsv"), "decision\tonset\ttrial_type\nadd\t7\tspike\n");
        here.succeed("review", file, "--rate", 173.61, "--import", table, "--reviewer", "A");
        here.succeed("export", file, "--out", folder.resolve("whole.edf"));
        here.succeed("export", file, "--from", 5, "--out", folder.resolve("part.edf"));
        here.succeed("review", file, "--import", folder.resolve("whole.edf"), "--reviewer", "A");
        assertThat(here.run("review", file, "--import", folder.resolve("part.edf"), "--reviewer", "A")
                        .err())
                .contains("cannot be placed");
        assertThat(here.events(file)).extracting(row -> row.get("onset")).containsExactly("7.0");
    }
}
