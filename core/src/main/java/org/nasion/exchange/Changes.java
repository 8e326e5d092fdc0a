package org.nasion.exchange;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nasion.review.Change;

/** What an import will do, and what it leaves out and why. */
final class Changes {
    private final List<Change> changes = new ArrayList<>();
    private final Map<String, Integer> skipped = new LinkedHashMap<>();
    private final List<String> notices = new ArrayList<>();

    void add(Change change) {
        changes.add(change);
    }

    /** The cause completes "Entries that ...". */
    void skip(String cause) {
        skipped.merge(cause, 1, Integer::sum);
    }

    Changes withNotices(List<String> more) {
        notices.addAll(more);
        return this;
    }

    /** A notice that lists some names, if there are any. */
    Changes naming(String what, Collection<String> names) {
        return withNotices(names.isEmpty() ? List.of() : List.of(what + ": " + String.join(", ", names) + "."));
    }

    List<Change> list() {
        return changes;
    }

    List<String> notices() {
        List<String> all = new ArrayList<>(notices);
        skipped.forEach((cause, count) -> all.add("Entries that " + cause + " were left out: " + count + "."));
        return all;
    }
}
