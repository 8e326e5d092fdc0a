package org.nasion.report.form;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the reader has entered in a draft besides the five parts' text.
 *
 * @param edits by the line's key
 * @param examples whether example pages are attached when none is chosen
 */
public record Entries(Classification classification, Template template, Map<String, Edit> edits, boolean examples) {
    public static final Entries NONE = new Entries(Classification.NONE, Template.NONE, Map.of(), true);

    /**
     * The reader's words for a line.
     *
     * @param text blank when the line is removed
     * @param replaced the line as it was filled in then; empty when Nasion knew nothing
     */
    public record Edit(String text, String replaced) {
        public static Edit of(Line filled, String text) {
            return new Edit(text, filled.standIn() ? "" : filled.text().toString());
        }

        /** Whether the line would now be filled in otherwise than when the reader changed it. */
        public boolean isBehind(Line filled) {
            return !equals(of(filled, text));
        }
    }

    public Entries with(Classification other) {
        return new Entries(other, template, edits, examples);
    }

    public Entries with(Template other) {
        return new Entries(classification, other, edits, examples);
    }

    public Entries withExamples(boolean other) {
        return new Entries(classification, template, edits, other);
    }

    /** With no edit, the line is filled in again. */
    public Entries withEdit(String key, @Nullable Edit edit) {
        Map<String, Edit> changed = new TreeMap<>(edits);
        changed.compute(key, (same, old) -> edit);
        return new Entries(classification, template, changed, examples);
    }

    /** The line as it prints. */
    public Line applyTo(Line filled) {
        Edit edit = edits.get(filled.key());
        return edit == null ? filled : filled.withText(Text.free(edit.text().strip()));
    }

    /** The reader's words for lines that no longer exist, by key. */
    public Map<String, String> orphans(List<Line> filled) {
        Map<String, String> words = new TreeMap<>();
        edits.forEach((key, edit) -> words.put(key, edit.text()));
        filled.forEach(line -> words.remove(line.key()));
        words.values().removeIf(String::isBlank);
        return words;
    }
}
