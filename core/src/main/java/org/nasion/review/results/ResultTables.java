package org.nasion.review.results;

import java.util.List;
import java.util.Optional;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Series;
import org.nasion.mark.Detection;
import org.nasion.review.storage.Database;

/** One recording's stored analysis results. A run's key is a hash of all that its results depend on. */
public record ResultTables(Database database, String recording) {
    /** The number under which a run's whole-recording detections lie among its blocks. */
    public static final int FINISH = -1;

    /** Enough to switch between the active, the previous and the published model without computing again. */
    private static final int RUNS_KEPT = 3;

    public void transaction(Runnable work) {
        database.transaction(work);
    }

    /** Notes that a run is in use, and drops the analysis's runs that have gone unused for longest. */
    public void use(String run, AnalysisKind kind) {
        database.transaction(() -> {
            database.update("""
                    INSERT INTO run (key, recording, analysis, used_millis) VALUES (?, ?, ?, ?)
                    ON CONFLICT DO UPDATE SET used_millis = excluded.used_millis""", run, recording, kind.name(), System.currentTimeMillis());
            for (String old : database.query(
                    "SELECT key FROM run WHERE recording = ? AND analysis = ? AND key <> ? ORDER BY used_millis DESC LIMIT -1 OFFSET ?",
                    row -> row.getString(1),
                    recording,
                    kind.name(),
                    run,
                    RUNS_KEPT - 1)) {
                database.update("DELETE FROM block WHERE run = ?", old);
                database.update("DELETE FROM run WHERE key = ?", old);
            }
        });
    }

    public List<String> runs() {
        return database.query(
                "SELECT key FROM run WHERE recording = ? ORDER BY used_millis DESC",
                row -> row.getString(1),
                recording);
    }

    /** Includes {@link #FINISH}. */
    public List<Integer> blockNumbers(String run) {
        return database.query("SELECT number FROM block WHERE run = ? ORDER BY number", row -> row.getInt(1), run);
    }

    public long detectionBytes(String run) {
        return database.number("SELECT coalesce(sum(length(detections)), 0) FROM block WHERE run = ?", run);
    }

    public void saveBlock(String run, int number, BlockResult result) {
        database.update(
                "INSERT OR REPLACE INTO block VALUES (?, ?, ?, ?)",
                run,
                number,
                ResultCodec.ofDetections(result.detections()),
                ResultCodec.ofSeries(result.series()));
    }

    void saveFinish(String run, String context, List<Detection> detections) {
        database.transaction(() -> {
            saveBlock(run, FINISH, new BlockResult(detections, List.of()));
            markFinished(run, context);
        });
    }

    public void markFinished(String run, String context) {
        database.update("UPDATE run SET finish_context = ? WHERE key = ?", context, run);
    }

    /** Empty until the run is finished. */
    public Optional<String> finishContext(String run) {
        return database.first(
                "SELECT finish_context FROM run WHERE key = ? AND finish_context IS NOT NULL",
                row -> row.getString(1),
                run);
    }

    public List<Detection> detections(String run, int number) {
        return database.first(
                        "SELECT detections FROM block WHERE run = ? AND number = ?",
                        row -> ResultCodec.detections(row.getBytes(1)),
                        run,
                        number)
                .orElse(List.of());
    }

    public List<Series> series(String run, int number) {
        return database.first(
                        "SELECT series FROM block WHERE run = ? AND number = ?",
                        row -> ResultCodec.series(row.getBytes(1)),
                        run,
                        number)
                .orElse(List.of());
    }

    /** A block at a time, so that a decision or a running analysis never waits long for the database. */
    public List<Series> series(String run, String name) {
        return blockNumbers(run).stream()
                .flatMap(number -> series(run, number).stream())
                .filter(series -> series.name().equals(name))
                .toList();
    }

    public List<Proposal> proposals(String run, List<Detection> detections) {
        return detections.stream()
                .map(detection -> new Proposal(detection.id(recording), SharedDetections.of(detection), run))
                .toList();
    }
}
