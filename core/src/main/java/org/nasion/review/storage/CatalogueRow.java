package org.nasion.review.storage;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** A recording on the workspace's list, as it was when last opened. */
public record CatalogueRow(String recording, Path path, long openedMillis, long durationMicros, long recordedMicros) {
    private static final String SELECT =
            "SELECT fingerprint, path, opened_millis, duration_micros, recorded_micros FROM recording WHERE ";

    /** The latest first. */
    public static List<CatalogueRow> all(Database decisions) {
        return decisions.query(SELECT + "opened_millis > 0 ORDER BY opened_millis DESC", CatalogueRow::of);
    }

    public static Optional<CatalogueRow> find(Database decisions, String recording) {
        return decisions.first(SELECT + "fingerprint = ?", CatalogueRow::of, recording);
    }

    private static CatalogueRow of(ResultSet row) throws SQLException {
        return new CatalogueRow(
                row.getString(1), Path.of(row.getString(2)), row.getLong(3), row.getLong(4), row.getLong(5));
    }

    /** In place of any row of the same recording. */
    public void save(Database decisions) {
        decisions.update("""
                INSERT INTO recording (fingerprint, path, duration_micros, recorded_micros, opened_millis) VALUES (?, ?, ?, ?, ?)
                ON CONFLICT DO UPDATE SET path = excluded.path, duration_micros = excluded.duration_micros,
                    recorded_micros = excluded.recorded_micros, opened_millis = excluded.opened_millis""", recording, path.toString(), durationMicros, recordedMicros, openedMillis);
    }
}
