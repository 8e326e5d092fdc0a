package org.nasion.review.storage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import org.nasion.base.Json;

/** One recording's log of actions, as JSON. Rows are only ever added. */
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

    /** Adds an action, a row for each part, all or none. False when the log has it already. */
    public boolean append(String id, List<? extends JsonNode> parts) {
        boolean[] added = {false};
        database.transaction(() -> {
            added[0] = appendRow(id, parts.get(0).toString());
            for (int part = 1; added[0] && part < parts.size(); part++) {
                appendRow(id + "+" + part, parts.get(part).toString());
            }
        });
        return added[0];
    }

    boolean appendRow(String id, String json) {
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

    public long size() {
        return database.number("SELECT count(*) FROM action WHERE recording = ?", recording);
    }

    public boolean isEmpty() {
        return database.number("SELECT EXISTS (SELECT 1 FROM action WHERE recording = ?)", recording) == 0;
    }

    /** The recordings on which anyone has acted. */
    public static List<String> recordings(Database database) {
        return database.query("SELECT DISTINCT recording FROM action ORDER BY recording", row -> row.getString(1));
    }
}
