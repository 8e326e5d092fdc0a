package org.nasion.review.storage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.nasion.base.ProblemException;

/** The two databases of a workspace. What people did is kept apart from what can be computed again. */
enum Schema {
    /** Each commit reaches the disk before it returns. Version 2 has the same tables, but an action may take several rows. */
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
            """, """
            CREATE TABLE block_reach (run TEXT NOT NULL, number INTEGER NOT NULL, micros INTEGER NOT NULL,
                PRIMARY KEY (run, number)) WITHOUT ROWID
            """);

    private static final int VERSION = 2;

    private final String fileName;
    private final String synchronous;

    /** The statements that lead to each version from the one before. */
    @SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
    private final List<String> steps;

    Schema(String fileName, String synchronous, String... steps) {
        this.fileName = fileName;
        this.synchronous = synchronous;
        this.steps = List.of(steps);
    }

    Path fileIn(Path folder) {
        return folder.resolve(fileName);
    }

    /** Opens the database, making it or bringing it up to date if need be. */
    Database open(Path folder, Journal journal) {
        PrivateFiles.createFile(fileIn(folder));
        Database database = new Database(fileIn(folder));
        try {
            journal.setUp(database);
            if (journal == Journal.READ_ONLY) {
                missing(database).stream()
                        .filter(sql -> sql.startsWith("CREATE TABLE"))
                        .forEach(sql -> database.execute(sql.replace("CREATE TABLE", "CREATE TEMP TABLE")));
                database.execute("PRAGMA query_only = ON");
                return database;
            }
            if (journal == Journal.WRITE_AHEAD) {
                database.execute("PRAGMA synchronous = " + synchronous);
            }
            database.execute("PRAGMA fullfsync = ON");
            if (versionOf(database) < VERSION) {
                database.transaction(() -> {
                    missing(database).forEach(database::execute);
                    database.execute("PRAGMA user_version = " + VERSION);
                });
            }
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private List<String> missing(Database database) {
        return steps.stream()
                .skip(versionOf(database))
                .flatMap(step -> Arrays.stream(step.split(";", -1)))
                .map(String::strip)
                .toList();
    }

    /** Refuses a database of a later release. */
    static long versionOf(Database database) {
        long version = database.number("PRAGMA user_version");
        if (version > VERSION) {
            throw new ProblemException(
                    database.file(),
                    "this workspace comes from a newer version of Nasion and was left untouched. "
                            + "Use that version, or set NASION_HOME to another folder");
        }
        return version;
    }
}
