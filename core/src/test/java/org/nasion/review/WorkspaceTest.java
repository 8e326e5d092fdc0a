package org.nasion.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nasion.review.Scripted.FINGERPRINT;
import static org.nasion.review.Scripted.NORA;
import static org.nasion.review.Scripted.TOM;
import static org.nasion.review.Scripted.spike;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.ProblemException;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Span;
import org.nasion.review.storage.Backups;
import org.nasion.review.storage.Database;

class WorkspaceTest {
    private final Path folder;

    WorkspaceTest(@TempDir Path parent) {
        folder = parent.resolve("작업 공간 ?#%20");
    }

    private void addAndClose(double... onsetsSeconds) {
        try (Workspace workspace = Workspace.open(folder)) {
            Review review = workspace.review(FINGERPRINT);
            Arrays.stream(onsetsSeconds).forEach(onset -> review.decide(TOM, List.of(Change.add(spike(onset)))));
        }
    }

    private static int marksIn(Workspace workspace) {
        return workspace.review(FINGERPRINT).marks().size();
    }

    private void overwrite(Path file, long position, int bytes) throws IOException {
        byte[] noise = new byte[bytes];
        new Random(1).nextBytes(noise);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.write(ByteBuffer.wrap(noise), position);
        }
    }

    private List<Path> filesUnder(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.toList();
        }
    }

    @Test
    void aDamagedWorkspaceIsSetAsideAndRestoredWithANotice() throws IOException {
        addAndClose(1, 2);
        overwrite(folder.resolve("workspace.db"), 0, 5000);
        byte[] damaged = Files.readAllBytes(folder.resolve("workspace.db"));
        try (Workspace workspace = Workspace.open(folder)) {
            assertThat(workspace.notices()).singleElement().asString().contains("damaged", "restored from the backup");
            assertThat(marksIn(workspace)).isEqualTo(2);
        }
        assertThat(filesUnder(folder.resolve("damaged")))
                .filteredOn(file -> file.endsWith("workspace.db"))
                .singleElement()
                .satisfies(file -> assertThat(file).hasBinaryContent(damaged));
        try (Workspace workspace = Workspace.open(folder)) {
            assertThat(workspace.notices()).isEmpty();
        }
    }

    @Test
    void anEmptiedWorkspaceIsRestoredFromTheLatestSoundBackup() throws IOException {
        addAndClose(1);
        addAndClose(2);
        overwrite(new Backups(folder).list().get(0), 0, 5000);
        Files.write(folder.resolve("workspace.db"), new byte[0]);
        try (Workspace workspace = Workspace.open(folder)) {
            assertThat(workspace.notices()).hasSize(1);
            assertThat(marksIn(workspace)).isEqualTo(1);
        }
    }

    @Test
    void decisionsLaterThanTheBackupAreRescuedFromTheDamagedFile() throws IOException {
        addAndClose(1);
        addAndClose(2, 3);
        Files.delete(new Backups(folder).list().get(0));
        long position;
        try (Database database = new Database(folder.resolve("workspace.db"))) {
            position = (database.number("SELECT rootpage FROM sqlite_schema WHERE name = 'reviewer'") - 1)
                    * database.number("PRAGMA page_size");
        }
        overwrite(folder.resolve("workspace.db"), position, 100);
        try (Workspace workspace = Workspace.open(folder)) {
            assertThat(workspace.notices()).singleElement().asString().contains("2 later actions");
            assertThat(marksIn(workspace)).isEqualTo(3);
        }
    }

    @Test
    void aGarbledActionIsRepairedAtTheNextStartThoughItIsInTheBackupToo() {
        addAndClose(1);
        addAndClose(2, 3);
        try (Workspace workspace = Workspace.open(folder)) {
            workspace.decisions().update("UPDATE action SET json = '{}' WHERE number = 1");
        }
        try (Workspace workspace = Workspace.open(folder)) {
            assertThatThrownBy(() -> marksIn(workspace)).hasMessageContaining("damaged");
        }
        try (Workspace workspace = Workspace.open(folder)) {
            assertThat(marksIn(workspace)).isEqualTo(3);
        }
    }

    @Test
    void damagedResultsCostNoDecisionAndAreComputedAgain() throws IOException {
        try (Workspace workspace = Workspace.open(folder)) {
            Review review = workspace.review(FINGERPRINT);
            Scripted.run(review, Scripted.spikes("one", 10, 20));
            review.decide(TOM, List.of(Change.accept(Scripted.idAt(review, 0))));
        }
        overwrite(folder.resolve("results.db"), 4096, 20_000);
        try (Workspace workspace = Workspace.open(folder)) {
            Review review = workspace.review(FINGERPRINT);
            assertThat(workspace.notices()).hasSize(1);
            assertThat(Scripted.statuses(review)).containsExactly(MarkStatus.ACCEPTED);
            Scripted.run(review, Scripted.spikes("one", 10, 20));
            assertThat(Scripted.statuses(review)).containsExactly(MarkStatus.ACCEPTED, MarkStatus.PROPOSED);
        }
    }

    @Test
    void oneFromANewerVersionIsRefusedUntouched() throws IOException {
        addAndClose(1);
        try (Database database = new Database(folder.resolve("workspace.db"))) {
            database.execute("PRAGMA user_version = 99");
        }
        byte[] before = Files.readAllBytes(folder.resolve("workspace.db"));
        List<Path> files = filesUnder(folder);

        assertThatThrownBy(() -> Workspace.open(folder))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("newer version");
        assertThat(folder.resolve("workspace.db")).hasBinaryContent(before);
        assertThat(filesUnder(folder)).containsExactlyInAnyOrderElementsOf(files);
    }

    @Test
    void onAFullDiskADecisionFailsPlainlyAndNeverLooksSaved() {
        try (Workspace workspace = Workspace.open(folder)) {
            Review review = workspace.review(FINGERPRINT);
            List<Change> changes = List.of(Change.add(spike(1)).withComment("x".repeat(20_000)));
            workspace.decisions().execute("PRAGMA max_page_count = 1");

            assertThatThrownBy(() -> review.decide(changes))
                    .isInstanceOf(ProblemException.class)
                    .hasMessageContaining("disk is full");
            assertThat(review.marks().size()).isZero();
            assertThat(review.canUndo()).isFalse();

            workspace.decisions().execute("PRAGMA max_page_count = 100000");
            review.decide(changes);
            assertThat(marksIn(workspace)).isEqualTo(1);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void nothingIsAcknowledgedOnceTheDatabaseHasBeenMovedAway() throws IOException {
        try (Workspace workspace = Workspace.open(folder)) {
            Files.move(folder.resolve("workspace.db"), folder.resolve("elsewhere.db"));
            assertThatThrownBy(() -> workspace.review(FINGERPRINT).decide(List.of(Change.add(spike(1)))))
                    .hasMessageContaining("nothing was saved");
        }
    }

    @Test
    void backupsKeepTheLatestThreeAndTheLastOfSevenDays() throws IOException {
        addAndClose(1);
        for (int day = 10; day < 20; day++) {
            for (String time : List.of("080000", "170000")) {
                Files.createFile(folder.resolve("backups/workspace-200101" + day + "T" + time + ".000Z.db"));
            }
        }
        addAndClose(2);
        addAndClose(3);
        addAndClose();
        assertThat(new Backups(folder)
                        .list().stream()
                                .skip(3)
                                .limit(5)
                                .map(file -> String.valueOf(file.getFileName()).substring(16, 21)))
                .containsExactly("19T17", "18T17", "17T17", "16T17", "15T17");
        assertThat(new Backups(folder).list()).hasSizeBetween(8, 9);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void everyFileIsPrivateToTheUser() throws IOException {
        addAndClose(1);
        try (Workspace workspace = Workspace.open(folder)) {
            workspace.reviewers().choose(NORA);
            for (Path file : filesUnder(folder)) {
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                        .as("%s", file)
                        .endsWith("------");
            }
        }
    }

    @Test
    void remembersTheReviewerSettingsAndRecentStudies() {
        try (Workspace workspace = Workspace.open(folder)) {
            workspace.reviewers().choose(NORA);
            workspace
                    .catalogue()
                    .opened(
                            FINGERPRINT,
                            folder.resolve("a.edf"),
                            Scripted.READER.recording().info());
            RecordingSettings settings = workspace.review(FINGERPRINT).settings();
            settings.setBadElectrodes(Set.of("F7", "Cz"));
            settings.addReadRanges(List.of(Span.ofSeconds(0, 100)));
            settings.addReadRanges(List.of(Span.ofSeconds(50, 100)));
        }
        try (Workspace workspace = Workspace.open(folder)) {
            assertThat(workspace.reviewers().current())
                    .isEqualTo(NORA)
                    .isEqualTo(workspace.reviewers().named(" nora "));
            assertThat(workspace.review(FINGERPRINT).settings().badElectrodes()).containsOnly("F7", "Cz");
            assertThat(workspace.catalogue().recent(5))
                    .extracting(RecentStudy::readShare)
                    .containsExactly(0.25);
        }
    }

    @Test
    void aSealedDocumentCanBeNeitherChangedNorDeleted() {
        try (Workspace workspace = Workspace.open(folder)) {
            Documents documents = workspace.review(FINGERPRINT).documents();
            documents.seal("report", "signed");
            assertThatThrownBy(() -> documents.seal("report", "other")).isInstanceOf(ProblemException.class);
            assertThatThrownBy(() -> documents.write("report", "other")).isInstanceOf(ProblemException.class);
            assertThatThrownBy(() -> documents.delete("report")).isInstanceOf(ProblemException.class);
            assertThat(documents.read("report")).contains("signed");
        }
    }

    @Test
    void theDataFolderComesFromTheEnvironmentAlone() {
        assertThat(WorkspaceFolder.dataFolder("Windows 11", Map.of("LOCALAPPDATA", "local")::get, "kim"))
                .isEqualTo(Path.of("local"));
        assertThat(WorkspaceFolder.dataFolder("Windows 11", name -> null, "kim"))
                .isEqualTo(Path.of("kim/AppData/Local"));
        assertThat(WorkspaceFolder.dataFolder("Mac OS X", name -> null, "kim"))
                .isEqualTo(Path.of("kim/Library/Application Support"));
        assertThat(WorkspaceFolder.dataFolder("Linux", Map.of("HOME", "lee", "XDG_DATA_HOME", "")::get, "?"))
                .isEqualTo(Path.of("lee/.local/share"));
    }

    @Test
    void clearingOldResultsFreesSpaceKeepsDecisionsAndIsUndoneByAnalysing() {
        try (Workspace workspace = Workspace.open(folder)) {
            Review review = workspace.review(FINGERPRINT);
            Scripted many = Scripted.spikes(
                    "one", IntStream.range(0, 500).asDoubleStream().toArray());
            Scripted.run(review, many);
            review.decide(TOM, List.of(Change.accept(Scripted.idAt(review, 0))));
            assertThat(workspace.clearResults(Duration.ofDays(1)).recordings()).isZero();
            assertThat(workspace.clearResults(Duration.ZERO).bytesFreed()).isPositive();
            Review cleared = workspace.review(FINGERPRINT);
            assertThat(Scripted.statuses(cleared)).containsExactly(MarkStatus.ACCEPTED);
            assertThat(workspace.examples(AnalysisKind.SPIKES)).hasSize(1);
            Scripted.run(cleared, many);
            assertThat(cleared.marks().all()).isEqualTo(review.marks().all());
        }
    }
}
