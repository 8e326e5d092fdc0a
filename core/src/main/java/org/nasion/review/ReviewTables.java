package org.nasion.review;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.Json;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;

/** One recording's log, measurements and current runs in the database. */
final class ReviewTables {
    /** A row with its number, which only ever grows, so a reader can ask for what is new. */
    record Numbered<T>(long number, T value) {}

    private final Database database;
    private final String recording;

    ReviewTables(Database database, String recording) {
        this.database = database;
        this.recording = recording;
    }

    void transaction(Runnable work) {
        database.transaction(work);
    }

    /** False when the log has the action already. */
    boolean append(Action action) {
        return database.update(
                        "INSERT OR IGNORE INTO action (recording, id, json) VALUES (?, ?, ?)",
                        recording,
                        action.id(),
                        ActionJson.write(action).toString())
                > 0;
    }

    List<Numbered<Action>> actionsAfter(long number) {
        return database.query(
                "SELECT number, json FROM action WHERE recording = ? AND number > ? ORDER BY number",
                row -> new Numbered<>(row.getLong(1), actionIn(row)),
                recording,
                number);
    }

    static Action actionIn(ResultSet row) throws SQLException, IOException {
        try {
            return ActionJson.read(Json.MAPPER.readTree(row.getString("json")));
        } catch (RuntimeException e) {
            throw new IOException("a stored action is malformed", e);
        }
    }

    boolean hasActions() {
        return database.number("SELECT EXISTS (SELECT 1 FROM action WHERE recording = ?)", recording) > 0;
    }

    List<Action> actions() {
        return actionsAfter(0).stream().map(Numbered::value).toList();
    }

    void saveMeasurements(Map<Finding, Evidence> measured) {
        database.transaction(() -> measured.forEach((finding, evidence) -> database.update(
                "INSERT OR IGNORE INTO measurement (recording, finding, evidence) VALUES (?, ?, ?)",
                recording,
                ResultCodec.ofFinding(finding),
                evidence.toBytes())));
    }

    Numbered<Map<Finding, Evidence>> measurementsAfter(long number) {
        Map<Finding, Evidence> measured = new LinkedHashMap<>();
        List<Long> numbers = database.query(
                "SELECT number, finding, evidence FROM measurement WHERE recording = ? AND number > ? ORDER BY number",
                row -> {
                    byte[] evidence = row.getBytes(3);
                    measured.put(
                            ResultCodec.finding(row.getBytes(2)),
                            evidence == null ? Evidence.NONE : Evidence.fromBytes(evidence));
                    return row.getLong(1);
                },
                recording,
                number);
        return new Numbered<>(numbers.stream().reduce(number, Math::max), measured);
    }

    List<CurrentRun> currentRuns() {
        return database.query(
                "SELECT analysis, run, version, listed, obstacle FROM current_run WHERE recording = ? ORDER BY analysis",
                row -> new CurrentRun(
                        AnalysisKind.valueOf(row.getString(1)),
                        row.getString(2),
                        row.getString(3),
                        row.getBoolean(4),
                        row.getString(5)),
                recording);
    }

    /** An analysis that was listed stays so. */
    void makeCurrent(CurrentRun run) {
        database.update("""
                INSERT INTO current_run VALUES (?, ?, ?, ?, ?, ?)
                ON CONFLICT DO UPDATE SET run = excluded.run, version = excluded.version,
                    listed = listed OR excluded.listed, obstacle = excluded.obstacle
                WHERE run <> excluded.run OR listed < excluded.listed OR obstacle <> excluded.obstacle""", recording, run.kind().name(), run.key(), run.version(), run.listed(), run.obstacle());
    }
}
