package org.nasion.review.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class UncPathTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aServersNameMovesIntoThePath(@TempDir Path folder) throws SQLException {
        // The folder's first name stands in for the server, so that SQLite itself judges both forms.
        URI asUnc = URI.create(folder.resolve("a b.db").toUri().toString().replace("file:///", "file://"));

        assertThatThrownBy(() -> DriverManager.getConnection("jdbc:sqlite:" + asUnc))
                .hasMessageContaining("authority");
        DriverManager.getConnection("jdbc:sqlite:" + Database.withoutHost(asUnc))
                .close();
        assertThat(folder.resolve("a b.db")).exists();
    }
}
