package org.nasion.review.storage;

import java.nio.file.Path;
import java.util.Arrays;

/** The two databases of a workspace. What people did is kept apart from what can be computed again. */
public enum Schema {
    /** Each commit reaches the disk before it returns. */
    DECISIONS("workspace.db", "FULL", """
            CREATE TABLE action (number INTEGER PRIMARY KEY, recording TEXT NOT NULL, id TEXT NOT NULL, json TEXT NOT NULL,
                UNIQUE (recording, id));
            CREATE INDEX action_by_recording ON action (recording, number);
            CREATE TABLE measurement (number INTEGER PRIMARY KEY, recording TEXT NOT NULL, finding BLOB NOT NULL,
                evidence BLOB NOT NULL, UNIQUE (recording, finding));
            CREATE TABLE document (recording TEXT NOT NULL, name TEXT NOT NULL, text TEXT NOT NULL, sealed INTEGER NOT NULL,
                saved_millis INTEGER NOT NULL, PRIMARY KEY (recording, name));
            CREATE TABLE current_run (recording TEXT NOT NULL, analysis TEXT NOT NULL, run TEXT NOT NULL, version TEXT NOT NULL,
                listed INTEGER NOT NULL, obstacle TEXT NOT NULL, PRIMARY KEY (recording, analysis));
            CREATE TABLE recording (fingerprint TEXT PRIMARY KEY, path TEXT NOT NULL, duration_micros INTEGER NOT NULL,
                recorded_micros INTEGER NOT NULL, opened_millis INTEGER NOT NULL, marks INTEGER NOT NULL DEFAULT 0,
                decided INTEGER NOT NULL DEFAULT 0);
            CREATE TABLE reviewer (name TEXT PRIMARY KEY, role TEXT NOT NULL, chosen INTEGER NOT NULL DEFAULT 0)
            """),

    /** A power cut may lose the last blocks, which are then analysed again. */
    RESULTS("results.db", "NORMAL", """
            CREATE TABLE run (key TEXT PRIMARY KEY, recording TEXT NOT NULL, analysis TEXT NOT NULL,
                used_millis INTEGER NOT NULL, finish_context TEXT);
            CREATE INDEX run_by_recording ON run (recording, analysis);
            CREATE TABLE block (run TEXT NOT NULL, number INTEGER NOT NULL, detections BLOB NOT NULL, series BLOB NOT NULL,
                PRIMARY KEY (run, number))
            """);

    static final int VERSION = 1;

    private final String fileName;
    private final String synchronous;
    private final String tables;

    Schema(String fileName, String synchronous, String tables) {
        this.fileName = fileName;
        this.synchronous = synchronous;
        this.tables = tables;
    }

    Path fileIn(Path folder) {
        return folder.resolve(fileName);
    }

    /** Opens the database, making it if need be. */
    public Database open(Path folder) {
        PrivateFiles.createFile(fileIn(folder));
        Database database = new Database(fileIn(folder));
        try {
            database.execute("PRAGMA journal_mode = WAL");
            database.execute("PRAGMA synchronous = " + synchronous);
            database.execute("PRAGMA fullfsync = ON");
            if (versionOf(database) == 0) {
                database.transaction(() -> {
                    Arrays.stream(tables.split(";", -1)).forEach(database::execute);
                    database.execute("PRAGMA user_version = " + VERSION);
                });
            }
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    static long versionOf(Database database) {
        return database.number("PRAGMA user_version");
    }
}
