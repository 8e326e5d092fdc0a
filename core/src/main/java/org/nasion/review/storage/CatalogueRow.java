package org.nasion.review.storage;

import java.nio.file.Path;
import java.util.List;

/** A recording on the workspace's list, as it was when last opened. */
public record CatalogueRow(String recording, Path path, long openedMillis, long durationMicros, long recordedMicros) {
    /** The latest first. */
    public static List<CatalogueRow> all(Database decisions) {
        return decisions.query(
                "SELECT fingerprint, path, opened_millis, duration_micros, recorded_micros FROM recording WHERE opened_millis > 0 ORDER BY opened_millis DESC",
                row -> new CatalogueRow(
                        row.getString(1), Path.of(row.getString(2)), row.getLong(3), row.getLong(4), row.getLong(5)));
    }
}
