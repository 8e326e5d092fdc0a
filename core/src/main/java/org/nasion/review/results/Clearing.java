package org.nasion.review.results;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.nasion.base.ProblemException;
import org.nasion.base.log.Log;
import org.nasion.review.storage.Database;

/**
 * What clearing old analysis results did. Decisions lie in the other database, each with its own copy of its detection.
 *
 * @param recordings how many lost results
 */
public record Clearing(int recordings, long bytesFreed, long bytesLeft) {
    /** Deletes the runs that nothing has asked for since then, and gives their space back to the disk. */
    public static Clearing of(Database results, Instant unusedSince) {
        long before = bytes(results);
        long millis = unusedSince.toEpochMilli();
        List<String> recordings = results.query(
                "SELECT DISTINCT recording FROM run WHERE used_millis <= ?", row -> row.getString(1), millis);
        // A recording at a time, so that the journal stays small on a disk that is nearly full.
        for (String recording : recordings) {
            results.transaction(() -> {
                for (String table : List.of("block", "block_reach")) {
                    results.update(
                            "DELETE FROM " + table
                                    + " WHERE run IN (SELECT key FROM run WHERE recording = ? AND used_millis <= ?)",
                            recording,
                            millis);
                }
                results.update("DELETE FROM run WHERE recording = ? AND used_millis <= ?", recording, millis);
            });
        }
        try {
            if (results.number("PRAGMA freelist_count") > 0) {
                results.execute("VACUUM");
                results.execute("PRAGMA wal_checkpoint(TRUNCATE)");
            }
        } catch (ProblemException noRoomForTheCopy) {
            Log.fault("shrinking the results, whose free pages will be used again", noRoomForTheCopy);
        }
        long after = bytes(results);
        return new Clearing(recordings.size(), Math.max(0, before - after), after);
    }

    private static long bytes(Database results) {
        return results.number("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size");
    }

    public String summary() {
        return String.format(
                Locale.ROOT,
                "Recordings whose old results were cleared: %d. That freed %.1f MB, and %.1f MB of results remain. Every decision and report is kept.",
                recordings,
                bytesFreed / 1e6,
                bytesLeft / 1e6);
    }
}
