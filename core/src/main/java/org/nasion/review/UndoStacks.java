package org.nasion.review;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What each reviewer can undo and redo, replayed from the log. Nobody undoes another's work. */
final class UndoStacks {
    private final Map<String, Deque<Action>> done = new HashMap<>();
    private final Map<String, Deque<Action>> undone = new HashMap<>();

    /** Follows an action. The subject is the action itself, or the one that it undoes or redoes. */
    void follow(Action.Type type, Action subject) {
        Deque<Action> undoable = done.computeIfAbsent(subject.reviewer().name(), unused -> new ArrayDeque<>());
        Deque<Action> redoable = undone.computeIfAbsent(subject.reviewer().name(), unused -> new ArrayDeque<>());
        if (type == Action.Type.DECIDE) {
            redoable.clear();
        } else {
            // It is nearly always on top, and looking no further keeps a long run of undos linear.
            Deque<Action> from = type == Action.Type.UNDO ? undoable : redoable;
            if (!from.isEmpty() && from.element().id().equals(subject.id())) {
                from.pop();
            } else {
                undoable.removeIf(action -> action.id().equals(subject.id()));
                redoable.removeIf(action -> action.id().equals(subject.id()));
            }
        }
        (type == Action.Type.UNDO ? redoable : undoable).push(subject);
    }

    /** The action that the reviewer's next undo or redo is about. */
    Optional<Action> next(Action.Type type, Reviewer reviewer) {
        return Optional.ofNullable((type == Action.Type.UNDO ? done : undone).get(reviewer.name()))
                .map(Deque::peek);
    }
}
