package org.nasion.review;

import org.nasion.review.results.ResultTables;
import org.nasion.review.results.ShownResults;
import org.nasion.review.storage.Database;
import org.nasion.review.storage.LogTable;

/** Everything that the workspace stores of one recording. */
record Tables(LogTable log, ShownResults shown, ResultTables results) {
    /** Holds another workspace's key for the recording, when the review began there, so that both have the same mark ids. */
    static final String ID_SEED = RecordingSettings.SIGNAL + "id-seed";

    Tables(Database decisions, Database results, String recording) {
        this(
                new LogTable(decisions, recording),
                new ShownResults(decisions, recording),
                new ResultTables(
                        results,
                        recording,
                        () -> new Documents(decisions, recording).read(ID_SEED).orElse(recording)));
    }

    /** A transaction of the decisions database. */
    void transaction(Runnable work) {
        log.database().transaction(work);
    }

    /** False when the log has the action already. */
    boolean append(Action action) {
        return log.append(action.id(), ActionJson.parts(action));
    }

    Database.Numbered<Action> actionsAfter(long number) {
        Database.Numbered<Action> parts = log.after(number, ActionJson::read);
        return new Database.Numbered<>(ActionJson.joined(parts.rows()), parts.last());
    }
}
