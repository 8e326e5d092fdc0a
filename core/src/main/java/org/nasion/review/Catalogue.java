package org.nasion.review;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.nasion.base.Internal;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.storage.CatalogueRow;
import org.nasion.review.storage.Database;
import org.nasion.review.storage.Origin;

/** The recordings that the workspace has seen. These calls use the disk. */
public final class Catalogue {
    private final Database database;

    Catalogue(Database database) {
        this.database = database;
    }

    /** Notes that a recording has been opened from this place. */
    public void opened(String fingerprint, Path path, RecordingInfo info) {
        enter(new CatalogueRow(
                fingerprint,
                Path.of(textOf(path)),
                System.currentTimeMillis(),
                info.durationMicros(),
                Times.micros(info.recordedSeconds())));
        Origin origin = Origin.of(info);
        if (!originOf(fingerprint).equals(Optional.of(origin))) {
            new Documents(database, "").write(Origin.documentName(fingerprint), origin.toText());
        }
    }

    /** Empty for a recording that only release 0.1.0 has opened. */
    @Internal
    public Optional<Origin> originOf(String fingerprint) {
        return new Documents(database, "")
                .read(Origin.documentName(fingerprint))
                .map(Origin::parse);
    }

    /** Where the recording was last opened from, even if it has been taken off the recent list. */
    @Internal
    public Optional<Path> pathOf(String fingerprint) {
        return database.first(
                "SELECT path FROM recording WHERE fingerprint = ?", row -> Path.of(row.getString(1)), fingerprint);
    }

    public void saveProgress(String fingerprint, Tally tally) {
        database.update(
                "UPDATE recording SET marks = ?1, decided = ?2 WHERE fingerprint = ?3 AND (marks <> ?1 OR decided <> ?2)",
                tally.marks(),
                tally.decided(),
                fingerprint);
    }

    /** The latest first. */
    public List<RecentStudy> recent(int most) {
        return database.query(
                """
                SELECT fingerprint, path, opened_millis, duration_micros, marks, decided, recorded_micros FROM recording
                WHERE opened_millis > 0 ORDER BY opened_millis DESC LIMIT ?""",
                row -> new RecentStudy(
                        row.getString(1),
                        Path.of(row.getString(2)),
                        Instant.ofEpochMilli(row.getLong(3)),
                        row.getLong(4),
                        row.getInt(5),
                        row.getInt(6),
                        readShare(row.getString(1), row.getLong(7))),
                most);
    }

    private double readShare(String fingerprint, long recordedMicros) {
        long readMicros = new RecordingSettings(new Documents(database, fingerprint))
                .readRanges().stream().mapToLong(Span::durationMicros).sum();
        return Math.min(1, (double) readMicros / Math.max(1, recordedMicros));
    }

    @Internal
    public List<CatalogueRow> listed() {
        return CatalogueRow.all(database);
    }

    @Internal
    public Optional<CatalogueRow> listed(String fingerprint) {
        return CatalogueRow.find(database, fingerprint);
    }

    @Internal
    public void enter(CatalogueRow row) {
        row.save(database);
    }

    /** Takes a recording off the recent list. Its review stays. */
    public void hide(String fingerprint) {
        database.update("UPDATE recording SET opened_millis = 0 WHERE fingerprint = ?", fingerprint);
    }

    /** The fingerprint of the recording last opened from this place. */
    public Optional<String> lastAt(Path path) {
        return allAt(path).stream().findFirst();
    }

    /** The fingerprints of all recordings that were last opened from this place, the latest first. */
    @Internal
    public List<String> allAt(Path path) {
        return database.query(
                "SELECT fingerprint FROM recording WHERE path = ? ORDER BY opened_millis DESC",
                row -> row.getString(1),
                textOf(path));
    }

    private static String textOf(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }
}
