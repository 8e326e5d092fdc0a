package org.nasion.ui.report;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.nasion.report.form.Classification;
import org.nasion.report.form.Entries;
import org.nasion.report.form.Line;
import org.nasion.report.form.Template;

/** The classification, the template, and the reader's changes to the lines that Nasion fills in. */
final class LinesViewModel {
    private final ReadOnlyObjectWrapper<Entries> entries = new ReadOnlyObjectWrapper<>(Entries.NONE);
    private final BiConsumer<String, UnaryOperator<Entries>> save;

    /** {@code save} stores a change, which replaces a waiting one of the same key. */
    LinesViewModel(BiConsumer<String, UnaryOperator<Entries>> save) {
        this.save = save;
    }

    ReadOnlyObjectProperty<Entries> entriesProperty() {
        return entries.getReadOnlyProperty();
    }

    Entries entries() {
        return entries.get();
    }

    /** Shows what is stored. */
    void load(Entries stored) {
        entries.set(stored);
    }

    void classify(Classification classification) {
        change("classification", old -> old.with(classification));
    }

    void choose(Template template) {
        change("template", old -> old.with(template));
    }

    void attachExamples(boolean attached) {
        change("examples", old -> old.withExamples(attached));
    }

    Optional<Entries.Edit> editOf(Line filled) {
        return Optional.ofNullable(entries().edits().get(filled.key()));
    }

    /** What the line's field holds. Words that only stand in are its prompt, so that typing replaces them. */
    String fieldText(Line filled) {
        return editOf(filled).map(Entries.Edit::text).orElseGet(() -> untouched(filled));
    }

    void type(Line filled, String text) {
        if (text.equals(untouched(filled))) {
            reset(filled.key());
        } else {
            change("line/" + filled.key(), old -> old.withEdit(filled.key(), Entries.Edit.of(filled, text)));
        }
    }

    void remove(Line filled) {
        change("line/" + filled.key(), old -> old.withEdit(filled.key(), Entries.Edit.of(filled, "")));
    }

    void reset(String key) {
        change("line/" + key, old -> old.withEdit(key, null));
    }

    private static String untouched(Line filled) {
        return filled.standIn() ? "" : filled.text().toString();
    }

    private void change(String key, UnaryOperator<Entries> change) {
        entries.set(change.apply(entries()));
        save.accept(key, change);
    }
}
