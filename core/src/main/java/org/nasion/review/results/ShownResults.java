package org.nasion.review.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nasion.analysis.AnalysisKind;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.review.storage.Database;

/** What the decisions database holds of a recording's results: the runs on view, and the evidence for people's own findings. */
public record ShownResults(Database database, String recording) {
    public List<CurrentRun> currentRuns() {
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
    public void makeCurrent(CurrentRun run) {
        database.update("""
                INSERT INTO current_run VALUES (?, ?, ?, ?, ?, ?)
                ON CONFLICT DO UPDATE SET run = excluded.run, version = excluded.version,
                    listed = listed OR excluded.listed, obstacle = excluded.obstacle
                WHERE run <> excluded.run OR listed < excluded.listed OR obstacle <> excluded.obstacle""", recording, run.kind().name(), run.key(), run.version(), run.listed(), run.obstacle());
    }

    public void saveMeasurements(Map<Finding, Evidence> measured) {
        database.transaction(() -> measured.forEach((finding, evidence) -> database.update(
                "INSERT OR IGNORE INTO measurement (recording, finding, evidence) VALUES (?, ?, ?)",
                recording,
                ResultCodec.ofFinding(finding),
                evidence.toBytes())));
    }

    public Database.Numbered<Map.Entry<Finding, Evidence>> measurementsAfter(long number) {
        return database.numbered(
                "SELECT number, finding, evidence FROM measurement WHERE recording = ? AND number > ? ORDER BY number",
                row -> Map.entry(
                        ResultCodec.finding(row.getBytes(2)),
                        Evidence.fromBytes(Objects.requireNonNullElse(row.getBytes(3), new byte[0]))),
                recording,
                number);
    }

    public Map<Finding, Evidence> measurements() {
        Map<Finding, Evidence> all = new LinkedHashMap<>();
        measurementsAfter(0).rows().forEach(row -> all.put(row.getKey(), row.getValue()));
        return all;
    }
}
