package org.nasion.review.storage;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nasion.base.Digests;
import org.nasion.base.ProblemException;

/**
 * Named texts kept with a recording, such as a report's draft. Each text carries its own format version. They travel in
 * review files. These calls use the disk, and a write is on it when it returns.
 */
public class DocumentTable {
    public record Document(String name, String text, boolean sealed, long savedMillis) {}

    /** Where a merge keeps the text that it replaced or did not take. */
    private static final String SUPERSEDED = "superseded/";

    private static final Comparator<Document> LATER =
            Comparator.comparingLong(Document::savedMillis).thenComparing(Document::text);

    private static final int SUFFIX_DIGITS = 8;

    private final Database database;
    private final String recording;

    public DocumentTable(Database database, String recording) {
        this.database = database;
        this.recording = recording;
    }

    public Optional<String> read(String name) {
        return find(name).map(Document::text);
    }

    /** The names that begin with the prefix, oldest first. */
    public List<String> names(String prefix) {
        return database.query(
                "SELECT name FROM document WHERE recording = ?1 AND name >= ?2 AND name < ?2 || char(1114111) ORDER BY saved_millis, name",
                row -> row.getString(1),
                recording,
                prefix);
    }

    /** The texts whose names begin with the prefix, by the rest of their names. */
    public Map<String, String> readAll(String prefix) {
        return database
                .query(
                        "SELECT name, text FROM document WHERE recording = ?1 AND name >= ?2 AND name < ?2 || char(1114111)",
                        row -> Map.entry(row.getString(1).substring(prefix.length()), row.getString(2)),
                        recording,
                        prefix)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    /** Saves a text in place of any earlier one, unless that is sealed. */
    public void write(String name, String text) {
        save(name, text, false);
    }

    /**
     * Saves a text that can never be changed or deleted, such as a signed report. If a merge brings another under the same
     * name, both are kept, and the newcomer's name gets a suffix that begins with {@code ~}.
     */
    public void seal(String name, String text) {
        save(name, text, true);
    }

    /** Changes a text with no other process coming between the reading and the writing. An absent one is empty. */
    public void change(String name, Function<String, String> change) {
        database.transaction(() -> write(name, change.apply(read(name).orElse(""))));
    }

    public void delete(String name) {
        database.transaction(() -> {
            refuseIfSealed(name);
            database.update("DELETE FROM document WHERE recording = ? AND name = ?", recording, name);
        });
    }

    private void save(String name, String text, boolean sealed) {
        database.transaction(() -> {
            refuseIfSealed(name);
            Optional<Document> before = find(name);
            if (sealed || before.filter(old -> old.text().equals(text)).isEmpty()) {
                // Later than the text that it replaces, even if that came from a computer whose clock is ahead.
                long millis = Math.max(
                        System.currentTimeMillis(),
                        before.map(Document::savedMillis).orElse(0L) + 1);
                put(new Document(name, text, sealed, millis));
            }
        });
    }

    private void refuseIfSealed(String name) {
        if (find(name).filter(Document::sealed).isPresent()) {
            throw new ProblemException("\"" + name + "\" has been signed, and cannot be changed");
        }
    }

    public List<Document> all() {
        return names("").stream().flatMap(name -> find(name).stream()).toList();
    }

    /** Takes in another workspace's document. Of two drafts the later one stands; no text is lost. */
    public void merge(Document theirs) {
        Document ours = find(theirs.name()).orElse(null);
        if (ours == null) {
            if (!isOursUnderASuffix(theirs)) {
                put(theirs);
            }
        } else if (ours.text().equals(theirs.text())) {
            return;
        } else if (ours.sealed() && theirs.sealed()) {
            keepAs("", theirs);
        } else if (theirs.sealed() || (!ours.sealed() && LATER.compare(theirs, ours) > 0)) {
            keepAs(SUPERSEDED, ours);
            put(theirs);
        } else {
            keepAs(SUPERSEDED, theirs);
        }
    }

    /** A sealed text that went to another workspace, was given a suffix there, and is now coming back. */
    private boolean isOursUnderASuffix(Document theirs) {
        int suffix = theirs.name().lastIndexOf('~');
        return suffix > 0 && read(theirs.name().substring(0, suffix)).equals(Optional.of(theirs.text()));
    }

    private void keepAs(String prefix, Document document) {
        String name = prefix + document.name() + "~" + Digests.hex(document.text(), SUFFIX_DIGITS);
        if (find(name).isEmpty()) {
            put(new Document(name, document.text(), document.sealed(), document.savedMillis()));
        }
    }

    private Optional<Document> find(String name) {
        return database.first(
                "SELECT text, sealed, saved_millis FROM document WHERE recording = ? AND name = ?",
                row -> new Document(name, row.getString(1), row.getBoolean(2), row.getLong(3)),
                recording,
                name);
    }

    private void put(Document document) {
        database.update("""
                INSERT INTO document VALUES (?, ?, ?, ?, ?)
                ON CONFLICT DO UPDATE SET text = excluded.text, sealed = excluded.sealed, saved_millis = excluded.saved_millis""", recording, document.name(), document.text(), document.sealed(), document.savedMillis());
    }
}
