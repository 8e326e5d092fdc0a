package org.nasion.review.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.review.Workspace;

class JournalTest {
    @TempDir
    Path folder;

    @Test
    void sqliteIsPastTheWalResetBug() {
        try (Database database = Schema.DECISIONS.open(folder, Journal.WRITE_AHEAD)) {
            int[] version = Arrays.stream(database.query("SELECT sqlite_version()", row -> row.getString(1))
                            .get(0)
                            .split("\\.", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            assertThat(Arrays.compare(version, new int[] {3, 51, 3})).isNotNegative();
        }
    }

    @Test
    void networkDrivesAreKnownByTypeOrUncPath() {
        assertThat(List.of("nfs4", "cifs", "smbfs", "fuse.sshfs", "lustre"))
                .allMatch(type -> Journal.isOnNetwork("/home", type));
        assertThat(List.of("ext4", "apfs", "NTFS", "overlay", "fuseblk"))
                .noneMatch(type -> Journal.isOnNetwork("/home", type));
        assertThat(Journal.isOnNetwork("\\\\server\\home", "NTFS")).isTrue();
    }

    @Test
    void aWorkspaceThatMovesToANetworkDriveLeavesTheWriteAheadLogAndStillTakesTwoWriters() throws IOException {
        try (Workspace local = Workspace.open(folder)) {
            local.documents().write("one", "1");
        }
        Files.createFile(folder.resolve("on-network-drive"));
        try (Workspace first = Workspace.open(folder);
                Workspace second = Workspace.open(folder)) {
            first.documents().write("two", "2");
            second.documents().write("three", "3");
            assertThat(first.documents().names("")).containsExactlyInAnyOrder("one", "two", "three");
            assertThat(folder.resolve("workspace.db-wal")).doesNotExist();
        }
    }

    @Test
    void forReadingOnlyAnOlderDatabaseOpensUnchangedAndRefusesWrites() throws IOException {
        try (Database database = Schema.RESULTS.open(folder, Journal.WRITE_AHEAD)) {
            database.execute("DROP TABLE block_reach");
            database.execute("PRAGMA user_version = 1");
        }
        byte[] before = Files.readAllBytes(folder.resolve("results.db"));
        try (Database database = Schema.RESULTS.open(folder, Journal.READ_ONLY)) {
            assertThat(database.number("SELECT count(*) FROM block_reach")).isZero();
            assertThat(folder.resolve("results.db-shm")).doesNotExist();
            assertThatThrownBy(() -> database.update("DELETE FROM run")).hasMessageContaining("cannot be written");
        }
        assertThat(folder.resolve("results.db")).hasBinaryContent(before);
    }
}
