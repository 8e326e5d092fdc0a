package org.nasion.review.storage;

import java.nio.file.Path;

/** Copies what can still be read of a damaged database's log and documents into a restored one. */
final class Salvage {
    /** Rows are asked for one by one, so that a bad page costs only its own. This many misses in a row end the search. */
    private static final int MOST_MISSES = 2000;

    private Salvage() {}

    /** Returns the number of actions that the restored database lacked. */
    static int copy(Path damagedFile, Database restored, LogTable.Parser<?> actions) {
        if (damagedFile.toFile().length() == 0) {
            return 0;
        }
        long before = restored.number("SELECT count(*) FROM action");
        try (Database damaged = new Database(damagedFile)) {
            restored.transaction(() -> {
                eachRow(
                        damaged,
                        "action",
                        row -> actions.parse(row) != null
                                && new LogTable(restored, row.getString("recording"))
                                        .appendRow(row.getString("id"), row.getString("json")));
                eachRow(damaged, "document", row -> {
                    new DocumentTable(restored, row.getString("recording"))
                            .merge(new DocumentTable.Document(
                                    row.getString("name"),
                                    row.getString("text"),
                                    row.getBoolean("sealed"),
                                    row.getLong("saved_millis")));
                    return true;
                });
            });
        } catch (StorageException e) {
            if (!e.isDamage()) {
                throw e;
            }
        }
        return (int) (restored.number("SELECT count(*) FROM action") - before);
    }

    private static void eachRow(Database damaged, String table, Database.RowReader<Boolean> copier) {
        int misses = 0;
        for (long number = 1; misses < MOST_MISSES; number++) {
            try {
                misses = damaged.query("SELECT * FROM " + table + " WHERE rowid = ?", copier, number)
                                .isEmpty()
                        ? misses + 1
                        : 0;
            } catch (RuntimeException unreadable) {
                misses++;
            }
        }
    }
}
