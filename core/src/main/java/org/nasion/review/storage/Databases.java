package org.nasion.review.storage;

import java.nio.file.Path;
import java.util.List;

/**
 * A workspace's two open databases.
 *
 * @param notices what was repaired on opening, or why nothing can be saved
 */
public record Databases(Database decisions, Database results, List<String> notices) {
    /** Makes, repairs or migrates them if need be. On a full disk they open for reading. */
    public static Databases open(Path folder, LogTable.Parser<?> actions) {
        SqliteLibrary.loadFrom(folder);
        return FolderLock.holding(folder, () -> {
            try {
                return open(folder, new Recovery(folder, actions).checkAndRepair(), Journal.forWriting(folder));
            } catch (StorageException e) {
                if (!e.isLackOfRoom()
                        || Schema.DECISIONS.fileIn(folder).toFile().length() == 0) {
                    throw e;
                }
                String notice =
                        "The disk that holds the workspace " + folder + " is full or failing, so it is open for reading"
                                + " only and nothing can be saved. Free some space, and start Nasion again.";
                return open(folder, List.of(notice), Journal.READ_ONLY);
            }
        });
    }

    private static Databases open(Path folder, List<String> notices, Journal journal) {
        Database decisions = Schema.DECISIONS.open(folder, journal);
        try {
            return new Databases(decisions, Schema.RESULTS.open(folder, journal), notices);
        } catch (RuntimeException e) {
            decisions.close();
            throw e;
        }
    }
}
