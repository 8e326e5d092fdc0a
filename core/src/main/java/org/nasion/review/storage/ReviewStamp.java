package org.nasion.review.storage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.Digests;

/**
 * Texts that change whenever a recording's review does.
 *
 * @param work of its decisions and documents
 * @param results of the runs on view; empty while there are none or one is under way
 */
public record ReviewStamp(String recording, String work, String results) {
    /** A few queries in all, however many recordings there are. */
    public static List<ReviewStamp> of(Database decisions, Database results) {
        Map<String, String> finished = texts(results, """
                SELECT key, finish_context || coalesce(micros, '') FROM run LEFT JOIN block_reach ON run = key AND number = -1
                WHERE finish_context IS NOT NULL""");
        Map<String, String> runs = texts(
                decisions,
                "SELECT recording, group_concat(run, ' ' ORDER BY run) FROM current_run WHERE obstacle = '' GROUP BY recording");
        Map<String, String> actions = texts(decisions, "SELECT recording, count(*) FROM action GROUP BY recording");
        Map<String, String> documents = texts(
                decisions,
                "SELECT recording, count(*) || ' ' || sum(saved_millis) FROM document WHERE recording <> '' GROUP BY recording");
        return Stream.concat(actions.keySet().stream(), documents.keySet().stream())
                .distinct()
                .map(recording -> {
                    List<String> keys = List.of(runs.getOrDefault(recording, "").split(" ", -1));
                    return new ReviewStamp(
                            recording,
                            actions.getOrDefault(recording, "0") + " " + documents.getOrDefault(recording, ""),
                            keys.stream().allMatch(finished::containsKey)
                                    ? Digests.hex(
                                            keys
                                                    + keys.stream()
                                                            .map(finished::get)
                                                            .toList()
                                                            .toString(),
                                            16)
                                    : "");
                })
                .toList();
    }

    private static Map<String, String> texts(Database database, String sql) {
        return database.query(sql, row -> Map.entry(row.getString(1), row.getString(2))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
