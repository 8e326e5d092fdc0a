package org.nasion.ui.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.nasion.report.Draft;
import org.nasion.report.Reports;
import org.nasion.ui.feature.Tasks;

/** Saves each edit of the draft as soon as the disk is free. An edit that could not be saved waits for the next attempt. */
final class Autosave {
    private final Reports reports;
    private final Tasks tasks;
    private final Runnable afterSaving;
    private final Map<Object, UnaryOperator<Draft>> waiting = new LinkedHashMap<>();
    private final ReadOnlyObjectWrapper<State> state = new ReadOnlyObjectWrapper<>(new Saved());

    /** Whether what the editor shows is on the disk. */
    sealed interface State {}

    record Saved() implements State {}

    record Saving() implements State {}

    record Failed(String reason) implements State {}

    Autosave(Reports reports, Tasks tasks, Runnable afterSaving) {
        this.reports = reports;
        this.tasks = tasks;
        this.afterSaving = afterSaving;
    }

    ReadOnlyObjectProperty<State> stateProperty() {
        return state.getReadOnlyProperty();
    }

    /** An edit replaces a waiting one of the same key. */
    void edit(Object key, UnaryOperator<Draft> change) {
        synchronized (waiting) {
            waiting.put(key, change);
        }
        if (!(state.get() instanceof Failed)) {
            state.set(new Saving());
        }
        flush(() -> {});
    }

    /** Saves what waits, and goes on only if all is then saved. */
    void flush(Runnable then) {
        tasks.write(this::save, failure -> {
            if (failure.isPresent()) {
                state.set(new Failed(Tasks.inWords(failure.get())));
                tasks.fail(failure.get());
                return;
            }
            state.set(snapshot().isEmpty() ? new Saved() : new Saving());
            afterSaving.run();
            then.run();
        });
    }

    boolean isWaiting(Object key) {
        return snapshot().containsKey(key);
    }

    boolean isIdle() {
        return snapshot().isEmpty();
    }

    void forget() {
        synchronized (waiting) {
            waiting.clear();
        }
        state.set(new Saved());
    }

    private Optional<RuntimeException> save() {
        Map<Object, UnaryOperator<Draft>> edits = snapshot();
        try {
            if (!edits.isEmpty()) {
                reports.edit(draft -> applied(edits, draft));
            }
        } catch (RuntimeException failure) {
            return Optional.of(failure);
        }
        synchronized (waiting) {
            edits.forEach(waiting::remove);
        }
        return Optional.empty();
    }

    private Map<Object, UnaryOperator<Draft>> snapshot() {
        synchronized (waiting) {
            return new LinkedHashMap<>(waiting);
        }
    }

    private static Draft applied(Map<Object, UnaryOperator<Draft>> edits, Draft draft) {
        Draft changed = draft;
        for (UnaryOperator<Draft> edit : edits.values()) {
            changed = edit.apply(changed);
        }
        return changed;
    }
}
