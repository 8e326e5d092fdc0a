package org.nasion.review.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Series;
import org.nasion.mark.Detection;
import org.nasion.review.storage.Database;

/**
 * One recording's stored analysis results. A run's key is a hash of all that its results depend on.
 *
 * @param idSeed what stands for the recording in keys and mark ids
 */
public record ResultTables(Database database, String recording, Supplier<String> idSeed) {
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
                database.update("DELETE FROM block_reach WHERE run = ?", old);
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

    /** Each block's {@link Reach}, {@link #FINISH} included. */
    public SortedMap<Integer, Long> reaches(String run) {
        SortedMap<Integer, Long> reaches = new TreeMap<>();
        database.query(
                        "SELECT number, coalesce(micros, ?) FROM block LEFT JOIN block_reach USING (run, number) WHERE run = ?",
                        row -> Map.entry(row.getInt(1), row.getLong(2)),
                        Reach.UNKNOWN,
                        run)
                .forEach(block -> reaches.put(block.getKey(), block.getValue()));
        return reaches;
    }

    /** Empty when there is no such block. */
    public Optional<Long> reach(String run, int number) {
        return database.first(
                "SELECT coalesce(micros, ?) FROM block LEFT JOIN block_reach USING (run, number) WHERE run = ? AND number = ?",
                row -> row.getLong(1),
                Reach.UNKNOWN,
                run,
                number);
    }

    /** For a recording that has grown: of the blocks that 0.1.0 stored, the last two and the finish may have met its end. */
    public void doubtUnknownReach() {
        database.update("""
                INSERT OR IGNORE INTO block_reach
                SELECT run, number, iif(number = ? OR number + 1 >= (SELECT max(number) FROM block later WHERE later.run = block.run), 0, ?)
                FROM block WHERE run IN (SELECT key FROM run WHERE recording = ?)""", FINISH, Reach.ALL, recording);
    }

    /** False, with nothing saved, when another process has stored the block from more of the recording. Call it in a transaction. */
    public boolean saveBlock(String run, int number, long reach, BlockResult result) {
        if (reach(run, number)
                .filter(stored -> stored != Reach.UNKNOWN && stored > reach)
                .isPresent()) {
            return false;
        }
        database.update(
                "INSERT OR REPLACE INTO block VALUES (?, ?, ?, ?)",
                run,
                number,
                ResultCodec.ofDetections(result.detections()),
                ResultCodec.ofSeries(result.series()));
        if (reach != Reach.UNKNOWN) {
            database.update("INSERT OR REPLACE INTO block_reach VALUES (?, ?, ?)", run, number, reach);
        }
        return true;
    }

    public void markFinished(String run, String context) {
        database.update("UPDATE run SET finish_context = ? WHERE key = ?", context, run);
    }

    /** Whether the run was finished when the recording was at least this long. */
    public boolean isFinishedTo(String run, long durationMicros) {
        return finishContext(run).isPresent()
                && reach(run, FINISH).filter(reach -> reach >= durationMicros).isPresent();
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
        String seed = idSeed.get();
        return detections.stream()
                .map(detection -> new Proposal(detection.id(seed), SharedDetections.of(detection), run))
                .toList();
    }
}
