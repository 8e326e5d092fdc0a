package org.nasion.review.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import org.nasion.base.Json;

/** One recording's log of actions, each a JSON object . Rows are only ever added. */
public record LogTable(Database database, String recording) {
    /** Reads a row's JSON, and throws a runtime exception at what is malformed. */
    public interface Parser<T> extends Function<JsonNode, T> {
        default T parse(ResultSet row) throws SQLException, IOException {
            try {
                return apply(Json.MAPPER.readTree(row.getString("json")));
            } catch (RuntimeException e) {
                throw new IOException("a stored action is malformed", e);
            }
        }
    }

    /** False when the log has the action already. */
    public boolean append(String id, String json) {
        return database.update(
                        "INSERT OR IGNORE INTO action (recording, id, json) VALUES (?, ?, ?)", recording, id, json)
                > 0;
    }

    public <T> Database.Numbered<T> after(long number, Parser<T> parser) {
        return database.numbered(
                "SELECT number, json FROM action WHERE recording = ? AND number > ? ORDER BY number",
                parser::parse,
                recording,
                number);
    }

    public boolean isEmpty() {
        return database.number("SELECT EXISTS (SELECT 1 FROM action WHERE recording = ?)", recording) == 0;
    }

    /** The recordings on which anyone has acted. */
    public static List<String> recordings(Database database) {
        return database.query("SELECT DISTINCT recording FROM action ORDER BY recording", row -> row.getString(1));
    }
}
